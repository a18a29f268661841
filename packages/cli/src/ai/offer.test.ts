import { describe, expect, it } from 'vitest';
import { picks } from '../../../../test/support/provider';
import { basket, button, decisionOn, reworded, setUp } from './ai.fixture';

const visible = { call: { action: 'expect', check: 'to.be.visible', strict: true } };
const primary = (label, more = '') => basket(`<button class="primary" ${more}>${label}</button>`);
const rows = (...names) =>
  `<ul>${names.map((name) => `<li><span>${name}</span><button id="drop-${name}">Remove</button></li>`).join('')}</ul>`;
const agreeable = () => ({ text: '{"choice":"1","sure":true}' });

describe('a pick', () => {
  it('lifts a label reworded with no word in common over 0.8, and not over 0.9', async () => {
    const { reconsider } = await setUp();
    const unsure = reworded();
    expect(unsure.best.confidence).toBeLessThan(0.8);
    const { kind, diagnosis, best } = await reconsider(unsure);
    expect([kind, diagnosis, best.strategy, best.confidence]).toEqual(['repair', 'no_match', 'ai', 0.85]);
    expect(best.elements[0].content).toEqual(['Proceed']);
  });

  it('stays for review when the model is not sure', async () => {
    const { reconsider, server } = await setUp();
    server.answer(picks('Proceed', false));
    const { best } = await reconsider(reworded());
    expect(best.strategy).toBe('ai');
    expect(best.confidence).toBeLessThan(0.8);
  });

  it('stays for review when the evidence clearly prefers another element', async () => {
    const { open, server } = await setUp();
    server.answer(picks('Wishlist'));
    const after = basket('<button class="primary">Quick checkout</button><button class="primary">Wishlist</button>');
    const ai = await open();
    const exactly = [{ method: 'getByRole', arg: 'button', options: { name: 'Checkout', exact: true } }];
    const { best } = await ai.reconsider(decisionOn(primary('Checkout'), after, exactly), 0.8);
    expect(best).toMatchObject({ strategy: 'ai', confidence: 0.6 });
  });

  it('among several matches that read the same stays for review without a baseline', async () => {
    const { reconsider, server } = await setUp();
    server.answer(picks('id=drop-Pears'));
    const unsure = decisionOn(undefined, rows('Apples', 'Pears'), button('Remove'));
    expect(unsure.kind).toBe('refusal');
    const { kind, diagnosis, best } = await reconsider(unsure);
    expect([kind, diagnosis, best.elements[0].attrs.id]).toEqual(['repair', 'ambiguous', 'drop-Pears']);
    expect(best.confidence).toBeLessThan(0.8);
  });

  it('of "none" changes nothing', async () => {
    const { reconsider, server, notices } = await setUp();
    server.answer(picks('Nothing like it'));
    const unsure = reworded();
    expect(await reconsider(unsure)).toBe(unsure);
    expect([server.requests.length, notices]).toEqual([1, []]);
  });
});

describe('the model is not asked', () => {
  const message = (text) => basket(`<p class="notice" role="status">${text}</p>`);
  it.each([
    [
      'about a confident repair',
      () => decisionOn(primary('Pay', 'id="pay"'), primary('Pay'), [{ method: 'locator', arg: '#pay' }]),
    ],
    ['when the element is gone', () => decisionOn(primary('Checkout'), basket(''), button('Checkout'))],
    ['about an opposite', () => decisionOn(primary('Export CSV'), primary('Import CSV'), button('Export CSV'))],
    [
      'about a disabled element',
      () => decisionOn(primary('Checkout'), primary('Proceed', 'disabled'), button('Checkout')),
    ],
    ['about a hidden element', () => decisionOn(primary('Checkout'), primary('Proceed', 'hidden'), button('Checkout'))],
    ['about duplicates', () => decisionOn(undefined, rows('Apples', 'Apples'), button('Remove'))],
    [
      'about a reworded message that is the asserted fact',
      () =>
        decisionOn(
          message('Order placed'),
          message('Awaiting review'),
          [{ method: 'getByText', arg: 'Order placed' }],
          visible,
        ),
    ],
    [
      'about an element that was there before as something else',
      () =>
        decisionOn(
          basket('<button>Checkout</button><button>Proceed</button>'),
          basket('<button>Proceed</button>'),
          button('Checkout'),
        ),
    ],
    [
      'when the app has failed',
      () =>
        decisionOn(primary('Checkout'), primary('Proceed'), button('Checkout'), {
          health: { errors: ['TypeError: x is undefined'], failedRequests: ['GET /api/cart 500'], pendingRequests: [] },
        }),
    ],
  ])('%s', async (_, make) => {
    const { reconsider, server } = await setUp();
    server.answer(agreeable);
    const decision = make();
    expect(await reconsider(decision)).toBe(decision);
    expect(server.requests).toEqual([]);
  });

  it.each([
    'element_gone',
    'content_changed',
    'wrong_page',
    'app_error',
    'hidden_or_disabled',
    'too_slow',
    'assertion_failed',
  ])('about %s, however good the candidates', async (diagnosis) => {
    const { reconsider, server } = await setUp();
    const { search, candidates } = reworded();
    const refusal = { kind: 'refusal', diagnosis, reasons: [], search, candidates };
    expect(await reconsider(refusal)).toBe(refusal);
    expect(server.requests).toEqual([]);
  });

  it('about an element that another locator uses', async () => {
    const { reconsider, server } = await setUp();
    const working = [[{ method: 'locator', arg: '#drop-Apples' }]];
    await reconsider(decisionOn(undefined, rows('Apples', 'Pears'), button('Remove'), { working }));
    expect(server.requests[0].question.candidates.map(({ names }) => names)).toEqual([['id=drop-Pears']]);
  });
});
