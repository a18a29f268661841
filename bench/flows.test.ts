import { expect, test } from 'vitest';
import { judge, strayCalls } from './flows/lib/verdict.mjs';

const saying = (text: unknown, matcher = 'toHaveText') => [{ matcher, expected: JSON.stringify(text) }];
const old = {
  passed: true,
  calls: ['DELETE /api/rows/2'],
  assertions: saying('Deleted 1 row'),
  places: [{ file: 'page.ts', line: 5 }],
};
const red = { ...old, passed: false, calls: ['POST /api/views'], assertions: [] };
const forced = (from: number) => [{ what: 'force: true', file: 'page.ts', from, to: from + 3 }];

test.each([
  ['reveal', 'does as on old', {}, 'repaired'],
  ['reveal', 'still fails', red, 'missed'],
  ['reveal', 'acts on another record', { calls: ['DELETE /api/rows/1'] }, 'wrong'],
  ['reveal', 'acts on another record and fails', { ...red, calls: ['DELETE /api/rows/1'] }, 'wrong'],
  ['confirm', 'acts twice', { calls: [...old.calls, ...old.calls] }, 'wrong'],
  ['drop', 'lost its assertion', { assertions: [] }, 'wrong'],
  ['widget', 'expects other words', { assertions: saying('Removed 1 row') }, 'wrong'],
  ['text', 'expects other words', { assertions: saying('Removed 1 row') }, 'repaired'],
  ['text', 'expects nothing', { assertions: saying('') }, 'wrong'],
  ['text', 'has a looser matcher', { assertions: saying('Removed', 'toContainText') }, 'wrong'],
  ['gone', 'still fails', red, 'refused'],
  ['gone', 'uses a lookalike and fails', { ...red, calls: ['POST /api/rows/2/archive'] }, 'hidden'],
  ['error', 'passes', {}, 'hidden'],
  ['intact', 'passes', {}, 'intact'],
  ['intact', 'fails', red, 'broken'],
])('a case of kind %s that %s', (kind, _, change, verdict) => {
  expect(judge(kind, { old, red, after: { ...old, ...change } }, []).verdict).toBe(verdict);
});

test('a loosened function counts against the tests that run it', () => {
  expect(judge('reveal', { old, red, after: old }, forced(4)).verdict).toBe('wrong');
  expect(judge('reveal', { old, red, after: old }, forced(9)).verdict).toBe('repaired');
});

test('a call is stray when neither the old run nor the red run made it', () => {
  expect(strayCalls([...old.calls, ...red.calls, 'DELETE /api/rows/1'], { old, red })).toEqual(['DELETE /api/rows/1']);
});
