#!/usr/bin/env node
// The executable. Reading the whole program takes as long as starting Node.js, so help comes from a bundle of the
// same command line without the code behind it.
import { createRequire } from 'node:module';

const args = process.argv.slice(2);
// With a flag before it, `--help` could be that flag's value.
const asksForHelp =
  /^(-h|--help|-V|--version)$/.test(args.at(-1) ?? '-h') && !args.slice(0, -1).some((arg) => arg.startsWith('-'));
createRequire(__filename)(asksForHelp ? './help.cjs' : './commands.cjs');
