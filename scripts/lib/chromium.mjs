import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { run } from './process.mjs';

const require = createRequire(import.meta.url);
// The headless shell is what Playwright runs by default, and it opens a page in half the time.
const SHELL = 'chromium-headless-shell';
const NAMES_ON_PATH = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome'];
const DOWNLOAD_LIMIT_MS = 5 * 60_000;
const TO_STDERR = { stdio: ['ignore', 2, 2] };

/** Keeps the browser off the network: every page under test is served from 127.0.0.1. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/**
 * The CHROMIUM_PATH setting, else a headless shell on PATH, Playwright's own Chromium, or another on PATH.
 * @returns {string | undefined}
 */
function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (!setting)
    return [...onPath([SHELL]), require('@playwright/test').chromium.executablePath(), ...onPath(NAMES_ON_PATH)].find(
      isProgram,
    );
  if (isProgram(setting)) return path.resolve(setting);
  throw new Error(`CHROMIUM_PATH is ${setting}, which is not a program. Correct it, or unset it to search for one.`);
}

/**
 * Finds a Chromium, or installs one: Playwright's download, else Debian's package.
 * @returns {Promise<string>}
 */
export async function ensureChromium() {
  const failures = [];
  for (const install of [downloadWithPlaywright, installWithApt]) {
    if (findChromium()) break;
    await install().catch((error) => failures.push(error.message));
  }
  const found = findChromium();
  if (found) return found;
  throw new Error(`No Chromium could be installed. Install one, and set CHROMIUM_PATH to it.\n${failures.join('\n')}`);
}

async function downloadWithPlaywright() {
  console.error("No Chromium found. Trying Playwright's download.");
  const cli = require.resolve('@playwright/test/cli');
  await run(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { timeout: DOWNLOAD_LIMIT_MS });
  // The download holds no system libraries, and a bare Linux lacks them.
  await run(findChromium(), ['--version']).catch(() =>
    run(process.execPath, [cli, 'install-deps', 'chromium'], TO_STDERR),
  );
}

async function installWithApt() {
  if (!onPath(['apt-get']).some(isProgram)) throw new Error('This system has no apt-get.');
  console.error("The download failed. Installing Debian's package.");
  const [command, ...prefix] = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive'];
  for (const args of [['update'], ['install', '--yes', '--no-install-recommends', SHELL, 'fonts-liberation']])
    await run(command, [...prefix, 'apt-get', '-qq', ...args], TO_STDERR);
}

function onPath(names) {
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
