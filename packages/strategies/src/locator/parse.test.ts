import vm from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LINK_METHODS, type Link, type Locator } from './link';
import { parseLocator } from './parse';
import { printLocator } from './print';

const RUNS = { seed: 4_812, numRuns: 400 };

const hostile = fc.constantFrom(
  ...["'", '"', '`', '${x}', '\\', '\\u0041', '/', '*/', '//', '\n', '\r\n', '\t', '\0', '\x1b[2J', '\x7f', '\x85'],
  ...['\u2028', '\u2029', '\u202e', '\ufeff', '\ud800', '\udc00', '\u{e0041}', '😀', 'é', "'); stop('", ' ', ';'],
);
const text = fc.string({ unit: fc.oneof(hostile, fc.string({ unit: 'binary', maxLength: 3 })), maxLength: 6 });
// As the probe records a regular expression: by its `source`.
const pattern = fc.record({ text, flags: fc.constantFrom('', 'i', 'gm', 's') }).map(({ text, flags }) => ({
  regex: new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}[/\\d]*`).source,
  flags,
}));

function locators(match: fc.Arbitrary<unknown>) {
  const link = (methods: string[], arg?: fc.Arbitrary<unknown>, options = {}) =>
    fc
      .tuple(fc.constantFrom(...methods), arg ?? fc.constant(undefined), fc.record(options, { requiredKeys: [] }))
      .map(
        ([method, arg, options]) =>
          ({ method, arg, options: Object.keys(options).length ? options : undefined }) as Link,
      );
  const chainOf = (inner?: fc.Arbitrary<Locator>): fc.Arbitrary<Locator> => {
    const filters = { hasText: match, hasNotText: match, ...(inner && { has: inner, hasNot: inner }) };
    const search = fc.oneof(
      link(['locator'], text, filters),
      link(['frameLocator'], text),
      link(['getByTestId'], match),
      link(['getByRole'], text, { name: match, exact: fc.boolean(), level: fc.nat(6), checked: fc.boolean() }),
      link(['getByText', 'getByLabel', 'getByPlaceholder', 'getByAltText', 'getByTitle'], match, {
        exact: fc.boolean(),
      }),
    );
    const further = fc.oneof(
      search,
      link(['filter'], undefined, { ...filters, visible: fc.boolean() }),
      link(['first', 'last', 'visible', 'contentFrame', 'owner']),
      link(['nth'], fc.integer()),
      link(['describe'], text),
      ...(inner ? [link(['and', 'or', 'within', 'locator'], inner)] : []),
    );
    return fc.tuple(search, fc.array(further, { maxLength: 3 })).map(([first, rest]) => [first, ...rest]);
  };
  return chainOf(chainOf());
}

/** What JavaScript itself makes of the code, so that the printer and the parser cannot agree on a mistake. */
function evaluate(code: string) {
  const plain = (value) =>
    typeof value !== 'object'
      ? value
      : (value.links ?? ('source' in value ? { regex: value.source, flags: value.flags } : undefined));
  const at = (links) => ({
    links,
    ...Object.fromEntries(
      LINK_METHODS.map((method) => [
        method,
        (...args) => {
          const given = args.find((one) => plain(one) === undefined);
          const options = given && Object.fromEntries(Object.entries(given).map(([key, one]) => [key, plain(one)]));
          return at([...links, { method, arg: plain(args[0]), options }]);
        },
      ]),
    ),
  });
  return vm.compileFunction(`return ${code}`, ['page'])(at([])).links;
}

/** In a pattern, `\u001b` and the character itself are the same thing. */
function unescaped(locator: Locator) {
  const decode = (match: string, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : match);
  return JSON.parse(JSON.stringify(locator), (key, value) =>
    key === 'regex' ? value.replace(/\\u([\da-f]{4})|\\./gs, decode) : value,
  );
}

describe('a printed locator', () => {
  const any = locators(fc.oneof(text, pattern));

  test('parses to the same locator', () => {
    fc.assert(
      fc.property(
        any,
        (locator) => void expect(unescaped(parseLocator(printLocator(locator)))).toEqual(unescaped(locator)),
      ),
      RUNS,
    );
  });

  test('makes the same calls when JavaScript runs it', () => {
    fc.assert(
      fc.property(
        any,
        (locator) => void expect(unescaped(evaluate(printLocator(locator)))).toEqual(unescaped(locator)),
      ),
      RUNS,
    );
  });

  test.each([
    ['strings', text],
    ['regular expressions', pattern],
  ])('has nothing in its %s that could break a line, a file or a terminal', (_, match) => {
    const unsafe = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/u;
    fc.assert(
      fc.property(locators(match), (locator) => void expect(printLocator(locator)).not.toMatch(unsafe)),
      RUNS,
    );
  });
});

test.each([
  ['page.locator("#a");', "page.locator('#a')"],
  ['this.page.getByText(`Save`)', "page.getByText('Save')"],
  ["getByRole('button', {'name': /save/i,})", "page.getByRole('button', { name: /save/i })"],
  ["page\n  .locator('li') // rows\n  .nth(-1)", "page.locator('li').nth(-1)"],
])('%j is read as %s', (code, printed) => {
  expect(printLocator(parseLocator(code))).toBe(printed);
});

test.each([
  '',
  'page',
  '#submit',
  "'#submit'",
  'page.first()',
  "page.goto('/')",
  "page.locator('a').click()",
  "await page.locator('a')",
  "frame.locator('a')",
  "page['locator']('a')",
  "page.locator('a'); stop()",
  "page.locator('a'), stop()",
  'page.locator(selector)',
  'page.locator(stop())',
  "page.locator('a' + 'b')",
  'page.locator(`#${id}`)',
  "page.locator(...['a'])",
  "page.locator('a', 'b')",
  "page.locator('a', { ...options })",
  "page.locator('a', { [key]: 'b' })",
  "page.locator('a', { __proto__: 'b' })",
  "page.locator('a', { get hasText() { return 'b' } })",
  "page.locator('a', { timeout: 1 })",
  'page.getByText(() => 1)',
  'page.getByText(/(/)',
  'page.locator()',
  'page.getByRole(7)',
  "page.locator('a').nth('b')",
])('%j is refused', (code) => {
  expect(() => parseLocator(code)).toThrow(SyntaxError);
});
