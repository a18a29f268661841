import fs from 'node:fs';
import { KnownError } from '@pw-heal/reporter/error';
import { noteOwnEdits } from '@pw-heal/reporter/store/run';
import { recordUndo } from '../history/store';
import { listRecords, loadBackups, removeBackups, saveBackups } from './journal';
import { withLock } from './lock';
import { restoreFiles, stillApplied, type Restoration } from './restore';

export interface UndoResult extends Restoration {
  version: 1;
  /** How many applies a further `undo` can take back. */
  remaining: number;
  notices: string[];
}

export interface UndoOptions {
  /** Give up on the files that have to be left, so that the next undo reaches the apply before. */
  skip?: boolean;
}

/** Takes back the last apply. It takes the lock itself. */
export async function undo(projectRoot: string, { skip = false }: UndoOptions = {}): Promise<UndoResult> {
  const root = fs.realpathSync(projectRoot);
  const notices: string[] = [];
  const notify = (notice: string): void => void notices.push(notice);
  return withLock(root, notify, (recovered) => {
    // An interrupted apply is the last one. To go on would take back a finished one that the user did not mean.
    const restoration = recovered ?? (notices.length > 0 ? { restored: [], left: [] } : undoNewest(root, skip));
    noteOwnEdits(root, restoration.restored);
    return Promise.resolve({ version: 1, ...restoration, remaining: listRecords(root).length, notices });
  });
}

function undoNewest(root: string, skip: boolean): Restoration {
  const [record] = listRecords(root);
  if (!record) return { restored: [], left: [] };
  let problem = '';
  const backups = loadBackups(root, record, (notice) => (problem = notice));
  if (!backups)
    throw new KnownError(
      'UNDO_UNREADABLE',
      `The last apply cannot be taken back. ${problem}`,
      'Restore its files from version control. Once that record is deleted, undo reaches the apply before it.',
    );
  const restoration = restoreFiles(root, backups);
  const undone = backups.filter(({ file }) => restoration.restored.includes(file));
  recordUndo(
    root,
    undone.flatMap(({ file, changes }) => changes.map(({ bytes }) => ({ file, text: bytes.toString() }))),
  );
  if (skip || restoration.left.length === 0) removeBackups(root, record);
  else saveBackups(root, record, stillApplied(backups, restoration));
  return restoration;
}
