import { describe, expect, test } from 'vitest';
import { brief, caseOf, CHECK, FILL, hasCount, hasText, THRESHOLD, VISIBLE, type Story } from '../case.fixture';
import { decide } from './decide';

const page = (body: string) =>
  `<nav><a href="/">Home</a> <a href="/help">Help</a></nav><main><h1>Orders</h1><p>Everything that was sold this week.</p>${body}</main>`;
const rows = (ids: number[], button: (id: number) => string) =>
  `<table>${ids.map((id) => `<tr><td>${id}</td><td>${button(id)}</td></tr>`).join('')}</table>`;
const items = (attributes: string, names = ['Mug', 'Apron', 'Spoon']) =>
  `<ul>${names.map((name) => `<li ${attributes}>${name}</li>`).join('')}</ul>`;
const frame = (attributes: string, html: string) => `<iframe ${attributes} srcdoc='${html}'></iframe>`;
const shadow = (html: string) => `<x-pager><template shadowrootmode="open">${html}</template></x-pager>`;
const HEALTHY = { errors: [], failedRequests: [], pendingRequests: [] };

/** The old locator, the page's body before and after, and whatever else the story needs. */
type Row = [title: string, locator: string, before: string | undefined, after: string, rest?: Partial<Story>];

function run(...[, locator, before, after, rest]: Row) {
  const { problem, answer } = caseOf({ locator, before: before && page(before), after: page(after), ...rest });
  const decision = decide(problem);
  const repair = decision.kind === 'repair' && decision.best.confidence >= THRESHOLD ? decision.best : undefined;
  return { decision, repair, repaired: brief(repair?.elements ?? []), answer: brief(answer) };
}

const each = (table: Row[]) => test.each(table.map((row) => [row[0], row] as const));

function repairs(table: Row[], strategy?: string) {
  each(table)('repairs %s', (_, row) => {
    const { repair, repaired, answer } = run(...row);
    expect(repaired).toEqual(answer);
    expect(repair?.reasons.length).toBeGreaterThan(0);
    if (strategy) expect(repair?.strategy).toBe(strategy);
  });
}

describe('attribute_match', () => {
  repairs(
    [
      [
        'an id in another case',
        "locator('#submit-btn')",
        '<button id="submit-btn">Go</button>',
        '<button>Print</button><button id="submitButton" data-answer>Go</button>',
      ],
      [
        'a test id, without a baseline',
        "getByTestId('apply-coupon')",
        undefined,
        '<button>Print</button><button data-testid="applyCoupon" data-answer>Apply</button>',
      ],
      [
        'a link by its address',
        "locator('.invoices')",
        '<a class="invoices" href="/invoices">Invoices</a>',
        '<a href="/invoices" data-answer>Invoices</a><a href="/tax">Tax</a>',
      ],
    ],
    'attribute_match',
  );
});

describe('text_match', () => {
  repairs(
    [
      [
        'a synonym',
        "getByRole('button', { name: 'Sign in' })",
        '<button>Sign in</button><button>Sign up</button>',
        '<button data-answer>Log in</button><button>Sign up</button>',
      ],
      [
        'a synonym, without a baseline',
        "getByRole('button', { name: 'Sign in' })",
        undefined,
        '<button data-answer>Log in</button><button>Sign up</button>',
      ],
      [
        'a generated class by its caption',
        "locator('.css-1k9xq2m')",
        '<button class="css-1k9xq2m">Load more</button>',
        '<button>Print</button><button class="css-7hd03pz" data-answer>Load more</button>',
      ],
      [
        'a generated class by describe(), without a baseline',
        "locator('.css-1k9xq2m').describe('Load more')",
        undefined,
        '<button>Print</button><button class="css-7hd03pz" data-answer>Load more</button>',
      ],
    ],
    'text_match',
  );
});

describe('structural_match', () => {
  repairs(
    [
      [
        'a class in another convention, without a baseline',
        "locator('.cart-badge')",
        undefined,
        '<span class="Cart__badge" data-answer>2</span><span class="Cart__title">Cart</span>',
        { call: hasText('2') },
      ],
    ],
    'structural_match',
  );
});

describe('anchor_match', () => {
  repairs(
    [
      [
        'rows by the heading over them, without a baseline',
        "locator('table.orders tbody tr')",
        undefined,
        rows([1001, 1002, 1003], () => 'Paid').replaceAll('<tr>', '<tr data-answer>'),
        { call: hasCount(3) },
      ],
    ],
    'anchor_match',
  );
  repairs([
    [
      'a bare field by the text beside it',
      "locator('#f17')",
      '<div><b>Weight</b><input id="f17"></div><div><b>Height</b><input id="f18"></div>',
      '<div><b>Height</b><input></div><div><b>Weight</b><input data-answer></div>',
      { call: FILL },
    ],
    [
      'one of several equal buttons by its row',
      "locator('#b2')",
      rows([1001, 1002, 1003], (id) => `<button id="b${id - 1000}">Edit</button>`),
      rows([1002, 1003, 1001], (id) => `<button ${id === 1002 ? 'data-answer' : ''}>Edit</button>`),
    ],
  ]);
});

