import { describe, expect, test } from 'vitest';
import { MODEL } from '../model/model';
import { snapshotFromHtml } from '../snapshot/html';
import { readPage } from '../snapshot/page';
import { changeBetween } from './change';
import { compareEffects } from './compare';
import type { Effect } from './effect';

const effect = (more: Partial<Effect>): Effect => ({ requests: [], otherRequests: [], events: [], ...more });
const calls = (...requests: string[]) => ({ requests });
const changed = (before: string, after: string) => ({
  change: changeBetween(readPage(snapshotFromHtml(before)), readPage(snapshotFromHtml(after))),
});

function outcome(old: Partial<Effect>, now: Partial<Effect>) {
  const verdict = compareEffects(effect(old), effect(now), MODEL.effect);
  if (verdict.kind === 'different') return 'different';
  return verdict.weight >= 2.5 ? 'same' : verdict.weight <= -1 ? 'unlike' : 'open';
}

describe('requests', () => {
  const elsewhere = (request: string) => ({ otherRequests: [request] });
  test.each<[string, string, Partial<Effect>, Partial<Effect>]>([
    ['same', 'the same write', calls('POST /api/orders'), calls('POST /api/orders')],
    ['same', 'a new version of the API', calls('PUT /api/orders/*'), calls('PATCH /api/v2/orders/*')],
    ['same', 'tracking that is new', calls('POST /api/orders'), calls('POST /api/orders', 'POST /analytics/collect')],
    ['different', 'another write', calls('POST /api/invoices/send'), calls('POST /api/invoices/preview')],
    ['different', 'another method', calls('POST /api/orders/*'), calls('DELETE /api/orders/*')],
    ['different', 'a write more', calls('POST /api/save'), calls('POST /api/save', 'POST /api/publish')],
    ['different', 'a write where there was none', {}, calls('DELETE /api/orders/*')],
    ['different', 'no write where there was one', calls('POST /api/orders'), {}],
    ['different', 'another read', calls('GET /api/orders'), calls('GET /api/help')],
    ['open', 'a read that is now cached', calls('GET /api/orders'), {}],
    ['open', 'a write that came a step later', calls('POST /api/draft'), elsewhere('POST /api/draft')],
    ['open', 'a write that the guard kept from coming', calls('POST /api/orders'), { isCutShort: true }],
    ['open', 'one address for every operation', calls('POST /graphql'), calls('POST /graphql')],
    [
      'open',
      'a request that other steps make too',
      { ...calls('GET /poll'), ...elsewhere('GET /poll') },
      calls('GET /poll'),
    ],
    [
      'open',
      'an API that has moved as a whole',
      { ...calls('POST /a/save'), ...elsewhere('GET /a/list') },
      { ...calls('POST /b/store'), ...elsewhere('GET /b/all') },
    ],
  ])('are %s with %s', (expected, _, old, now) => expect(outcome(old, now)).toBe(expected));
});

test.each<[string, string, Partial<Effect>, Partial<Effect>]>([
  ['same', 'a key in another spelling', { keys: ['first_name'] }, { keys: ['customer.firstName'] }],
  ['different', "another field's key", { keys: ['billing.city'] }, { keys: ['shipping.city'] }],
  ['open', 'a key that no request has carried yet', { keys: ['phone'] }, {}],
  ['different', 'a download that is missing', { events: ['download'] }, {}],
])('an effect is %s with %s', (expected, _, old, now) => expect(outcome(old, now)).toBe(expected));

describe("the page's response", () => {
  const list = (...names: string[]) => `<ul>${names.map((name) => `<li>${name}</li>`).join('')}</ul>`;
  const all = list('Rye flour', 'Rock salt', 'Oat flakes', 'Cane sugar');
  const filtered = changed(all, list('Rye flour'));

  test('lists what came, went and moved', () => {
    expect(filtered.change).toMatchObject({
      removed: ['Rock salt', 'Oat flakes', 'Cane sugar'],
      parts: { record: -3 },
    });
    expect(changed(list('Rye', 'Oats'), list('Oats', 'Rye')).change.moved).toEqual(['Oats', 'Rye']);
  });

  test('is the same when the same rows go', () => expect(outcome(filtered, filtered)).toBe('same'));

  test('is unlike it when a dialog opens instead', () => {
    expect(outcome(filtered, changed(all, `${all}<div role="dialog"><h2>Help</h2><button>Close</button></div>`))).toBe(
      'unlike',
    );
  });

  test('says little when it is one word that any control may bring about', () => {
    const done = changed('<p></p>', '<p>Done</p>');
    expect(outcome(done, done)).toBe('open');
  });
});
