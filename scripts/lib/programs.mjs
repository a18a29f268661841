// Finds a browser on this machine, or installs Debian's.
import fs from 'node:fs';
import path from 'node:path';
import { run } from './process.mjs';

export const TO_STDERR = { stdio: ['ignore', 2, 2] };

/**
 * The program that the environment variable names, else the first of the candidates that is there.
 * @param {string} variable
 * @param {() => string[]} candidates
 * @returns {string | undefined}
 */
export function findProgram(variable, candidates) {
  const setting = process.env[variable];
  if (!setting) return candidates().find(isProgram);
  if (isProgram(setting)) return path.resolve(setting);
  throw new Error(`${variable} is ${setting}, which is not a program. Correct it, or unset it to search for one.`);
}

/** @param {string[]} packages */
export async function installWithApt(packages) {
  if (!onPath(['apt-get']).some(isProgram)) throw new Error('This system has no apt-get.');
  console.error(`Installing Debian's ${packages.join(' and ')}.`);
  const [command, ...prefix] = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive'];
  for (const args of [['update'], ['install', '--yes', '--no-install-recommends', ...packages]])
    await run(command, [...prefix, 'apt-get', '-qq', ...args], TO_STDERR);
}

/** @param {string[]} names */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
}

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
