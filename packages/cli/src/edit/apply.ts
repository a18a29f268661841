import fs from 'node:fs';
import { spliceBytes } from '@pw-heal/reporter/files/text';
import { relativePath, sha256, type Notify } from '@pw-heal/reporter/store/files';
import type { Edit } from '../source/types';
import { closeJournal, JOURNAL, saveBackups, type Backup } from './journal';
import { readIfPresent, replaceFiles, sourceChanged, type Replacement } from './replace';
import { abandonApply } from './restore';
import { changesOf, groupByRealFile } from './targets';

export interface Apply {
  /**
   * Makes each file equal its original with exactly these edits, so a call with fewer edits takes the others back.
   * When it throws, the files are as they were before the call.
   */
  write: (edits: Edit[]) => void;
  /** Keeps what is written, as the next thing for `undo` to take back. Returns the changed files. */
  commit: () => string[];
  /** Takes back what is written. Does nothing after `commit`, so it can stand in a `finally`. */
  rollback: () => void;
}

/**
 * Call it inside `withLock`. `expected` has the SHA-256 that each file had when its edits were planned. `notify` hears
 * of a file that `rollback` had to leave, because someone edited a repaired line in the meantime.
 */
export function beginApply(
  projectRoot: string,
  expected: Map<string, string>,
  notify: Notify = (notice) => process.emitWarning(notice),
): Apply {
  const root = fs.realpathSync(projectRoot);
  /** By absolute path: the files that hold changes now. */
  let written = new Map<string, Backup>();
  /** What the journal on disk says; undefined while there is none. */
  let journal: Backup[] | undefined;
  let isOver = false;

  function write(edits: Edit[]): void {
    if (isOver) throw new Error('This apply is already committed or rolled back.');
    const groups = groupByRealFile(root, edits);
    const next = new Map<string, Backup>();
    const entries: Backup[] = [];
    const replacements: Replacement[] = [];
    for (const file of new Set([...written.keys(), ...groups.keys()])) {
      const fileEdits = groups.get(file) ?? [];
      const last = written.get(file);
      const current = readIfPresent(file);
      if (!current || (last && !current.equals(spliceBytes(last.original, last.changes))))
        throw sourceChanged(relativePath(root, file));
      const original = last?.original ?? current;
      const hash = sha256(original);
      const stale = fileEdits.find((edit) => expected.get(edit.file) !== hash);
      if (stale) throw sourceChanged(stale.file);

      const backup = { file: relativePath(root, file), original, changes: changesOf(original, fileEdits) };
      const bytes = spliceBytes(original, backup.changes);
      if (!bytes.equals(original)) next.set(file, backup);
      if (last || next.has(file)) entries.push({ ...backup, previous: last?.changes });
      if (!bytes.equals(current)) replacements.push({ file, bytes, current });
    }
    if (replacements.length === 0) return;
    saveBackups(root, JOURNAL, entries);
    journal = entries;
    replaceFiles(root, replacements);
    written = next;
  }

  function commit(): string[] {
    if (isOver) throw new Error('This apply is already committed or rolled back.');
    const backups = [...written.values()];
    if (journal) closeJournal(root, backups);
    isOver = true;
    return backups.map(({ file }) => file).sort();
  }

  function rollback(): void {
    if (journal && !isOver) abandonApply(root, journal, notify);
    isOver = true;
  }

  return { write, commit, rollback };
}
