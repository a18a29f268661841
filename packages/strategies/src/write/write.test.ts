import { describe, expect, test } from 'vitest';
import { brief, caseOf, FILL, hasCount, hasText, VISIBLE, type Story } from '../case.fixture';
import { beginSearch } from '../find/search';
import { parseLocator } from '../locator/parse';
import { printLocator } from '../locator/print';
import { resolveLocator } from '../locator/resolve';
import { writeLocators } from './write';

type Row = [title: string, locator: string, after: string, expected: string | RegExp, rest?: Partial<Story>];

function write(locator: string, after: string, rest?: Partial<Story>) {
  const { problem, answer } = caseOf({ locator, after, ...rest });
  const search = beginSearch(problem);
  const codes = [...writeLocators(search, answer)].map((writing) => printLocator(writing.locator));
  return { codes, answer, root: search.clues.root };
}

const orders = (cell: string) =>
  `<table>${[1002, 1003].map((id) => `<tr><td>${id}</td><td>${id === 1003 ? cell : cell.replace(' data-answer', '')}</td></tr>`).join('')}</table>`;
const OLD = "locator('#old')";

const PREFERRED: Row[] = [
  ['a test id first', OLD, '<button id="pay" data-testid="pay" data-answer>Pay</button>', "getByTestId('pay')"],
  [
    "the project's own test id attribute",
    OLD,
    '<button data-qa="pay" data-testid="x" data-answer>Pay</button>',
    "getByTestId('pay')",
    { testIdAttribute: 'data-qa' },
  ],
  [
    'a role with its name over an id',
    OLD,
    '<button id="pay" class="pay" data-answer>Pay</button>',
    "getByRole('button', { name: 'Pay' })",
  ],
  [
    'an exact name where another contains it',
    OLD,
    '<button data-answer>Pay</button><button>Pay later</button>',
    "getByRole('button', { name: 'Pay', exact: true })",
  ],
  [
    'the whole new name where the old one was exact',
    "getByRole('button', { name: '3', exact: true })",
    '<button aria-label="Sheet 3" data-answer>3</button>',
    "getByRole('button', { name: 'Sheet 3' })",
  ],
  [
    'a name without its shortcut',
    OLD,
    '<button aria-label="Run (Ctrl-Enter)" data-answer></button>',
    "getByRole('button', { name: 'Run' })",
  ],
  [
    'a row by its own name, not by the same word in the asserted text',
    `locator('//b[text()="fees"]/following-sibling::p')`,
    '<ul><li><b>fees</b><div><p data-answer>Fees in cents</p></div></li><li><b>tax</b><div><p>None</p></div></li></ul>',
    /^getByRole\('listitem'\)\.filter\({ hasText: 'fees' }\)/,
    { call: hasText('Fees in cents') },
  ],
  [
    'the text of a price that is set in pieces',
    "getByText('$ 8.00')",
    '<div data-answer><span>$</span><span>8</span><span>.00</span></div>',
    "getByText('$8.00')",
    { call: VISIBLE },
  ],
  [
    'a label for a field with no role',
    OLD,
    '<label>Born <input type="date" placeholder="Day" data-answer></label>',
    /^getBy(Label\('Born'\)|Role\('textbox', { name: 'Born' }\))$/,
    { call: FILL },
  ],
  [
    'a placeholder where there is no label',
    OLD,
    '<input class="a" placeholder="Town" data-answer><input>',
    /^getBy(Placeholder|Role)\(.*'Town'/,
    { call: FILL },
  ],
  [
    'text for plain text',
    "getByText('Saved!')",
    '<p class="note" data-answer>All saved</p>',
    /^getByText\('(All )?saved'\)$/i,
    { call: VISIBLE },
  ],
  [
    'a stable attribute where there are no words',
    OLD,
    '<input name="town" data-answer><input name="zip">',
    /^locator\('(input)?\[name="town"\]'\)$/,
    { call: FILL },
  ],
  [
    'a stable ancestor where the element has a twin',
    OLD,
    '<nav><a href="/a" data-answer>Help</a></nav><footer><a href="/a">Help</a></footer>',
    "getByRole('navigation').getByRole('link', { name: 'Help' })",
  ],
  [
    'a record by its text, not its position',
    OLD,
    orders('<button data-answer>Edit</button>'),
    /^getByRole\('row'.*'1003.*getByRole\('button'/,
  ],
  [
    'hostile text as text',
    OLD,
    '<button data-answer>It\'s `${a}` \\ "b"</button>',
    "getByRole('button', { name: 'It\\'s `${a}` \\\\ \"b\"' })",
  ],
];

const KEPT: Row[] = [
  [
    'the scope that still works',
    "getByRole('row', { name: '1003' }).locator('.edit')",
    orders('<button data-answer>Edit</button>'),
    "getByRole('row', { name: '1003' }).getByRole('button', { name: 'Edit' })",
  ],
  [
    'the links after a broken scope',
    "locator('#old').getByLabel('Town')",
    '<form data-testid="home"><label>Town <input data-answer></label></form><form><label>Town <input></label></form>',
    "getByTestId('home').getByLabel('Town')",
    { call: FILL },
  ],
  [
    'a filter',
    "locator('.old').filter({ hasText: 'Mug' })",
    '<p data-testid="item" data-answer>Mug, blue</p><p data-testid="item">Apron</p>',
    "getByTestId('item').filter({ hasText: 'Mug' })",
  ],
  [
    'a position that the author chose',
    "locator('.old').nth(1)",
    '<p data-testid="item">Mug</p><p data-testid="item" data-answer>Apron</p>',
    "getByTestId('item').nth(1)",
  ],
  [
    'a description',
    "locator('#old').describe('Pay')",
    '<button data-testid="pay" data-answer>Pay</button>',
    "getByTestId('pay').describe('Pay')",
  ],
  [
    'what follows a renamed frame',
    "frameLocator('#old').getByLabel('Card')",
    '<iframe id="payment" srcdoc="<label>Card <input data-answer></label>"></iframe>',
    "frameLocator('#payment').getByLabel('Card')",
    { call: FILL },
  ],
  [
    'a list as a list',
    "locator('.old')",
    '<p data-testid="item" data-answer>Mug</p><p data-testid="item" data-answer>Apron</p><p>Two</p>',
    "getByTestId('item')",
    { call: hasCount(2) },
  ],
];

describe.each([
  ['prefers', PREFERRED],
  ['keeps', KEPT],
])('the best locator %s', (_, table) => {
  test.each(table.map((row) => [row[0], row] as const))('%s', (_, [, locator, after, expected, rest]) => {
    const best = write(locator, after, rest).codes[0]?.replace('page.', '');
    expect(best).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected));
  });
});

