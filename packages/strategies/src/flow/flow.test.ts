// A search needs no browser, so here it steers an app that is a table of pages.
import { expect, it } from 'vitest';
import { caseOf, chain, CHECK, CLICK, FILL, hasText, VISIBLE } from '../case.fixture';
import { openDiff } from '../diff/diff';
import { printLocator } from '../locator/print';
import { resolveLocator } from '../locator/resolve';
import { snapshotFromHtml } from '../snapshot/html';
import { readPage } from '../snapshot/page';
import { findConfirmation, findDetour } from './flow';
import { MOST_TRIES } from './tour';

const page = (body, portal = '') =>
  `<main><h1>Stock</h1><p>Everything on the shelves today.</p>${body}</main>${portal}`;
const posting = (request) => ({ requests: [request], otherRequests: [], events: [] });

/** `go` on an element names the page that it leads to, and `send` its request. The search sees neither. */
function steer({ before, pages, locator, call = CLICK, find = findDetour, diff, ...flow }) {
  const hide = (html) => html.replace(/ (go|send)="[^"]*"/g, '');
  const { problem } = caseOf({ before: before && page(before), after: hide(pages.start), locator, call, diff });
  const steering = find({ problem, following: [], parameters: [], ...flow });
  const touched = [];
  let at = 'start';
  let next = steering.next();
  while (!next.done) {
    const { move } = next.value;
    const target = move && move.action !== 'escape' ? (move.locator ?? problem.locator) : undefined;
    const [element] = target ? resolveLocator(target, readPage(snapshotFromHtml(pages[at])).document) : [];
    if (element) touched.push(printLocator(target).slice(5));
    at = move?.action === 'escape' ? 'start' : (element?.attrs.go ?? at);
    const outcome = target && !element ? 'failed' : 'done';
    next = steering.next({
      snapshot: snapshotFromHtml(hide(pages[at])),
      outcome,
      requests: [element?.attrs.send ?? []].flat(),
    });
  }
  const print = (move) =>
    `${move.action} ${move.locator ? printLocator(move.locator).slice(5) : JSON.stringify(move.texts ?? '')}`;
  return {
    ...next.value,
    touched,
    moves: next.value.detour?.changes.flatMap(({ moves }) => (moves.length ? moves.map(print) : 'drop')),
  };
}

const rows = (cell) => `<table>${['1001', '1002'].map((id) => `<tr><td>Order ${id}<td>${cell(id)}`).join('')}</table>`;
const menu = (...items) =>
  `<div role="menu">${items.map((item) => `<div role="menuitem">${item}</div>`).join('')}</div>`;
const rowMenus = rows((id) => `<button aria-haspopup="menu" go="${id}">More</button>`);
const archive = {
  before: rows(() => '<button>Archive</button>'),
  locator: "getByRole('row', { name: 'Order 1002' }).getByRole('button', { name: 'Archive' })",
};

it("opens only its own record's menu, and takes the item that is drawn at the end of the page", () => {
  const { moves, touched } = steer({
    ...archive,
    pages: { start: page(rowMenus), 1002: page(rowMenus, menu('Print', 'Archive')) },
  });
  expect(moves).toEqual([
    "click getByRole('row', { name: 'Order 1002' }).getByRole('button', { name: 'More' })",
    "own getByRole('menuitem', { name: 'Archive' })",
  ]);
  expect(touched.join()).not.toContain('1001');
});

it("does not take another record's item, nor the toolbar's", () => {
  const body = `<button aria-haspopup="menu" go="bulk">Bulk actions</button>${rowMenus}`;
  const pages = {
    start: page(body),
    1001: page(body, menu('Archive')),
    1002: page(body, menu('Print')),
    bulk: page(body, menu('Archive')),
  };
  expect(steer({ ...archive, pages }).detour).toBeUndefined();
});

it.each(['Unarchive', 'Delete'])('does not take "%s" for "Archive"', (label) => {
  const { detour, touched } = steer({
    ...archive,
    effect: posting('POST /archive'),
    pages: { start: page(rowMenus), 1002: page(rowMenus, menu(label)) },
  });
  expect(detour).toBeUndefined();
  expect(touched.join()).not.toContain(label);
});

it("reads a submenu's heading as the first half of its items' names", () => {
  const body = '<button aria-haspopup="menu" go="open">Options</button>';
  const first = '<div role="menu"><div role="menuitem" aria-haspopup="menu" go="deep">Move to</div></div>';
  const pages = { start: page(body), open: page(body, first), deep: page(body, first + menu('Backlog', 'Done')) };
  const { moves } = steer({
    before: '<button>Move to backlog</button>',
    locator: "getByRole('button', { name: 'Move to backlog' })",
    pages,
  });
  expect(moves.map((move) => /name: '(.*)'/.exec(move)[1])).toEqual(['Options', 'Move to', 'Backlog']);
});

const nickname = { before: '<label>Nickname <input></label>', locator: "getByLabel('Nickname')", call: FILL };

