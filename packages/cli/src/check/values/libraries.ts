import { LINK_METHODS } from '@pw-heal/strategies/locator/link';
import { FOREIGN, LOCATOR, PAGE, UNKNOWN, type Value } from './value';

const PLAYWRIGHT = /^(?:@playwright\/|playwright(?:$|-|\/))/;

/** Libraries whose methods share their names with Playwright's. */
const LOOKALIKE =
  /testing-library|storybook|^(?:@?vitest\/browser|vitest-browser|puppeteer|cypress|webdriverio|@wdio\/|protractor|testcafe|codeceptjs|enzyme|jquery|cheerio|lodash|underscore|immutable)/;

const LOOKALIKE_GLOBALS = new Set(['$', '$$', '_', 'jQuery', 'cy', 'screen', 'document', 'window']);

const TYPES: Record<string, Value> = {
  Page: PAGE,
  Frame: PAGE,
  Locator: LOCATOR,
  FrameLocator: LOCATOR,
  ElementHandle: LOCATOR,
};
const GIVES_PAGE = new Set(['newPage', 'firstWindow', 'mainFrame', 'parentFrame', 'frame', 'page', 'opener']);
const GIVES_LOCATOR = new Set<string>([...LINK_METHODS, '$', 'waitForSelector', 'elementHandle']);

export function isPlaywrightPackage(specifier: string): boolean {
  return PLAYWRIGHT.test(specifier) && !isLookalikePackage(specifier);
}

export function isLookalikePackage(specifier: string): boolean {
  return LOOKALIKE.test(specifier);
}

/** Any other package may wrap Playwright, as shared fixtures do. */
export function packageValue(specifier: string): Value {
  if (isLookalikePackage(specifier)) return FOREIGN;
  return isPlaywrightPackage(specifier) ? { kind: 'playwright', name: '' } : UNKNOWN;
}

export function globalValue(name: string): Value {
  return LOOKALIKE_GLOBALS.has(name) ? FOREIGN : UNKNOWN;
}

export function playwrightType(name: string): Value {
  return Object.hasOwn(TYPES, name) ? (TYPES[name] ?? UNKNOWN) : UNKNOWN;
}

/** What a method gives when it is called on something that is, or may be, Playwright's. */
export function methodResult(receiver: Value, method: string): Value {
  if (receiver.kind === 'unknown') return method === 'locator' || method === 'frameLocator' ? LOCATOR : UNKNOWN;
  if (GIVES_PAGE.has(method)) return PAGE;
  if (receiver.kind === 'playwright') return receiver;
  return GIVES_LOCATOR.has(method) ? LOCATOR : UNKNOWN;
}
