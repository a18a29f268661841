#!/usr/bin/env node
// The executable. Reading the whole program takes as long as starting Node.js, so help comes from a bundle of the
// same command line without the code behind it.
import { createRequire } from 'node:module';
import type v8 from 'node:v8';

const args = process.argv.slice(2);
// With a flag before it, `--help` could be that flag's value.
const asksForHelp =
  /^(-h|--help|-V|--version)$/.test(args.at(-1) ?? '-h') && !args.slice(0, -1).some((arg) => arg.startsWith('-'));
const load = createRequire(__filename);
// Each page's analysis outlives a few collections and then dies. Left to itself, V8 lets the heap grow fourfold on those.
if (!asksForHelp) (load('node:v8') as typeof v8).setFlagsFromString('--heap-growing-percent=40');
load(asksForHelp ? './help.cjs' : './commands.cjs');
