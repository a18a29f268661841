// Takes a fresh clone, on a machine with only Node.js and git, to where everything runs.
import path from 'node:path';
import { npm, run } from './process.mjs';
import { manifest, root } from './repo.mjs';

/** Installs with the pinned pnpm, and builds. */
export async function setUp() {
  const pnpm = manifest.packageManager.split('+')[0];
  console.error(`Installing with ${pnpm}, and building.`);
  // No purge prompt: node_modules may have been laid out by npm, and there may be no terminal to answer on.
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  await npm(['exec', '--yes', '--prefer-offline', '--', pnpm, 'install', ...flags], root);
  await run(process.execPath, [path.join(root, 'scripts/build.mjs')]);
}

/**
 * Runs a script's body. A failure prints its message alone, since a stack of these scripts explains nothing.
 * @param {() => Promise<void>} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
