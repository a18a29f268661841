// The captured pages, by hash. Only the last few stay in memory.
import type { Notify } from '@pw-heal/reporter/store/files';
import { hasPage, readStoredPage, writePage } from '@pw-heal/reporter/store/pages';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';

export interface Pages {
  load: (hash: string) => Snapshot | undefined;
  /** Takes in a snapshot that is not in the store, and returns the one copy of it. */
  adopt: (hash: string, snapshot: Snapshot) => Snapshot;
  /** The same, and stores it so that it can be loaded later. */
  keep: (hash: string, snapshot: Snapshot) => void;
}

// Everything worked out about a page lives as long as its snapshot, so this bounds the memory of a large run.
const MOST_NODES = 24_000;
const FEWEST_PAGES = 3;

export function openPages(root: string, notify: Notify): Pages {
  const recent = new Map<string, Snapshot>();
  const adopt: Pages['adopt'] = (hash, given) => {
    const snapshot = recent.get(hash) ?? given;
    recent.delete(hash);
    recent.set(hash, snapshot);
    let nodes = [...recent.values()].reduce((sum, one) => sum + one.nodes.length, 0);
    for (const [oldest, one] of recent) {
      if (nodes <= MOST_NODES || recent.size <= FEWEST_PAGES) break;
      nodes -= one.nodes.length;
      recent.delete(oldest);
    }
    return snapshot;
  };
  return {
    adopt,
    load(hash) {
      const snapshot =
        recent.get(hash) ??
        readStoredPage(root, 'run/pages', hash, notify) ??
        readStoredPage(root, 'baselines/pages', hash, notify);
      return snapshot && adopt(hash, snapshot);
    },
    keep(hash, snapshot) {
      if (!hasPage(root, 'run/pages', hash)) writePage(root, 'run/pages', hash, snapshot);
      adopt(hash, snapshot);
    },
  };
}