it('starts with the section that hidden content points to', () => {
  const sections = (open) =>
    ['Alerts', 'Extras', 'Privacy']
      .map(
        (name) =>
          `<button aria-expanded="${name === open}" aria-controls="${name}" go="${name}">${name}</button><div id="${name}" ${name === open ? '' : 'hidden'}>${name === 'Privacy' ? nickname.before : '<p>Nothing here</p>'}</div>`,
      )
      .join('');
  const { touched } = steer({ ...nickname, pages: { start: page(sections()), Privacy: page(sections('Privacy')) } });
  expect(touched).toEqual(["getByRole('button', { name: 'Privacy' })", "getByLabel('Nickname')"]);
});

it('tries no control that acts or leads away, and no more than its budget', () => {
  const acting =
    '<button>Save nickname</button><button aria-haspopup="dialog">Delete account</button><a href="/more">More</a><button>Reindex</button>';
  const openers = Array.from(
    { length: 20 },
    (_, i) => `<button aria-expanded="false">Part ${'abcdefghijklmnopqrst'[i]}</button>`,
  );
  const { detour, touched } = steer({ ...nickname, pages: { start: page(acting + openers.join('')) } });
  expect(detour).toBeUndefined();
  expect(touched).toHaveLength(MOST_TRIES);
  expect(touched.filter((one) => !one.includes('Part'))).toEqual([]);
});

it('does not use an opener that writes', () => {
  const opener = '<button aria-expanded="false" go="open" send="POST /api/enrol">Extras</button>';
  expect(
    steer({ ...nickname, pages: { start: page(opener), open: page(opener + nickname.before) } }).detour,
  ).toBeUndefined();
});

it('needs no browser to see that a page has nothing to open', () => {
  const { problem } = caseOf({ ...nickname, before: page(nickname.before), after: page('<button>Save</button>') });
  expect(findDetour({ problem, following: [], parameters: [] }).next()).toEqual({ done: true, value: { openers: [] } });
});

const tools = (effect, after) => {
  const closed = '<button aria-haspopup="menu">Tools</button>';
  const { problem: next } = caseOf({
    before: page(closed, menu('Reindex')),
    after: '',
    locator: "getByRole('menuitem', { name: 'Reindex' })",
  });
  return steer({
    before: closed,
    locator: "getByRole('button', { name: 'Tools' })",
    effect,
    following: [{ locator: next.locator, call: CLICK, baseline: next.baseline }],
    pages: { start: page(after) },
  }).moves;
};

it('drops a step that only revealed, and none that did more or whose element is nowhere', () => {
  const quiet = { requests: [], otherRequests: [], events: [] };
  expect(tools(quiet, '<button>Reindex</button>')).toEqual(['drop', "own getByRole('button', { name: 'Reindex' })"]);
  expect(tools(posting('POST /api/lock'), '<button>Reindex</button>')).toBeUndefined();
  expect(tools(quiet, '<button>Import</button>')).toBeUndefined();
});

const countries = ['Chile', 'Kenya', 'Nepal'];
const twoSelects = ['Billing', 'Shipping']
  .map((name) => `<label>${name} country <select>${countries.map((one) => `<option>${one}`).join('')}</select></label>`)
  .join('');
const combobox = (name) => `<button role="combobox" aria-label="${name} country" go="open">Choose</button>`;
const options = (names) => `<ul role="listbox">${names.map((one) => `<li role="option">${one}`).join('')}</ul>`;
const chooseCountry = (body, names) =>
  steer({
    before: twoSelects,
    locator: 'locator(\'label:has-text("Shipping") select\')',
    call: { action: 'selectOption', strict: true },
    value: 'Kenya',
    pages: { start: page(body), open: page(body, options(names)) },
  }).moves;

it('chooses from the list with the same caption, and only an option that is there', () => {
  const both = combobox('Billing') + combobox('Shipping');
  expect(chooseCountry(both, countries)).toEqual([
    expect.stringContaining('Shipping'),
    "click getByRole('option', { name: 'Kenya' })",
  ]);
  expect(chooseCountry(both, ['Chile', 'Kenya Coast', 'Nepal'])).toBeUndefined();
  expect(chooseCountry(combobox('Billing'), countries)).toBeUndefined();
});

it('does not click a toggle that is on already', () => {
  const toggle = (state) => page(`<button aria-pressed="${state}" go="other">Unpaid only</button>`);
  const run = (from, to) =>
    steer({
      before: '<label><input type="checkbox"> Unpaid only</label>',
      locator: "getByLabel('Unpaid only')",
      call: CHECK,
      pages: { start: toggle(from), other: toggle(to) },
    });
  expect(run(false, true).moves).toEqual(["click getByRole('button', { name: 'Unpaid only', pressed: false })"]);
  expect(run(true, false).touched).toEqual([]);
});

