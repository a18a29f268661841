// npm's `prepare`: runs before `npm pack`, and when pw-heal is installed from a git URL. It must work without pnpm.
import fs from 'node:fs';
import path from 'node:path';
import { npm } from './lib/process.mjs';
import { root } from './lib/repo.mjs';

if (!fs.existsSync(path.join(root, 'node_modules/esbuild'))) {
  console.error('Installing what the build needs.');
  await npm(['install', '--include=dev', '--no-save', '--no-package-lock', '--ignore-scripts'], root);
}
await import('./build.mjs');