describe('each kind of change', () => {
  repairs([
    [
      'a changed role',
      "getByRole('link', { name: 'Archive' })",
      '<a href="#">Archive</a>',
      '<button data-answer>Archive</button>',
    ],
    [
      'a new wrapper',
      "locator('main > button')",
      '<button>Archive</button>',
      '<div><button data-answer>Archive</button><button>Print</button></div>',
    ],
    [
      'an XPath',
      "locator('//main/div[1]/input')",
      '<div><input placeholder="Customer"></div>',
      '<form><input placeholder="Date"><input placeholder="Customer" data-answer></form>',
      { call: FILL },
    ],
    [
      'a list, as a list',
      "locator('.item')",
      items('class="item"'),
      items('class="entry" data-answer'),
      { call: hasCount(3) },
    ],
    [
      'a locator that now matches two',
      "getByRole('button', { name: 'Save' })",
      '<button>Save</button>',
      '<button>Save draft</button><button data-answer>Save</button>',
    ],
    [
      'a renamed frame',
      "frameLocator('#pay').getByLabel('Card')",
      frame('id="pay"', '<label>Card <input></label>'),
      frame('id="payment"', '<label>Card <input data-answer></label>'),
      { call: FILL },
    ],
    [
      'a change in a shadow root',
      "locator('x-pager .next')",
      shadow('<button class="prev">Back</button><button class="next">Next</button>'),
      shadow('<button>Back</button><button data-answer>Next</button>'),
    ],
    [
      'only to an element that supports the action',
      "locator('#coupon')",
      '<input id="coupon" aria-label="Coupon">',
      '<h2 id="coupon-title">Coupon</h2><input id="coupon-field" aria-label="Coupon" data-answer>',
      { call: FILL },
    ],
  ]);
});

describe('the shared rules', () => {
  each([
    [
      'cannot take the action',
      "locator('#gift-wrap')",
      '<label><input type="checkbox" id="gift-wrap"> Gift wrap</label>',
      '<p id="giftWrap">Gift wrap</p>',
      { call: CHECK },
    ],
    [
      'has an equal',
      "locator('#archive')",
      '<button id="archive">Archive</button>',
      '<div><button>Archive</button></div><div><button>Archive</button></div>',
    ],
    [
      'has an equal, without a baseline',
      "locator('#save-btn')",
      undefined,
      '<button class="save">Save</button><button class="save">Save</button>',
    ],
    [
      'was there before as something else',
      "locator('#export-csv')",
      '<button id="export-csv">Export CSV</button><button id="export-all">Export all CSV</button>',
      '<button id="export-all">Export all CSV</button>',
    ],
    [
      'belongs to a working locator',
      "locator('#save-btn')",
      undefined,
      '<button id="saveButton">Save</button>',
      { working: ["locator('#saveButton')"] },
    ],
    [
      'is in another record',
      "getByRole('row', { name: '1003' }).locator('.edit')",
      rows([1002, 1003], () => '<button class="edit">Edit</button>'),
      rows([1002, 1004], () => '<button class="edit">Edit</button>'),
    ],
    [
      'is in another record, without a baseline',
      "getByRole('row', { name: '1003' }).locator('.edit')",
      undefined,
      rows([1002], () => '<button class="edit">Edit</button>'),
    ],
    [
      "has another record's id, without a baseline",
      "getByTestId('edit-1003')",
      undefined,
      rows([1002], (id) => `<button data-testid="edit-${id}">Edit</button>`),
    ],
    [
      'is a shorter list',
      "locator('.item')",
      items('class="item"'),
      items('class="list-item"', ['Mug', 'Apron']),
      { call: hasCount(3) },
    ],
    [
      'gives a different number',
      "getByText('3 orders shipped')",
      '<p>3 orders shipped</p>',
      '<p>2 orders shipped</p>',
      { call: VISIBLE },
    ],
    [
      'negates the fact',
      "getByText('Order was shipped')",
      '<p>Order was shipped</p>',
      '<p>Order was not shipped</p>',
      { call: VISIBLE },
    ],
    [
      'states the opposite',
      "getByText('Alerts enabled')",
      '<p>Alerts enabled</p>',
      '<p>Alerts disabled</p>',
      { call: VISIBLE },
    ],
    [
      'does the opposite',
      "getByRole('button', { name: 'Approve order' })",
      '<button id="act">Approve order</button>',
      '<button id="act">Reject order</button>',
    ],
    [
      'is an error in place of a success',
      "locator('.alert-success')",
      '<p class="alert alert-success">Order saved</p>',
      '<p class="alert alert-danger">Saving failed</p>',
      { call: VISIBLE },
    ],
    [
      'is an error, without a baseline',
      "locator('#result-message')",
      undefined,
      '<p id="resultMessage" class="error">Saving failed</p>',
      { call: VISIBLE },
    ],
  ])('leave alone an element that %s', (_, row) => {
    expect(run(...row).repaired).toEqual([]);
  });
});

