// What is known of Playwright's names, and of the libraries that share some of them.
import { LINK_METHODS } from '@pw-heal/strategies/locator/link';

export type Kind =
  /** A page or a frame. */
  | 'page'
  /** A locator, a frame locator or an element handle. */
  | 'locator'
  /** Something else of Playwright's: `test`, `chromium`, a browser context. */
  | 'playwright'
  /** Known not to be a page or a locator, nor to lead to one. */
  | 'foreign';

const PLAYWRIGHT = /^(?:@playwright\/|playwright(?:$|-|\/))/;
const LOOKALIKE =
  /testing-library|storybook|^(?:@?vitest\/browser|vitest-browser|puppeteer|cypress|webdriverio|@wdio\/|protractor|testcafe|codeceptjs|enzyme|jquery|cheerio|lodash|underscore|immutable)/;
const LOOKALIKE_GLOBALS = /^(?:\$|\$\$|_|jQuery|cy|screen|document|window)$/;
const GIVES_PAGE = /^(?:newPage|firstWindow|mainFrame|parentFrame|frame|page|opener)$/;
const GIVES_LOCATOR = new Set<string>([...LINK_METHODS, '$', 'waitForSelector', 'elementHandle']);

/** Any other package may wrap Playwright, as shared fixtures do. */
export function kindOfPackage(specifier: string): Kind | undefined {
  return LOOKALIKE.test(specifier) ? 'foreign' : PLAYWRIGHT.test(specifier) ? 'playwright' : undefined;
}

export function kindOfGlobal(name: string): Kind | undefined {
  return LOOKALIKE_GLOBALS.test(name) ? 'foreign' : undefined;
}

export function kindOfType(name: string): Kind {
  if (/^(?:Page|Frame)$/.test(name)) return 'page';
  return /^(?:Locator|FrameLocator|ElementHandle)$/.test(name) ? 'locator' : 'playwright';
}

export function kindOfFixture(name: string): Kind | undefined {
  return name === 'page' ? 'page' : name === 'browser' || name === 'context' ? 'playwright' : undefined;
}

export function kindOfMember(owner: Kind, name: string): Kind | undefined {
  // `page.keyboard.press('Enter')` takes no selector.
  if (owner === 'page' && /^(?:keyboard|mouse|touchscreen)$/.test(name)) return 'foreign';
  return owner === 'playwright' || owner === 'foreign' ? owner : undefined;
}

export function kindOfResult(receiver: Kind | undefined, method: string): Kind | undefined {
  if (!receiver) return method === 'locator' || method === 'frameLocator' ? 'locator' : undefined;
  if (receiver === 'foreign') return receiver;
  if (GIVES_PAGE.test(method)) return 'page';
  return receiver === 'playwright' ? receiver : GIVES_LOCATOR.has(method) ? 'locator' : undefined;
}
