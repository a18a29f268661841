import fs from 'node:fs';
import path from 'node:path';
import { folderHolding, isWithin } from '../files/folders';

/**
 * Where the tests run. A config or a test may read files relative to that, and some clients start their servers in
 * the home folder or in `/`. So a server that starts outside the project works where `npm test` would.
 */
export function workingFolder(config: string | undefined, started: string): string {
  if (!config || !path.isAbsolute(config) || !fs.existsSync(config)) return started;
  const real = fs.realpathSync(config);
  const root = fs.statSync(real).isFile() ? path.dirname(real) : real;
  const home = folderHolding(root, 'package.json') ?? root;
  return isWithin(folderHolding(root, '.git') ?? home, started) ? started : home;
}
