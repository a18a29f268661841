import { parseShard } from '../../run/selection';
import type { LastRun } from './stored';

/** Keeps one share of the failed tests. Those that stopped at one definition stay together, so it is repaired once. */
export function keepShare({ records, selected, unrun }: LastRun, shard: string): void {
  const { index, total } = parseShard(shard);
  const groups = new Map<string, string[]>();
  for (const key of selected) {
    const record = records.get(key);
    const origin = record?.failures[0]?.use.locator.at(-1)?.origin?.[0];
    const group =
      record?.outcome === 'failed' ? `failed ${origin ? `${origin.file}:${origin.line}` : key}` : `passed ${key}`;
    groups.set(group, [...(groups.get(group) ?? []), key]);
  }
  [...groups.keys()].sort().forEach((group, i) => {
    if (i % total !== index - 1) for (const key of groups.get(group) ?? []) selected.delete(key);
  });
  [...unrun.keys()].sort().forEach((key, i) => i % total !== index - 1 && unrun.delete(key));
}
