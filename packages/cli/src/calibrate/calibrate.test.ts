import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { writePage } from '@pw-heal/reporter/store/pages';
import { snapshotFromHtml } from '@pw-heal/strategies/snapshot/html';
import { basket, setUp } from '../ai/ai.fixture';
import { temporaryRoot } from '../output/folder.fixture';
import { calibrate } from './calibrate';
import { readCorpus } from './corpus';
import { formatCalibration } from './text';

const PAGES = {
  'old.html': '<h1>Order</h1><button id="pay-btn">Pay</button><button id="ship">Ship</button><a href="/a">Help</a>',
  'new.html': '<h1>Order</h1><button id="payButton">Pay</button><a href="/a">Help</a>',
};
const PAY = {
  name: 'pay',
  kind: 'id',
  locator: "page.locator('#pay-btn')",
  before: 'old.html',
  page: 'new.html',
  target: '#payButton',
};
const SHIP = { ...PAY, name: 'ship', kind: 'removed', locator: "page.locator('#ship')", target: null };

function corpusOf(cases: object[], files: Record<string, string> = {}, rest = {}, cwd = temporaryRoot()) {
  const all = { ...PAGES, 'corpus.json': JSON.stringify({ version: 1, cases, ...rest }), ...files };
  for (const [name, text] of Object.entries(all)) fs.writeFileSync(path.join(cwd, name), text);
  return { cwd, corpus: '.' };
}

describe('calibrate', () => {
  test.each([
    ['healed', PAY],
    ['healed', { ...PAY, target: 'a', also: ["page.getByText('Pay')"] }],
    ['wrong', { ...PAY, target: 'a' }],
    ['masked', { ...PAY, target: null }],
    ['refused', SHIP],
    ['missed', { ...SHIP, target: 'a' }],
    ['intact', { ...PAY, locator: "page.locator('a')", target: 'a' }],
  ])('calls a case %s by its label, with its baseline and without', async (verdict, entry) => {
    const { cases } = await calibrate(corpusOf([entry]));
    expect(cases).toMatchObject([
      { mode: 'warm', verdict },
      { mode: 'cold', verdict },
    ]);
  });

  test('gives precision and recall in all, by kind and by strategy, and names the mistakes', async () => {
    const mislabelled = { ...PAY, name: 'a \x1b[2J trap', kind: 'removed', target: null };
    const missed = [1, 2].map((n) => ({ ...SHIP, name: `miss ${n}`, kind: 'id', target: 'a' }));
    const result = await calibrate(corpusOf([PAY, mislabelled, SHIP, ...missed]));
    const { total, kinds, strategies, confidence } = result.warm;

    expect(total).toMatchObject({ cases: 5, repairs: 2, precision: 1 / 2, recall: 1 / 3 });
    expect(kinds).toMatchObject([
      { kind: 'id', precision: 1, recall: 1 / 3 },
      { kind: 'removed', precision: 0, recall: null, masked: 1, refused: 1 },
    ]);
    expect(strategies.filter(({ repairs }) => repairs)).toMatchObject([{ precision: 1 / 2, recall: 1 / 3 }]);
    expect(confidence).toMatchObject([{ proposals: 2, right: 1, observed: 1 / 2 }]);
    expect(formatCalibration(result, false)).toContain('masked with a baseline: a \\u001b[2J trap');
    expect(formatCalibration(result, false)).not.toContain('miss 1');
    expect(formatCalibration(result, true)).toContain('missed with a baseline: miss 1');
  });

  test('runs a case with no earlier page only without a baseline', async () => {
    const { warm, cold } = await calibrate(corpusOf([{ ...PAY, before: undefined }]));
    expect([warm.total.cases, cold.total.cases]).toEqual([0, 1]);
  });

  test('takes its threshold from the flag, and else from the settings', async () => {
    const options = corpusOf([PAY], { 'pw-heal.config.json': '{ "minConfidence": 1 }' });
    expect((await calibrate(options)).cold.total).toMatchObject({ missed: 1 });
    expect((await calibrate({ ...options, minConfidence: 0.5 })).cold.total).toMatchObject({ healed: 1 });
  });

  test('does not count an element for which no locator can be written', async () => {
    const files = {
      'old.html': `<i>A</i><i>B</i><i id="s">Paid</i><i>Due</i>`,
      'new.html': `<i>A</i><i>B</i><i>Paid</i><i>Due</i>`,
    };
    const entry = {
      ...PAY,
      locator: "page.locator('#s')",
      call: { check: 'to.have.text', expectedText: ['Paid'] },
      target: 'i:nth-child(3)',
    };
    const { cases } = await calibrate(corpusOf([entry], files));
    expect(cases[0]).toMatchObject({
      verdict: 'missed',
      reasons: [expect.stringContaining('no locator could be written')],
    });
  });
});

