// "The app broke" needs evidence, and a page is known by what it holds.
import { describe, expect, test } from 'vitest';
import { brief, caseOf, FILL, onPage, THRESHOLD, type Story } from '../case.fixture';
import { decide } from './decide';

const outcome = (story: Story) => {
  const decision = decide(caseOf(story).problem);
  if (decision.kind === 'repair') return decision.best.confidence >= THRESHOLD ? 'repaired' : 'review';
  return decision.reasons[0]?.startsWith('unsure') ? 'unsure' : decision.diagnosis;
};
const page = (title: string, body: string) =>
  `<nav><a href="/">Home</a><a href="/orders">Orders</a><a href="/help">Help and advice</a></nav><main><h1>${title}</h1>${body}</main>`;

describe('an element that cannot be found', () => {
  const before = page('Plans', '<button id="go">Get started</button><button>Compare</button>');
  const go = { locator: "locator('#go')", before };
  const plans =
    '<section><h2>Pick one</h2><div><button>Choose Team</button></div><div><button>Choose Solo</button></div></section>';
  const rows = (...ids: number[]) =>
    page('Orders', `<table>${ids.map((id) => `<tr><td>${id}<td><button>Ship</button>`).join('')}</table>`);
  const ship = { locator: "getByRole('row', { name: '1002' }).getByRole('button')", after: rows(1001, 1003) };
  const card = (title: string, id: string) =>
    page('Shop', `<section><h2>${title}</h2><button id="${id}">Edit</button></section>`);

  test.each<[string, string, Story]>([
    ['element_gone', 'all that is left was there before', { ...go, after: page('Plans', '<button>Compare</button>') }],
    ['element_gone', 'its row is missing', { ...ship, before: rows(1001, 1002, 1003) }],
    ['element_gone', 'its row is missing, without a baseline', ship],
    [
      'repaired',
      'the heading that it goes by is reworded',
      {
        locator: "locator('section', { hasText: 'Delivery' }).getByRole('button')",
        before: card('Delivery', 'a'),
        after: card('Where it goes', 'a'),
      },
    ],
  ])('is %s when %s', (expected, _, story) => expect(outcome(story)).toBe(expected));

  test.each<[string, Story]>([
    ['there is no baseline', { ...go, before: undefined, after: page('Plans', '<button>Compare</button>') }],
    ['new controls stand in its place', { ...go, after: page('Plans', `${plans}<button>Compare</button>`) }],
    [
      'a new section stands in its place',
      { ...go, before: page('Plans', '<button id="go">Get started</button>'), after: page('Plans', plans) },
    ],
  ])('is neither repaired nor blamed on the app when %s', (_, story) =>
    expect(outcome(story)).toMatch(/^(unsure|review)$/),
  );
});

describe('a page at another address', () => {
  const form = (id: string, ...fields: string[]) =>
    `${fields.map((name) => `<label>${name} <input></label>`).join('')}<button id="${id}">Save</button><button>Cancel</button>`;
  const moved = (after: string, status = 200): Story => ({
    locator: "locator('#save-btn')",
    before: page('Account', form('save-btn', 'Nickname', 'Town')),
    after,
    urls: ['http://app/pages/account.html', 'http://app/profile'],
    health: { status, errors: [], failedRequests: [], pendingRequests: [] },
  });

  test.each([
    [
      'repaired',
      'it holds the same under a new heading',
      moved(page('Your profile', form('store', 'Nickname', 'Town'))),
    ],
    ['unsure', 'it is a form that asks for other things', moved(page('Billing', form('store', 'IBAN', 'Holder')))],
    [
      'wrong_page',
      'only the bars around it are the same',
      moved(page('News', '<p>Three parcels left today</p><button id="save">Save search</button>')),
    ],
    [
      'wrong_page',
      'it asks for a password, in any language',
      moved('<h1>Kirjaudu</h1><input><input type="password"><button id="save">Jatka</button>'),
    ],
    ['wrong_page', 'it is an error, in any language', moved(page('Virhe', '<button id="save">Takaisin</button>'), 500)],
  ])('is %s when %s', (expected, _, story) => expect(outcome(story)).toBe(expected));
});

describe('an element that is plainly there is found', () => {
  const fields = (...pairs: [string, string, string?][]) =>
    pairs.map(([label, id, mark = '']) => `<label>${label} <input id="${id}" ${mark}></label>`).join('');
  const dialog = (mark = '') => `<div role="dialog" aria-label="Rename"><button ${mark}>Save</button></div>`;
  const stories: Record<string, Story> = {
    'fields with numbered ids change places': {
      locator: "locator('#c1')",
      call: FILL,
      before: fields(['First name', 'c1'], ['Last name', 'c2']),
      after: fields(['Last name', 'k1'], ['First name', 'k2', 'data-answer']),
    },
    'the same, with a word before the number': {
      locator: "locator('#question-1')",
      call: FILL,
      before: fields(['Town', 'question-1'], ['Street', 'question-2']),
      after: fields(['Street', 'survey-question-1'], ['Town', 'survey-question-2', 'data-answer']),
    },
    'a dialog that holds only its button gains a namesake behind it': {
      locator: "getByRole('button', { name: 'Save' })",
      before: dialog(),
      after: `<button>Save</button>${dialog('data-answer')}`,
    },
  };
  test.each(Object.entries(stories))('%s', (_, story) => {
    const { problem, answer } = caseOf(onPage(story));
    const [best] = decide(problem).candidates;
    expect([brief(best.elements), outcome(onPage(story))]).toEqual([brief(answer), 'repaired']);
  });
});