test('every locator on offer finds the targets and nothing else', () => {
  for (const [, locator, after, , rest] of [...PREFERRED, ...KEPT]) {
    const { codes, answer, root } = write(locator, after, rest);
    for (const code of codes)
      expect(brief(resolveLocator(parseLocator(code), root, rest?.testIdAttribute)), code).toEqual(brief(answer));
  }
});

test('generated ids and classes are passed over', () => {
  const { codes } = write(OLD, '<i id="mui-4821" class="css-1k9xq2m spinner" data-answer></i><i></i>');
  expect(codes[0]).toMatch(/^page\.locator\('i?\.spinner'\)$/);
});

test('no position is brought in to tell twins apart', () => {
  const { codes } = write(OLD, '<button>Edit</button><button data-answer>Edit</button>');
  expect(codes.filter((code) => /nth|first|last/.test(code))).toEqual([]);
});

test('an element is never located by the text that the assertion checks', () => {
  const { codes } = write(OLD, '<h2 class="status" data-answer>Shipped</h2><h2>Notes</h2>', {
    call: hasText('Shipped'),
  });
  expect(codes).not.toEqual([]);
  expect(codes.filter((code) => code.includes('Shipped'))).toEqual([]);
});

test('a check that some text is shown goes on checking text', () => {
  const { codes } = write("getByText('Saved!')", '<p data-testid="toast" data-answer>All saved</p>', { call: VISIBLE });
  expect(codes).not.toEqual([]);
  expect(codes.filter((code) => !/saved/i.test(code))).toEqual([]);
});

test('the selector of page.click() stays one string', () => {
  const { problem, answer } = caseOf({ locator: OLD, after: '<button data-testid="pay" data-answer>Pay</button>' });
  const [best] = writeLocators(
    beginSearch({ ...problem, locator: [{ method: 'locator', arg: '#old', bare: true }] }),
    answer,
  );
  expect(best?.locator).toEqual([{ method: 'locator', arg: '[data-testid="pay"]', bare: true }]);
});
