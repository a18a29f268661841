// Tells a suite that cannot run from a suite that fails.
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { KnownError } from '@pw-heal/reporter/error';
import type { SetupFailure, TestRecord } from '@pw-heal/reporter/store/run';
import type { Project } from '../project';

// As Chromium, Firefox, WebKit and Node.js say it.
const UNREACHABLE =
  /ERR_(CONNECTION_(REFUSED|RESET|CLOSED|TIMED_OUT)|NAME_NOT_RESOLVED|ADDRESS_UNREACHABLE)|NS_ERROR_(CONNECTION_REFUSED|UNKNOWN_HOST)|Could not connect|Connection refused|ECONNREFUSED|ENOTFOUND/;
const NO_BROWSER = /browserType\.(launch|connect)/;
// Playwright reports these as errors, but the tests that ran are sound.
const STOPPED_EARLY = /^(Testing stopped early|Timed out waiting [\d.]+s for the (test suite|entire test run))/;

const NO_TESTS = /No tests found/;
const SETUP_CURE =
  'Repair it by hand, or move these steps to a setup project, where pw-heal repairs them as it does any test.';

export function interrupted(): KnownError {
  return new KnownError('INTERRUPTED', 'Interrupted.', 'No file was changed.');
}

/** The pipeline turns this into a finding. */
export class SetupError extends KnownError {
  constructor(readonly failure: SetupFailure) {
    const { site, locator } = failure;
    super('SUITE_ERROR', `${locator} failed in globalSetup, at ${site.file}:${site.line}.`, SETUP_CURE);
  }
}

/** A run that stopped early shows in its unrun tests, and a filter that found nothing was refused at the time. */
export function isWorthTelling(error: string): boolean {
  return !STOPPED_EARLY.test(error) && !NO_TESTS.test(error);
}

export function troubleWith(
  errors: string[],
  records: Pick<TestRecord, 'outcome' | 'error' | 'uses'>[],
): KnownError | undefined {
  const ran = records.filter(({ outcome }) => outcome !== 'skipped');
  const [error] = errors.filter((message) => !STOPPED_EARLY.test(message));
  if (error && !ran.length) {
    const cure = NO_TESTS.test(error)
      ? 'Check the filters, and testDir in the Playwright config.'
      : 'Fix that first: "npx playwright test" shows the whole error.';
    return new KnownError('SUITE_ERROR', `The suite could not start: ${error}`, cure);
  }
  const failures = ran.filter(({ outcome }) => outcome === 'failed').map((record) => record.error ?? '');
  if (!failures.length) return undefined;
  if (failures.every((message) => NO_BROWSER.test(message)))
    return new KnownError(
      'SUITE_ERROR',
      `The browser could not start: ${failures[0]}`,
      failures[0]?.includes('browserType.connect')
        ? 'Start the remote browser, or correct the address that Playwright connects to.'
        : 'Install it with "npx playwright install".',
    );
  // A test that got as far as a locator had a page, so a dead link or third party is that test's own failure.
  const served = ran.filter(({ uses }) => uses.length > 0);
  const isAnswering = served.length >= failures.length || served.some(({ outcome }) => outcome === 'failed');
  if (!isAnswering && failures.every((message) => UNREACHABLE.test(message)))
    return new KnownError(
      'APP_DOWN',
      `The app does not answer: ${failures[0]}`,
      'Start the app, or correct baseURL or webServer in the Playwright config.',
    );
  return undefined;
}

/** Playwright ended without loading a reporter, which is what a broken config does. */
export function explainNoStart({ configFile, settings }: Project, printed: string): KnownError {
  const lines = stripVTControlCharacters(printed)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const cause = (lines.find((line) => /^\w*(Error|error)\b/.test(line)) ?? lines[0] ?? 'it printed nothing').slice(
    0,
    300,
  );
  if (/Project\(s\) .* not found|No projects matched/.test(cause))
    return new KnownError('USAGE', cause.replace(/^Error: /, ''), 'Give --project a name from the Playwright config.');
  const config = path.basename(configFile);
  if (settings.testCommand && !printed.includes(config))
    return new KnownError(
      'SUITE_ERROR',
      `testCommand ended without running Playwright: ${cause}`,
      'It has to run "playwright test" and pass further arguments on, as ["npm", "run", "e2e", "--"] does.',
    );
  return new KnownError(
    'CONFIG_ERROR',
    `Playwright could not load ${config}: ${cause}`,
    'Fix the config: "npx playwright test --list" shows the whole error.',
  );
}