describe('diagnoses', () => {
  const SHIP = "getByRole('button', { name: 'Ship' })";
  const ship = '<button>Ship</button>';
  const total = (id: string, amount: string) => `<p>Total <b id="${id}">${amount}</b></p>`;
  const signIn = '<h1>Sign in</h1><form><input name="user"><input type="password"><button>Sign in</button></form>';
  const table: [diagnosis: string, evidence: string, ...Row][] = [
    ['element_gone', 'Ship', 'a removed control', SHIP, ship, ''],
    ['no_match', 'no baseline', 'a removed control without a baseline', SHIP, undefined, ''],
    [
      'content_changed',
      '$60.00',
      'a changed amount',
      "locator('#total')",
      total('total', '$56.00'),
      total('order-total', '$60.00'),
      { call: hasText('$56.00') },
    ],
    ['wrong_page', 'sign-in', 'a sign-in page', SHIP, ship, '', { after: signIn }],
    ['wrong_page', 'Not Found', 'an error page', SHIP, undefined, '', { after: '<h1>404 Not Found</h1>' }],
    [
      'wrong_page',
      '/blog',
      'another route',
      SHIP,
      ship,
      '',
      { after: `<h1>News</h1>${ship.replace('Ship', 'Share')}`, urls: ['http://app/orders', 'http://app/blog'] },
    ],
    [
      'app_error',
      'could not be loaded',
      'an error message',
      SHIP,
      ship,
      '<p role="alert">Orders could not be loaded</p>',
    ],
    [
      'app_error',
      'TypeError',
      'a page error',
      SHIP,
      ship,
      '',
      { health: { ...HEALTHY, errors: ['TypeError: x is undefined'] } },
    ],
    [
      'app_error',
      '500',
      'a failed request',
      SHIP,
      ship,
      '',
      { health: { ...HEALTHY, failedRequests: ['GET /api/orders 500'] } },
    ],
    ['hidden_or_disabled', 'hidden', 'a hidden control', SHIP, ship, '<button hidden>Ship</button>'],
    ['hidden_or_disabled', 'disabled', 'a disabled control', SHIP, ship, '<button disabled>Ship</button>'],
    [
      'hidden_or_disabled',
      'disabled',
      'a renamed and disabled control',
      "locator('#ship')",
      '<button id="ship">Ship</button>',
      '<button disabled>Ship</button>',
    ],
    [
      'too_slow',
      '/api/orders',
      'a pending request',
      SHIP,
      ship,
      '',
      { health: { ...HEALTHY, pendingRequests: ['GET /api/orders'] } },
    ],
    ['too_slow', 'loading', 'a spinner', SHIP, ship, '<p>Loading…</p>'],
    [
      'too_slow',
      'timed out',
      'a value that came late',
      "locator('#total')",
      undefined,
      total('total', '$56.00'),
      { call: hasText('$56.00') },
    ],
    [
      'assertion_failed',
      'expected value',
      'a wrong value',
      "locator('#total')",
      total('total', '$56.00'),
      total('total', '$60.00'),
      { call: hasText('$56.00') },
    ],
    [
      'assertion_failed',
      'gone',
      'a failed absence check',
      SHIP,
      undefined,
      ship,
      { call: { ...VISIBLE, isNot: true } },
    ],
    [
      'ambiguous',
      'never repaired',
      'a query',
      SHIP,
      ship,
      `${ship}<button>Ship all</button>`,
      { call: { action: 'isVisible', strict: true } },
    ],
    ['ambiguous', 'identical copies', 'a control that is rendered twice', SHIP, ship, ship + ship],
  ];

  test.each(table.map(([diagnosis, evidence, ...row]) => [row[0], diagnosis, evidence, row] as const))(
    '%s is refused as %s, with its evidence',
    (_, diagnosis, evidence, row) => {
      const { decision } = run(...row);
      expect([decision.kind, decision.diagnosis]).toEqual(['refusal', diagnosis]);
      expect(decision.kind === 'refusal' && decision.reasons.join()).toContain(evidence);
    },
  );

  test.each([
    ['no_match', "locator('#ship')", '<button data-answer>Ship</button>'],
    ['ambiguous', "locator('main button')", '<button>Print</button><button id="ship" data-answer>Ship</button>'],
    [
      'wrong_element',
      "locator('main button').first()",
      '<button>Print</button><button id="ship" data-answer>Ship</button>',
    ],
  ])('a locator that is at fault is repaired as %s', (diagnosis, locator, after) => {
    const { decision, repaired, answer } = run('', locator, '<button id="ship">Ship</button>', after);
    expect([decision.diagnosis, repaired]).toEqual([diagnosis, answer]);
  });
});
