import type { Notify } from '@pw-heal/reporter/store/files';
import { readStoredPage, type PageFolder } from '@pw-heal/reporter/store/pages';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { AiStrategy } from '../ai/ai';
import type { CommonOptions } from '../api/types';
import type { AppHistory } from '../past/app-history';
import type { Project } from '../project';
import type { Source } from '../source/types';

/** What every step of the pipeline works with. */
export interface Context extends Pick<CommonOptions, 'signal' | 'onProgress'> {
  project: Project;
  source: Source;
  pages: Pages;
  threshold: number;
  notify: Notify;
  ai: AiStrategy | undefined;
  /** Absent in continue mode. */
  history?: AppHistory;
}

export interface Pages {
  load: (folder: PageFolder, hash: string) => Snapshot | undefined;
  /** Keeps a snapshot that is not in the store yet, and returns the one copy of it. */
  adopt: (hash: string, snapshot: Snapshot) => Snapshot;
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
    load(folder, hash) {
      const snapshot = recent.get(hash) ?? readStoredPage(root, folder, hash, notify);
      return snapshot && adopt(hash, snapshot);
    },
  };
}
