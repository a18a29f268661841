// Locators that find the right element, and that a reviewer would send back.
import { expect, test } from 'vitest';
import { caseOf, FILL, hasCount, hasText, type Story } from '../case.fixture';
import { beginSearch } from '../find/search';
import { printLocator } from '../locator/print';
import { adviceFor, isFragile } from './review';
import { writeLocators } from './write';

function write(story: Story) {
  const { problem, answer } = caseOf(story);
  const search = beginSearch(problem);
  const locators = [...writeLocators(search, answer)].map(({ locator }) => locator);
  return { locators, codes: locators.map(printLocator), advice: adviceFor(search, answer) };
}

const OLD = "locator('#order-count')";
const mail = (name: string, mark = 'data-answer') =>
  `<li><div>${name}</div><div ${mark}>Hello</div><div>Today</div></li>`;

test.each<[string, RegExp, Story]>([
  [
    'a wrapper by a bare child',
    /span:has\(span/,
    { locator: OLD, after: '<p>Sent <span data-answer><span>3</span></span><span>kg</span></p>', call: hasText('3') },
  ],
  [
    'an element by what follows it',
    /:has\(\+/,
    { locator: OLD, after: '<div><button data-answer></button><h1 id="top">Orders</h1><button></button></div>' },
  ],
  [
    'a bare neighbour',
    /\b(div|button) \+/,
    { locator: OLD, after: '<p><button>Up</button><span data-answer>3</span><span>x</span></p>', call: hasText('3') },
  ],
  [
    'a class or an id that may be a hash',
    /\.cyMuFj|\.egptsxf|a55e|e60ilm/,
    {
      locator: OLD,
      after: '<b id="e60ilm-count" class="css-12vsnl7 cyMuFj egptsxf _chip_a55e" data-answer>3</b>',
      call: hasText('3'),
    },
  ],
  [
    "one record's text",
    /Sunniva/,
    { locator: "locator('.subject')", after: `<ul>${mail('Sunniva')}${mail('Tobias')}</ul>`, call: hasCount(2) },
  ],
  [
    'a scope that is named after the element itself',
    /'tooltip', \{ name/,
    {
      locator: "locator('.tip .ok')",
      after: '<button>OK</button><div role="tooltip"><button data-answer>OK</button></div>',
    },
  ],
  [
    "an icon font's ligature",
    /expand_more/,
    { locator: OLD, after: '<p>Orders <i class="material-icons" data-answer>expand_more</i></p>' },
  ],
  [
    'the only bold text on the page',
    /^page.getByRole\('strong'\)$/,
    { locator: OLD, after: '<p>Orders: <strong data-answer>3</strong></p>', call: hasText('3') },
  ],
  [
    'every button on the page, for a list',
    /^page.(getByRole|locator)\('button'\)$/,
    {
      locator: "locator('.thumbs a')",
      after: '<p>Photos</p><div><button data-answer>A</button><button data-answer>B</button></div>',
      call: hasCount(2),
    },
  ],
  [
    'a list that took in more on the old page than the old locator did',
    /^page.locator\('(li)?.entry'\)$/,
    {
      locator: "locator('.basket .entry')",
      before: '<ul class="basket"><li class="entry">Rye</li></ul><ul><li class="entry">Salt</li></ul>',
      after: '<ul class="cart"><li class="entry" data-answer>Rye</li></ul>',
      call: hasCount(1),
    },
  ],
])('never writes %s', (_, pattern, story) => {
  expect(write(story).codes.filter((code) => pattern.test(code))).toEqual([]);
});

test('prefers any plain selector to the role engine, where the source holds only a string', () => {
  const { codes } = write({
    locator: "locator('#mail')",
    after: '<label>Email <input name="email" data-answer></label>',
    call: FILL,
  });
  expect(codes.find((code) => /^page.locator\([^()]*\)$/.test(code))).toBe(`page.locator('input[name="email"]')`);
});

test('a locator that rests on the build of the page comes with the attribute that the app should add', () => {
  const { locators, advice } = write({
    locator: OLD,
    after: '<div class="bar"><span data-answer>3</span><span>of 9</span></div>',
    call: hasText('3'),
  });
  expect(isFragile(locators[0])).toBe(true);
  expect(advice).toBe('the page has nothing sturdy to find it by: the app should give it data-testid="order-count"');
});
