import type { FullConfig } from '@playwright/test/reporter';
import { expect, test } from 'vitest';
import { selectsEveryTest } from './selection';

const unfiltered = { grep: /.*/, grepInvert: null };
const selects = (args: string, config: object = {}) =>
  selectsEveryTest({ ...unfiltered, shard: null, projects: [unfiltered], ...config } as unknown as FullConfig, [
    ...['node', 'playwright'],
    ...args.split(' '),
  ]);

test.each(['test', 'test -j 2 --headed', 'test --config=e2e --reporter list'])('"%s" runs every test', (args) => {
  expect(selects(args)).toBe(true);
});

test.each(['test login', 'test -g a', 'test --last-failed', 'merge-reports test'])('"%s" may not', (args) => {
  expect(selects(args)).toBe(false);
});

test('nor does a config that shards or greps', () => {
  expect(selects('test', { shard: { current: 1, total: 2 } })).toBe(false);
  expect(selects('test', { projects: [{ ...unfiltered, grep: /@smoke/ }] })).toBe(false);
});
