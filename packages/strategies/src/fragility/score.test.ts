import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Locator } from '../locator/link';
import { scoreFragility } from './score';
import { HOLE } from './subject';
import type { RuleId } from './weights';

type Case = string | Locator;

const toLocator = (one: Case): Locator => (typeof one === 'string' ? [{ method: 'locator', arg: one }] : one);
const role = (arg: string, name?: string): Locator => [{ method: 'getByRole', arg, options: name ? { name } : {} }];
const text = (arg: string): Locator => [{ method: 'getByText', arg }];
const testId = (arg: string): Locator => [{ method: 'getByTestId', arg }];
const score = (one: Case) => scoreFragility(toLocator(one)).score;
const ruleIds = (one: Case) => scoreFragility(toLocator(one)).rules.map(({ id }) => id);

const CASES: Record<RuleId, { invalid: Case[]; valid: Case[] }> = {
  'invalid-selector': {
    invalid: ['button[', '//div[', '/html/body', ''],
    valid: ['a[href="]"]', 'my=engine', `a[${HOLE}`, 'text=a ('],
  },
  'absolute-xpath': { invalid: ['xpath=/html/body/div', '//body/div[2]'], valid: ['//body//button', '//form/button'] },
  xpath: { invalid: ['//button', 'xpath=.//a'], valid: ['..', 'a[href="//x"]'] },
  'generated-class': {
    invalid: ['.css-1x2y3z', '//a[@class="btn jss12"]'],
    valid: ['[class*="Button_root__"]', '[title=".css-1x2y3z"]', `.css-${HOLE}`],
  },
  'generated-id': {
    invalid: ['#mui-123', 'aria-ref=e2', '[id=":r1:"]', 'id=ember12', 'label[for="mui-1"]'],
    valid: ['#email', `#row-${HOLE}`, testId('row-12')],
  },
  'utility-class': { invalid: ['.mt-4', '.md\\:flex'], valid: ['.text-editor'] },
  'styling-class': {
    invalid: ['.card', '[class^="card"]', 'a:not(.active)'],
    valid: ['.js-save', '.mt-4', 'text=a.card'],
  },
  'inline-style': { invalid: ['div[style*="display: block"]'], valid: ['[data-style]'] },
  position: {
    invalid: [
      'li:nth-child(2)',
      'li:first-child',
      '//li[1]',
      'li >> nth=2',
      ':nth-match(a, 2)',
      [...role('row'), { method: 'nth', arg: HOLE }],
    ],
    valid: ['li >> nth=0', 'text=:nth-child(2)'],
  },
  'first-or-last': {
    invalid: [[...role('row'), { method: 'first' }], 'li >> nth=-1', '(//li)[1]'],
    valid: ['li >> nth=1'],
  },
  'parent-hop': { invalid: ['text=Name >> ..', '//a/ancestor::tr'], valid: ['tr:has(a)'] },
  structure: {
    invalid: ['ul > li', 'label + input', '//ul/li'],
    valid: ['ul li', '//ul//li', 'a >> b', '[title="a > b"]'],
  },
  'long-chain': {
    invalid: ['main section ul li'],
    valid: ['main ul li', [{ method: 'frameLocator', arg: 'main iframe' }, ...role('row'), ...role('link')]],
  },
  'bare-tag': {
    invalid: ['button', 'div:has-text("Total")', '#cart span', 'input:visible'],
    valid: ['body', '#cart input', 'app-cart', 'a[href]', HOLE],
  },
  'unnamed-role': {
    invalid: [role('button')],
    valid: [role('dialog'), role('button', 'Save'), [...testId('row'), ...role('button')]],
  },
  'layout-selector': { invalid: ['input:right-of(:text("Name"))'], valid: ['input:visible'] },
  'volatile-text': {
    invalid: [text('$19.99'), text('3 items'), role('link', 'Cart (2)'), text('Jan 5, 2024'), text('2 hours ago')],
    valid: [
      text('Step 2'),
      text(`${HOLE} items`),
      text('text 2 market'),
      [{ method: 'getByText', arg: { regex: '3 items', flags: '' } }],
    ],
  },
  'long-text': {
    invalid: [text('Your order has been placed and will be on its way very soon')],
    valid: [text('Order placed')],
  },
  'markup-attribute': {
    invalid: ['#save', 'input[name="q"]'],
    valid: ['[data-testid="a"]', '[data-qa=a]', '[aria-label="Close"]'],
  },
  'raw-css': {
    invalid: ['app-cart', '[role=dialog]', '[aria-label=Close]'],
    valid: ['[data-testid=a]', 'iframe', [{ method: 'getByPlaceholder', arg: 'Name' }]],
  },
  'text-only': {
    invalid: [text('Save'), 'text=Save'],
    valid: [[...role('dialog'), ...text('Save')], [{ method: 'getByLabel', arg: 'Name' }]],
  },
};

describe.each(Object.entries(CASES))('%s', (id, { invalid, valid }) => {
  test.each(invalid.map((one) => [one]))('applies to %j', (one) => expect(ruleIds(one)).toContain(id));
  test.each(valid.map((one) => [one]))('leaves %j alone', (one) => expect(ruleIds(one)).not.toContain(id));
});

test('a test id and a role with a name score 0', () => {
  expect([testId('save'), role('button', 'Save'), [...testId('cart'), ...role('link', 'Pay')]].map(score)).toEqual([
    0, 0, 0,
  ]);
});

test("the project's own test id attribute is as good as the default", () => {
  expect(scoreFragility(toLocator('[data-hook=save]'), 'data-hook').score).toBe(0);
  expect(scoreFragility(testId('save'), 'data-hook').score).toBe(0);
});

test('scores rise from text through ids and classes to copied paths', () => {
  const scores = [text('Save'), '#save', '.save', 'form > .save', '.css-1x2y3z', 'xpath=/html/body/div[2]/a'].map(
    score,
  );
  expect(scores).toEqual([...new Set(scores)].sort((a, b) => a - b));
});

test('a locator inside a filter counts', () => {
  expect(ruleIds([...role('row'), { method: 'filter', options: { has: toLocator('.jss4') } }])).toEqual([
    'generated-class',
  ]);
});

test('any selector gets a score from 0 to 100', () => {
  fc.assert(fc.property(fc.string(), (selector) => score(selector) >= 0 && score(selector) <= 100));
});
