import { createRequire } from 'node:module';
import { run } from './process.mjs';
import { findProgram, installWithApt, onPath, TO_STDERR } from './programs.mjs';

const require = createRequire(import.meta.url);
// The headless shell is what Playwright runs by default, and it opens a page in half the time.
const SHELL = 'chromium-headless-shell';
const NAMES_ON_PATH = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome'];
const DOWNLOAD_LIMIT_MS = 5 * 60_000;

/** Spares the browser a GPU process, and keeps it off the network: every page under test is served from 127.0.0.1. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--in-process-gpu',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/**
 * The CHROMIUM_PATH setting, else a headless shell on PATH, Playwright's own Chromium, or another on PATH.
 * @returns {string | undefined}
 */
function findChromium() {
  return findProgram('CHROMIUM_PATH', () => [
    ...onPath([SHELL]),
    require('@playwright/test').chromium.executablePath(),
    ...onPath(NAMES_ON_PATH),
  ]);
}

/**
 * Finds a Chromium, or installs one: Playwright's download, else Debian's package.
 * @returns {Promise<string>}
 */
export async function ensureChromium() {
  const failures = [];
  for (const install of [downloadWithPlaywright, () => installWithApt([SHELL, 'fonts-liberation'])]) {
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