it.each([
  ['a question', '', 'Publish this page?', 'POST /publish', true],
  ['an answer that makes another request', '', 'Publish this page?', 'POST /schedule', false],
  [
    'a pop-up after the action has been taken',
    ' send="POST /publish"',
    'Publish another page?',
    'POST /publish',
    false,
  ],
  ['an error', '', 'The page is invalid.', 'POST /publish', false],
])('confirms %s: %s', (_, sends, question, request, isConfirmed) => {
  const button = `<button go="asks"${sends}>Publish</button>`;
  const asks = page(
    button,
    `<div role="dialog"><p>${question}</p><button>Cancel</button><button go="start" send="${request}">Confirm</button></div>`,
  );
  const { moves } = steer({
    before: '<button>Publish</button>',
    locator: "getByRole('button', { name: 'Publish' })",
    effect: posting('POST /publish'),
    find: findConfirmation,
    pages: { start: page(button), asks },
  });
  expect(moves?.at(-1)).toBe(
    isConfirmed ? "click getByRole('dialog').getByRole('button', { name: 'Confirm' })" : undefined,
  );
});

const reword = (source, shown, rest = {}) =>
  steer({
    locator: "locator('#state')",
    call: hasText('No orders yet'),
    pages: { start: page(shown) },
    diff: openDiff([
      {
        oldPath: 'State.jsx',
        path: 'State.jsx',
        before: '<div><h2 id="state">No orders yet</h2><p id="tip">Try later</p></div>',
        after: `<div>${source}</div>`,
      },
    ]),
    ...rest,
  }).moves;
const reworded = '<h2 id="state">You have no orders</h2><p id="tip">Try later</p>';

it('rewords a text only as the diff does, and in the same element', () => {
  expect(reword(reworded, reworded)).toEqual(['own [{"before":"No orders yet","after":"You have no orders"}]']);
  expect(reword(reworded, reworded, { diff: undefined })).toBeUndefined();
  expect(reword('<h2 id="state">No orders yet</h2><p id="tip">You have no orders</p>', reworded)).toBeUndefined();
  expect(reword(reworded, '<h2 id="state">There are no orders</h2>')).toBeUndefined();
  expect(reword(reworded, reworded, { call: { ...hasText('No orders yet'), isNot: true } })).toBeUndefined();
});

it('rewords the text in the locator of a check that it is visible', () => {
  expect(reword(reworded, reworded, { locator: "getByText('No orders yet')", call: VISIBLE })).toEqual([
    `own ${printLocator(chain("getByText('You have no orders')")).slice(5)}`,
  ]);
});

it('does not look under another tab for the outcome that a test checks, nor for a record that is missing', () => {
  const tabs = (open) =>
    `<div role="tablist">${['Active', 'Archived'].map((name) => `<button role="tab" aria-selected="${name === open}" go="${name}">${name}</button>`).join('')}</div>`;
  const list = rows(() => '<button>Print</button>');
  const story = {
    before: tabs('Active') + list,
    pages: { start: page(tabs('Active')), Archived: page(tabs('Archived') + list) },
  };
  expect(steer({ ...story, locator: "getByText('Order 1002')", call: VISIBLE, hasActed: true }).touched).toEqual([]);
  expect(steer({ ...story, locator: "getByRole('row', { name: 'Order 1002' }).getByText('Print')" }).touched).toEqual(
    [],
  );
});

it('drops the click that closes what is now open from the start', () => {
  const opener = (isOpen) => `<button aria-expanded="${isOpen}" go="open">Extras</button>`;
  const previous = { locator: chain("getByText('Extras')"), call: CLICK };
  const pages = { start: page(opener(false)), open: page(opener(true) + nickname.before) };
  expect(steer({ ...nickname, before: opener(true) + nickname.before, previous, pages }).moves).toEqual([
    'drop',
    'own ""',
  ]);
});

it.each([
  ['Export XML', ['Export as XLSX'], 'POST /exports'],
  ['Export', ['Export as XLSX', 'Export as CSV'], 'POST /exports'],
  ['Deactivate', ['Promote'], 'PATCH /users/*'],
])('does not take an item for "%s" among %j by a request that others make too', (name, items, request) => {
  const body = '<button aria-haspopup="menu" go="open">Options</button>';
  const pages = { start: page(body), open: page(body, menu(...items)) };
  const { detour } = steer({
    before: `<button>${name}</button>`,
    locator: `getByRole('button', { name: '${name}' })`,
    effect: posting(request),
    pages,
  });
  expect(detour).toBeUndefined();
});

it('sees a field that a tab has put in the very place of another', () => {
  const tab = (open, label) =>
    page(
      `<div role="tablist"><button role="tab" aria-selected="${open}" go="open">Privacy</button></div><p><label for="f">${label}</label><input id="f"></p>`,
    );
  const { moves } = steer({ ...nickname, pages: { start: tab(false, 'Signature'), open: tab(true, 'Nickname') } });
  expect(moves).toEqual(["click getByRole('tab', { name: 'Privacy' })", 'own ""']);
});
