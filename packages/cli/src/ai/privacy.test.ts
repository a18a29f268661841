import { describe, expect, it, vi } from 'vitest';
import { basket, button, decisionOn, KEY, reworded, setUp } from './ai.fixture';
import { createRedactor } from './redact';

// In pieces, so that secret scanners do not take them for real ones.
const SECRETS = [
  'jane.doe@example.com',
  '4111 1111 1111 1111',
  '4111-1111-1111-1111',
  '+1 (415) 555-0132',
  '020 7946 0958',
  'DE89 3704 0044 0532 0130 00',
  ['sk', 'live', 'abcdefghijklmnop'].join('_'),
  ['ghp', 'abcdefghijklmnopqrstuvwxyz'].join('_'),
  ['AKIA', 'ABCDEFGHIJKLMNOP'].join(''),
  ['eyJhbGciOiJub25lIn0', 'eyJzdWIiOiJqYW5lIn0', 'abc'].join('.'),
  '9f86d081884c7d659a2feaa0c55ad015',
  '123e4567-e89b-12d3-a456-426614174000',
];

const around = (above, attributes = '', locator = button('Checkout'), url = undefined) => {
  const page = (label, more = '') => basket(`<button class="primary" ${more}>${label}</button>`, above);
  return decisionOn(page('Checkout'), page('Proceed', attributes), locator, {}, url);
};

async function sentFor(decision, settings = {}, prepare = () => {}) {
  const setup = await setUp();
  prepare(setup);
  await setup.reconsider(decision, settings);
  expect(setup.server.requests).toHaveLength(1);
  return setup.server.requests[0].raw + setup.stored();
}

describe('redaction', () => {
  const redact = createRedactor([], []);
  it.each(SECRETS)('takes all of %s', (secret) => expect(redact(`See ${secret} here`)).toMatch(/^See ‹\w+› here$/));

  it.each([
    ['Password: hunter2', 'hunter2'],
    ['Your password is hunter2', 'hunter2'],
    ['input[value="hunter2"]', 'hunter2'],
    ['https://jane:hunter2@localhost/a', 'hunter2'],
    ['/reset?code=hunter2&next=1', 'hunter2'],
    ['/reset?hunter2', 'hunter2'],
    ['Bearer hunter2hunter', 'hunter2'],
    ['jane\u200b.doe@exam\u200bple.com', 'jane'],
  ])('cleans %s', (text, secret) => expect(redact(text)).not.toContain(secret));

  it.each([
    'Forgot your password?',
    'Order 1003',
    'Total $1,299.00',
    '2031-05-04',
    'shipping-address-line-2',
    'confirmOrderButton',
    'Basic information',
  ])('leaves %s', (text) => expect(redact(text)).toBe(text));
});

it('hides a known value in any case: a short one as a word, a long one with all of the word that holds it', () => {
  const redact = createRedactor(['Ann', 'swordfish', 'fish supper'], []);
  expect(redact('ANN plans: my-Swordfish2, swordfish supper!')).toBe('‹redacted› plans: ‹redacted›, ‹redacted›!');
});

describe('a request', () => {
  it.each(SECRETS)('holds no %s from the text, the attributes or the locator', async (secret) => {
    const locator = [...button('Checkout'), { method: 'describe', arg: secret }];
    const sent = await sentFor(around(`<p>For ${secret}</p>`, `data-owner="${secret}"`, locator));
    expect(sent).not.toContain(secret.slice(0, 9));
    expect(sent).not.toContain(secret.slice(-9));
  });

  it('holds no secret that a cut or a split into text nodes would disguise', async () => {
    const sent = await sentFor(
      around(`<p>${'word '.repeat(14)}jane.doe@example.com</p><p>joe.bloggs<!---->@<!---->example.com</p>`),
    );
    expect(sent).not.toMatch(/jane|bloggs/);
  });

  it('holds no host, query or address from the URL', async () => {
    const sent = await sentFor(
      around('<p>Hi</p>', '', button('Checkout'), 'https://intranet.test/u/jane%40example.com/cart?s=hunter#t=hunter'),
    );
    expect(sent).not.toMatch(/intranet|jane|hunter/);
  });

  it('holds no address that a pattern in the locator escapes', async () => {
    const locator = [
      ...button('Checkout'),
      { method: 'filter', options: { hasNotText: { regex: 'jane\\.doe@example\\.com', flags: '' } } },
    ];
    expect(await sentFor(around('<p>Hi</p>', '', locator))).not.toMatch(/jane|example/);
  });

  it('holds no typed value, even one that the locator spells out', async () => {
    const locator = [...button('Checkout'), { method: 'describe', arg: 'for Wilhelmina' }];
    const decision = around('<p>Wilhelmina said hello</p>', '', locator);
    decision.search.problem.typed = ['Wilhelmina'];
    expect(await sentFor(decision)).not.toMatch(/Wilhelmina/);
  });

  it('holds no secret from the environment', async () => {
    const sent = await sentFor(around(`<p>swordfish ${KEY}</p>`), {}, () => vi.stubEnv('E2E_PASSWORD', 'swordfish'));
    expect(sent).not.toMatch(new RegExp(`swordfish|${KEY}`));
  });

  it("holds nothing that the user's patterns and selectors match, even if only the baseline matches", async () => {
    const page = (label, name) =>
      basket(`<button class="primary">${label}</button>`, `<p>MRN-4471</p><p class="${name}"><b>Ada Quill</b></p>`);
    const decision = decisionOn(page('Checkout', 'patient'), page('Proceed', 'person'), button('Checkout'));
    expect(await sentFor(decision)).toMatch(/MRN-4471.*Ada Quill/);
    const redact = { patterns: ['mrn-\\d+'], selectors: ['.patient'] };
    expect(await sentFor(decision, { redact })).not.toMatch(/MRN|Quill/);
  });

  it('is not sent at all when a selector cannot be matched', async () => {
    const { open, notices } = await setUp();
    expect(await open({ redact: { selectors: ['div[['] } })).toBeUndefined();
    expect(notices).toEqual([expect.stringContaining('AI_BAD_SELECTOR')]);
  });

  it('stays small on a wordy page', async () => {
    const { reconsider, server } = await setUp();
    const words = (i) => `Item ${i} ${'with a long description '.repeat(20)}`;
    const html = Array.from(
      { length: 30 },
      (_, i) => `<section><h2>${words(i)}</h2><p>${words(i)}</p><button>Buy</button></section>`,
    );
    await reconsider(decisionOn(undefined, html.join(''), button('Buy')));
    expect(server.requests[0].raw.length).toBeLessThan(7000);
  });

  it.each(['anthropic', 'openai'])('to %s is exactly its preview, which needs no key or consent', async (provider) => {
    const { open, reconsider, server, stored } = await setUp(provider);
    const variable = `${provider.toUpperCase()}_API_KEY`;
    vi.stubEnv(variable, '').stubEnv('PW_HEAL_AI_CONSENT', '');
    const ai = await open({ provider }, { ai: undefined, preview: true });
    const decision = reworded();
    expect(await ai.reconsider(decision, 0.8)).toBe(decision);
    await ai.reconsider(reworded(), 0.8);
    expect([server.requests, stored()]).toEqual([[], '']);

    vi.stubEnv(variable, KEY).stubEnv('PW_HEAL_AI_CONSENT', provider);
    await reconsider(decision);
    expect(ai.previews().map(({ body }) => JSON.stringify(body))).toEqual([server.requests[0].raw]);
  });
});
