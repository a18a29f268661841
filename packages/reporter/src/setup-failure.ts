// `globalSetup` runs in Playwright's main process, before any probe. All that is known of a failure there is its message.
import { stripVTControlCharacters } from 'node:util';
import type { TestError } from '@playwright/test/reporter';
import { withBareUrls } from './privacy/urls';
import { relativePath } from './store/files';
import type { SetupFailure } from './store/run';

// As an assertion, an ambiguous locator and an action name theirs.
const LOCATOR_LINES = [
  /^Locator: +(.+)$/m,
  /strict mode violation: (.+) resolved to/,
  /waiting for ((?:locator|getBy\w+|frameLocator)\(.*\))/,
];

export function readSetupFailure(root: string, { message = '', location }: TestError): SetupFailure | undefined {
  const text = stripVTControlCharacters(message);
  const locator = LOCATOR_LINES.map((line) => line.exec(text)?.[1]).find(Boolean);
  if (!locator || !location) return undefined;
  return {
    site: { file: relativePath(root, location.file), line: location.line, column: location.column },
    locator: `page.${locator}`,
    error: withBareUrls(text.trim().split('\n')[0] ?? '').replace(/^Error: /, ''),
  };
}
