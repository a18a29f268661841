import type { TestRecord } from '@pw-heal/reporter/store/run';
import { expect, test } from 'vitest';
import { keepShare } from './shard';

function shareOf(shard: string): string[] {
  const failedAt = (line: number) =>
    ({ outcome: 'failed', failures: [{ use: { locator: [{ origin: [{ file: 'page.ts', line }] }] } }] }) as TestRecord;
  const records = new Map(Object.entries({ a: failedAt(1), b: failedAt(2), c: failedAt(1), d: failedAt(3) }));
  const selected = new Set(records.keys());
  keepShare({ records, selected, outdated: new Set(), unrun: new Map() }, shard);
  return [...selected];
}

test('each test is in one shard, and tests that stopped at one definition are in the same', () => {
  expect([shareOf('1/2'), shareOf('2/2')]).toEqual([['a', 'c', 'd'], ['b']]);
});
