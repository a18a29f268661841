import fs from 'node:fs';
import { renameFile } from '@pw-heal/reporter/files/rename';
import { decodeText, spliceBytes } from '@pw-heal/reporter/files/text';
import { statePath, type Notify } from '@pw-heal/reporter/store/files';
import { closeJournal, JOURNAL, loadBackups, type Backup } from './journal';
import { readIfPresent, realFile, removeStaged, replaceFiles, type Replacement } from './replace';
import { revertChanges } from './revert';

export interface Restoration {
  /** The files that no longer hold the changes. */
  restored: string[];
  left: LeftFile[];
}

export interface LeftFile {
  file: string;
  reason: string;
  /** What to take back by hand. The line is the one in the original. */
  changes: { line: number; before: string; after: string }[];
}

/** Takes the changes out of their files, except where that could cost a later edit. */
export function restoreFiles(root: string, backups: Backup[]): Restoration {
  const restoration: Restoration = { restored: [], left: [] };
  const replacements: Replacement[] = [];
  for (const backup of backups) {
    const file = realFile(root, backup.file);
    removeStaged(file);
    const current = readIfPresent(file);
    const bytes = current && revertChanges(backup, current);
    if (!bytes) {
      const reason = current ? 'it was edited at or around the repair since' : 'it was moved or deleted since';
      restoration.left.push({ file: backup.file, reason, changes: describeChanges(backup) });
      continue;
    }
    restoration.restored.push(backup.file);
    if (!bytes.equals(current)) replacements.push({ file, bytes, current });
  }
  replaceFiles(root, replacements);
  return restoration;
}

/** Takes back an apply that will not be committed. The backups of files that have to be left go to `undo`. */
export function abandonApply(root: string, backups: Backup[], notify: Notify): Restoration {
  const restoration = restoreFiles(root, backups);
  closeJournal(root, stillApplied(backups, restoration));
  for (const { file, reason } of restoration.left)
    notify(`Left ${file} as it is: ${reason}. It may hold an unverified repair, which "pw-heal undo" shows.`);
  return restoration;
}

/** Rolls back the apply that a dead process left unfinished, if there is one. Needs the lock. */
export function recoverApply(root: string, notify: Notify): Restoration | undefined {
  removeStaged(statePath(root, JOURNAL));
  const backups = loadBackups(root, JOURNAL, notify);
  if (!backups) {
    // The next apply would write over a journal that a newer pw-heal, or a person, may still be able to read.
    const journal = statePath(root, JOURNAL);
    if (fs.existsSync(journal)) {
      const kept = `undo/unreadable-${Date.now()}.json`;
      renameFile(realFile(root, journal), statePath(root, kept));
      notify(`An apply was interrupted and cannot be rolled back: check your files. Its journal is now ${kept}.`);
    }
    return undefined;
  }
  const restoration = abandonApply(root, backups, notify);
  if (restoration.restored.length > 0)
    notify(`An earlier apply was interrupted, and has been rolled back in ${restoration.restored.join(', ')}.`);
  return restoration;
}

export function stillApplied(backups: Backup[], { left }: Restoration): Backup[] {
  return backups.filter((backup) => left.some(({ file }) => file === backup.file));
}

function describeChanges({ original, changes, previous = [] }: Backup): LeftFile['changes'] {
  const decode = (bytes: Buffer): string => decodeText(bytes).text;
  const before = decode(original).split(/\r?\n/);
  const lineAt = (bytes: Buffer, offset: number): number => decode(bytes.subarray(0, offset)).split('\n').length;
  return (previous.length > changes.length ? previous : changes).map((change) => {
    const changed = spliceBytes(original, [change]);
    const line = lineAt(original, change.start);
    const excerpt = (lines: string[], last: number): string =>
      lines
        .slice(line - 1, last)
        .join('\n')
        .trim();
    return {
      line,
      before: excerpt(before, lineAt(original, change.end)),
      after: excerpt(decode(changed).split(/\r?\n/), lineAt(changed, change.start + change.bytes.length)),
    };
  });
}
