#!/usr/bin/env node
// The executable. Reading the whole program takes as long as starting Node.js, so help comes from a bundle of the
// same command line without the code behind it.
import { createRequire } from 'node:module';
import type v8 from 'node:v8';
import type * as codeCache from '@pw-heal/reporter/code-cache';

const V8_FLAGS = [
  // Each page's analysis outlives a few collections and then dies. Left to itself, V8 lets the heap grow fourfold on those.
  '--heap-growing-percent=40',
  // A command lasts seconds. These optimisations take longer than they save, and take it from the tests' workers.
  '--no-turbo-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-escape',
  '--no-turbo-loop-peeling',
];
/** That of Node.js 24. V8 complains of a flag that it does not know, and its flags come and go. */
const NEWEST_V8 = 13;

const args = process.argv.slice(2);
// With a flag before it, `--help` could be that flag's value.
const asksForHelp =
  /^(-h|--help|-V|--version)$/.test(args.at(-1) ?? '-h') && !args.slice(0, -1).some((arg) => arg.startsWith('-'));
const load = createRequire(__filename);
if (asksForHelp) load('./help.cjs');
else {
  const { requireCached } = load('./code-cache.cjs') as typeof codeCache;
  if (Number.parseInt(process.versions.v8) <= NEWEST_V8)
    (load('node:v8') as typeof v8).setFlagsFromString(V8_FLAGS.join(' '));
  requireCached(load.resolve('./commands.cjs'));
}
