import { describe, expect, test } from 'vitest';
import { caseOf, FILL, THRESHOLD, VISIBLE, type Story } from '../case.fixture';
import { decide } from './decide';

const page = (body: string) => `<main><h1>Teams</h1>${body}<button>Help</button></main>`;
const outcome = ({ before, after, ...rest }: Story) => {
  const decision = decide(caseOf({ before: before && page(before), after: page(after), ...rest }).problem);
  if (decision.kind === 'repair') return decision.best.confidence >= THRESHOLD ? 'repaired' : 'review';
  return `${decision.diagnosis}: ${decision.reasons[0]}`;
};
const relabelled = (before: string, after: string): Story => ({
  locator: `getByRole('button', { name: '${before}', exact: true })`,
  before: `<button id="go">${before}</button>`,
  after: `<button id="go">${after}</button>`,
});

describe("a label that has become a programmer's string stays red", () => {
  const CAUSES = {
    'a raw translation key': [
      'add_team',
      'ADD_TEAM',
      'team.add',
      'teams:add.button',
      'settings/teams/add',
      'addTeam',
      'AddTeam',
      'add-team',
      'Add common.team',
    ],
    'a missing value': ['Add undefined', 'Add null', 'Add NaN', 'Add [object Object]', 'undefined', 'Add Invalid Date'],
    'an unfilled placeholder': [
      'Add {{team}}',
      'Add {team}',
      'Add ${team}',
      'Add %s',
      'Add {0}',
      'Add %{team}',
      'Add :team',
    ],
    'a missing translation': ['translation missing: en.add', '???add.team???'],
    'text in the wrong encoding': ['Add Ã©quipe', 'Add teamâ€™s', 'Add te\uFFFDm', 'Add &amp;amp; team'],
  };
  const rows = Object.entries(CAUSES).flatMap(([cause, labels]) => labels.map((label) => [label, cause]));
  test.each(rows)('%s is %s', (label, cause) => {
    expect(outcome(relabelled('Add team', label))).toMatch(
      new RegExp(`^content_changed: "Add team" has become .*${cause}$`),
    );
  });

  test.each(['add_team', 'team.add', 'Add undefined', 'Add {team}'])('%s, without a baseline', (label) => {
    expect(outcome({ ...relabelled('Add team', label), before: undefined })).toMatch(/^content_changed/);
  });

  test.each<[string, Story]>([
    [
      'a key with no word of the label',
      { ...relabelled('Speichern', 'common.actions.save'), after: '<button>common.actions.save</button>' },
    ],
    [
      'a label behind a renamed id',
      {
        locator: "locator('#add')",
        before: '<button id="add">Add team</button>',
        after: '<button id="add-btn">team.add</button>',
      },
    ],
    [
      'a placeholder',
      {
        locator: "getByPlaceholder('Team name')",
        call: FILL,
        before: '<input name="t" placeholder="Team name">',
        after: '<input name="t" placeholder="team.name">',
      },
    ],
    [
      'every text of the page',
      {
        locator: "getByRole('link', { name: 'Rechnungen' })",
        before: '<a href="#">Start</a><a href="#">Rechnungen</a><a href="#">Konto</a>',
        after: '<a href="#">nav.home</a><a href="#">nav.invoices</a><a href="#">nav.account</a>',
      },
    ],
    [
      'a greeting',
      {
        locator: "getByText('Welcome, Kit')",
        call: VISIBLE,
        before: '<p id="hi">Welcome, Kit</p>',
        after: '<p id="hi">Welcome, undefined</p>',
      },
    ],
    [
      'the name of the dialog around it',
      {
        locator: "getByRole('dialog', { name: 'Rename team' }).getByRole('button', { name: 'Save' })",
        before: '<div role="dialog" aria-label="Rename team"><input><button>Save</button></div>',
        after: '<div role="dialog" aria-label="team.rename"><input><button>Save</button></div>',
      },
    ],
  ])('%s', (_, story) => expect(outcome(story)).toMatch(/^content_changed: .* which looks like/));
});

test.each([
  ['Export', 'Export report.pdf'],
  ['Sign in', 'Sign in to example.com'],
  ['Pay', 'Pay with PayPal'],
  ['Import', 'Import/Export'],
  ['Größe', 'Größe ändern'],
  ['Discount', 'Discount 10%'],
  ['Set to null', 'Reset to null'],
  ['Open user_id', 'Open the user_id'],
  ['Annul', 'Annul or nullify'],
  ['Ready', 'Ready?'],
])('%s may become %s', (before, after) => {
  expect(outcome(relabelled(before, after))).toMatch(/^(repaired|review)$/);
});

describe('a control that the test found by a name that it has lost stays red', () => {
  const field = { call: FILL, before: '<label for="m">Email</label><input id="m" name="email">' };
  test.each<[string, Story]>([
    ['label', { ...field, locator: "getByLabel('Email')", after: '<label>Email</label><input id="m" name="email">' }],
    [
      'label',
      {
        ...field,
        locator: "getByLabel('Email')",
        before: undefined,
        after: '<label for="x">Email</label><input id="m" name="email">',
      },
    ],
    [
      'label',
      {
        ...field,
        locator: "getByRole('textbox', { name: 'Email' })",
        after: '<input id="m" name="email" placeholder="you@host">',
      },
    ],
    [
      'accessible name',
      {
        locator: "getByRole('button', { name: 'Close' })",
        before: '<button id="c" aria-label="Close">×</button>',
        after: '<button id="c">×</button>',
      },
    ],
    [
      'accessible name',
      {
        locator: "getByAltText('Logo')",
        call: VISIBLE,
        before: '<img id="l" src="/l.png" alt="Logo">',
        after: '<img id="l" src="/l.png">',
      },
    ],
  ])('its %s (%#)', (what, story) =>
    expect(outcome(story)).toMatch(new RegExp(`^content_changed: .* has lost its ${what}$`)),
  );

  test.each<[string, Story]>([
    [
      'the test went by an id',
      { ...field, locator: "locator('#m')", after: '<label>Email</label><input id="mail" name="email">' },
    ],
    [
      'the name is now its text',
      {
        locator: "getByLabel('Close')",
        before: '<button id="c" aria-label="Close">×</button>',
        after: '<button id="c">Close</button>',
      },
    ],
  ])('but not when %s', (_, story) => expect(outcome(story)).toBe('repaired'));
});
