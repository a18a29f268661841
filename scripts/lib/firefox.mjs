import { findProgram, installWithApt, onPath } from './programs.mjs';

/** The version that drives Debian's Firefox 153. Later ones ask it for things that it does not have. */
export const PLAYWRIGHT_FOR_FIREFOX = '1.60.0';

const findFirefox = () =>
  findProgram('FIREFOX_PATH', () => [
    ...onPath(['firefox-esr', 'firefox']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ]);

/**
 * The FIREFOX_PATH setting, else a Firefox on PATH, else Debian's package.
 * @returns {Promise<string>}
 */
export async function ensureFirefox() {
  let failure = '';
  if (!findFirefox())
    await installWithApt(['firefox-esr', 'fonts-liberation']).catch((error) => (failure = error.message));
  const found = findFirefox();
  if (found) return found;
  throw new Error(`No Firefox could be installed. Install one, and set FIREFOX_PATH to it.\n${failure}`);
}

/**
 * A config's `use` for a Firefox as Mozilla ships it. It looks up no name: every page under test is served from 127.0.0.1.
 * @param {string} executablePath
 * @returns {import('@playwright/test').PlaywrightTestConfig['use']}
 */
export function useFirefox(executablePath) {
  const launchOptions = { executablePath, firefoxUserPrefs: { 'network.dns.disabled': true } };
  return { browserName: 'firefox', channel: 'moz-firefox', launchOptions };
}
