// Gathers file events into batches, without pw-heal's own writes and those that the tests make each time they run.
import fs from 'node:fs';
import path from 'node:path';
import { sha256, type Notify } from '@pw-heal/reporter/store/files';
import { SPEC_NAME } from '../run/affected';

const DEBOUNCE_MS = 250;
/** The event for a run's last write can come after its end. */
const AFTERMATH_MS = 500;
/** A file that changes during this many runs in a row is taken to be written by them. */
const RUNS_TO_SUSPECT = 2;
/** The same for a file that has also changed between runs, and so is probably in an editor. */
const RUNS_TO_SUSPECT_EDITED = 10;
const LARGEST_HASHED = 5_000_000;

export interface Changes {
  /** `isNewOrGone`: it was created or deleted, not edited. Files are relative to the root. */
  add: (file: string, isNewOrGone: boolean) => void;
  /** Takes the file's content as it now stands for no change. */
  accept: (file: string) => void;
  contentOf: (file: string) => string;
  beginRun: () => void;
  endRun: () => void;
  isWaiting: () => boolean;
  /** The next batch, once the files have been quiet for a moment. Empty when the signal fires. */
  next: (signal: AbortSignal, onIdle: () => void) => Promise<string[]>;
}

export function openChanges(root: string, notify: Notify): Changes {
  const waiting = new Set<string>();
  const accepted = new Map<string, string>();
  const isOutput = outputDetector(notify);
  let run = 0;
  let busyUntil = 0;
  let wake = (): void => {};

  const contentOf = (file: string): string => digestOf(path.resolve(root, file));
  const isChanged = (file: string): boolean => accepted.get(file) !== contentOf(file);
  const accept = (file: string): void => void accepted.set(file, contentOf(file));

  return {
    accept,
    contentOf,
    beginRun() {
      run++;
      busyUntil = Infinity;
    },
    endRun: () => void (busyUntil = Date.now() + AFTERMATH_MS),
    isWaiting: () => waiting.size > 0,
    add(file, isNewOrGone) {
      if (!isChanged(file) || isOutput(file, isNewOrGone, Date.now() < busyUntil ? run : undefined)) return;
      waiting.add(file);
      wake();
    },
    next: (signal, onIdle) =>
      new Promise((resolve) => {
        let timer: NodeJS.Timeout | undefined;
        let isIdle = false;
        const finish = (files: string[]): void => {
          clearTimeout(timer);
          signal.removeEventListener('abort', abort);
          wake = () => {};
          resolve(files);
        };
        const abort = (): void => finish([]);
        const settle = (): void => {
          // A file that is back as it was is no change.
          const files = [...waiting].filter(isChanged).sort();
          waiting.clear();
          files.forEach(accept);
          if (files.length) return finish(files);
          if (!isIdle) onIdle();
          isIdle = true;
        };
        if (signal.aborted) return abort();
        signal.addEventListener('abort', abort);
        wake = () => {
          clearTimeout(timer);
          timer = setTimeout(settle, DEBOUNCE_MS);
        };
        timer = setTimeout(settle, Math.max(DEBOUNCE_MS, busyUntil - Date.now() + 1));
      }),
  };
}

/** Nothing says who wrote a file, so this goes by when. `run` is the run during which it changed, if any. */
function outputDetector(notify: Notify): (file: string, isNewOrGone: boolean, run: number | undefined) => boolean {
  const streaks = new Map<string, { run: number; length: number }>();
  const edited = new Set<string>();
  const outputs = new Set<string>();
  return (file, isNewOrGone, run) => {
    if (SPEC_NAME.test(file)) return false;
    if (run === undefined) {
      edited.add(file);
      outputs.delete(file);
      streaks.delete(file);
      return false;
    }
    // Tests that name their files by the time or at random never write the same one twice.
    const kind = `${file.includes('/') ? `${file.split('/')[0]}/**/` : ''}*${path.extname(file).replace(/\d+/g, '*')}`;
    const keys = isNewOrGone && !edited.has(file) ? [file, kind] : [file];
    for (const key of keys) {
      if (outputs.has(key)) return true;
      const last = streaks.get(key);
      const length = last?.run === run ? last.length : last?.run === run - 1 ? last.length + 1 : 1;
      streaks.set(key, { run, length });
      if (length < (edited.has(file) ? RUNS_TO_SUSPECT_EDITED : RUNS_TO_SUSPECT)) continue;
      outputs.add(key);
      notify(
        `The tests seem to write ${key}, so a change there during a run starts no other. If they do, add it to .gitignore.`,
      );
      return true;
    }
    return false;
  };
}

function digestOf(file: string): string {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= LARGEST_HASHED
      ? sha256(fs.readFileSync(file))
      : `${stats.size} ${stats.mtimeMs}`;
  } catch {
    return 'missing';
  }
}
