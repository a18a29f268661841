/** A regular expression, in a form that survives JSON. */
export interface Pattern {
  regex: string;
  flags: string;
}

export type TextMatch = string | Pattern;

/** A place in the user's source. `file` is relative to the project root, with forward slashes; both numbers start at 1. */
export interface Site {
  file: string;
  line: number;
  column: number;
}

export const DEFAULT_TEST_ID_ATTRIBUTE = 'data-testid';

export const LINK_METHODS = [
  'locator',
  'getByRole',
  'getByText',
  'getByLabel',
  'getByPlaceholder',
  'getByAltText',
  'getByTitle',
  'getByTestId',
  'filter',
  'visible',
  'first',
  'last',
  'nth',
  'and',
  'or',
  'within',
  'describe',
  'frameLocator',
  'contentFrame',
  'owner',
] as const;

export type LinkMethod = (typeof LINK_METHODS)[number];

export type LinkValue = string | number | boolean | Pattern | Locator;

/** One call in a locator's chain, with the values it was given at run time: `.getByRole('button', { name: 'Save' })`. */
export interface Link {
  method: LinkMethod;
  /** The first argument. `filter` has options alone. */
  arg?: LinkValue;
  options?: Record<string, LinkValue>;
  /** The link is the selector argument of a call such as `page.click(selector)`, so it can only ever be a string. */
  bare?: true;
  /** The user's stack when the link was made, innermost frame first. A column points at the method's name. */
  origin?: Site[];
}

/** The calls that lead from a page or frame to some elements. */
export type Locator = Link[];

export function isPattern(value: unknown): value is Pattern {
  return typeof value === 'object' && value !== null && 'regex' in value;
}

export function isLocator(value: unknown): value is Locator {
  return Array.isArray(value);
}

/** Every link of a locator, those inside `has`, `and` and `or` included. */
export function allLinks(locator: Locator): Link[] {
  return locator.flatMap((link) => [
    link,
    ...[link.arg, ...Object.values(link.options ?? {})].filter(isLocator).flatMap(allLinks),
  ]);
}

export function picksByPosition({ method }: Link): boolean {
  return method === 'first' || method === 'last' || method === 'nth';
}