describe('calibrate --ai', () => {
  const page = (label: string) => basket(`<button class="primary">${label}</button>`);
  const files = { 'old.html': page('Checkout'), 'new.html': page('Proceed') };
  const entry = { ...PAY, locator: "page.getByRole('button', { name: 'Checkout' })", target: 'button' };

  test("credits the model's picks, which the setting alone does not ask for", async () => {
    const { root } = await setUp();
    const options = corpusOf([entry], { ...files, 'pw-heal.config.json': '{ "ai": { "enabled": true } }' }, {}, root);

    expect((await calibrate(options)).warm.total).toMatchObject({ missed: 1 });
    expect(fs.existsSync(path.join(root, '.pw-heal'))).toBe(false);
    expect((await calibrate({ ...options, ai: true })).warm.strategies.at(-1)).toMatchObject({
      strategy: 'ai',
      healed: 1,
    });
  });

  test('says so when a limit kept the model from being asked', async () => {
    const { root } = await setUp();
    const options = corpusOf([entry], { ...files, 'pw-heal.config.json': '{ "ai": { "maxCalls": 0 } }' }, {}, root);
    const { notices, warm } = await calibrate({ ...options, ai: true });
    expect([notices.join(), warm.total.missed]).toEqual([expect.stringContaining('maxCalls'), 1]);
  });

  test('stops without consent, rather than give figures that no model had a part in', async () => {
    const { root } = await setUp();
    vi.stubEnv('PW_HEAL_AI_CONSENT', '');
    await expect(calibrate({ ...corpusOf([entry], files, {}, root), ai: true })).rejects.toMatchObject({
      code: 'AI_UNAVAILABLE',
      message: expect.not.stringMatching(/\[\w+\]/),
    });
  });
});

describe('a corpus', () => {
  test("may use the reporter's page files and the project's test id attribute", async () => {
    const hash = 'a'.repeat(32);
    const entry = { ...PAY, page: `.pw-heal/run/pages/${hash}.json.gz`, target: "page.getByTestId('payButton')" };
    const options = corpusOf([entry], {}, { testIdAttribute: 'id' });
    writePage(options.cwd, 'run/pages', hash, snapshotFromHtml(PAGES['new.html']));
    expect((await calibrate(options)).warm.total).toMatchObject({ healed: 1 });
  });

  test.each([
    ['has no cases', [], {}],
    ['version', [PAY], { 'corpus.json': '{ "version": 2, "cases": [] }' }],
    ['JSON', [PAY], { 'corpus.json': '{' }],
    ['cases.0.target', [{ ...PAY, target: undefined }], {}],
    ['case "pay": its target matches nothing', [{ ...PAY, target: '#typo' }], {}],
    ['its locator matches nothing in new.html', [{ ...PAY, before: 'new.html' }], {}],
    ['click() does not make a locator', [{ ...PAY, locator: "page.locator('a').click()" }], {}],
    ['lost.html', [{ ...PAY, page: 'lost.html' }], {}],
    ['is not a captured page', [{ ...PAY, page: 'corpus.json' }], {}],
  ])('is refused with "%s"', async (cause, cases, files) => {
    await expect(calibrate(corpusOf(cases, files))).rejects.toMatchObject({
      code: 'BAD_CORPUS',
      message: expect.stringContaining(cause),
    });
  });

  test('ships with every kind of change', () => {
    const kinds = new Set([...readCorpus(path.join(__dirname, '../../../../corpus'))].map(({ kind }) => kind));
    expect([...kinds].sort().join(' ')).toBe(
      'ambiguous attribute class frame id intact list regression removed role shadow structure testid text xpath',
    );
  });
});
