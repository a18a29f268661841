import fs from 'node:fs';
import path from 'node:path';
import { renameFile } from '@pw-heal/reporter/files/rename';
import type { ByteEdit } from '@pw-heal/reporter/files/text';
import {
  assertInside,
  FORMAT_VERSION,
  readState,
  sha256,
  statePath,
  writeStateFile,
  type Notify,
} from '@pw-heal/reporter/store/files';
import { writeDurably, writing } from './replace';

/** The apply in progress. One rename turns it into an undo record, so that it is never both, or neither. */
export const JOURNAL = 'undo/journal.json';

const KEPT_RECORDS = 20;

export interface Backup {
  /** Relative to the project root, with symbolic links followed. */
  file: string;
  original: Buffer;
  changes: ByteEdit[];
  /** While one set of changes replaces another, the file may hold either. */
  previous?: ByteEdit[];
}

/** Offsets count bytes of the original; content is in base64. */
interface StoredChange {
  start: number;
  end: number;
  bytes: string;
}

interface StoredBackup {
  file: string;
  original: string;
  sha256: string;
  changes: StoredChange[];
  previous?: StoredChange[];
}

export function saveBackups(root: string, name: string, backups: Backup[]): void {
  const store = (change: ByteEdit): StoredChange => ({ ...change, bytes: change.bytes.toString('base64') });
  const files = backups.map(({ file, original, changes, previous }): StoredBackup => ({
    file,
    original: original.toString('base64'),
    sha256: sha256(original),
    changes: changes.map(store),
    previous: previous?.map(store),
  }));
  const file = statePath(root, name);
  writing(root, file, () => {
    assertInside(root, file);
    if (!fs.existsSync(statePath(root, '.gitignore'))) writeStateFile(root, '.gitignore', '*\n');
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeDurably(file, Buffer.from(JSON.stringify({ version: FORMAT_VERSION, files })));
  });
}

export function loadBackups(root: string, name: string, notify: Notify): Backup[] | undefined {
  const load = ({ start, end, bytes }: StoredChange): ByteEdit => ({ start, end, bytes: Buffer.from(bytes, 'base64') });
  return readState(root, name, isStored, notify)?.files.map(({ file, original, changes, previous }) => ({
    file,
    original: Buffer.from(original, 'base64'),
    changes: changes.map(load),
    previous: previous?.map(load),
  }));
}

export function removeBackups(root: string, name: string): void {
  const file = statePath(root, name);
  assertInside(root, path.dirname(file));
  writing(root, file, () => fs.rmSync(file, { force: true }));
}

/** Ends the apply in progress. `backups`, unless there are none, become what `undo` takes back next. */
export function closeJournal(root: string, backups: Backup[]): void {
  if (backups.length === 0) return removeBackups(root, JOURNAL);
  saveBackups(root, JOURNAL, backups);
  const records = listRecords(root);
  const record = statePath(root, `undo/${numberOf(records[0] ?? '0') + 1}.json`);
  writing(root, record, () => renameFile(statePath(root, JOURNAL), record));
  for (const name of records.slice(KEPT_RECORDS - 1)) removeBackups(root, name);
}

/** The names of the undo records, newest first. */
export function listRecords(root: string): string[] {
  const folder = statePath(root, 'undo');
  return (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
    .filter((name) => /^\d+\.json$/.test(name))
    .map((name) => `undo/${name}`)
    .sort((a, b) => numberOf(b) - numberOf(a));
}

function numberOf(name: string): number {
  return Number(path.basename(name, '.json'));
}

function isStored(data: unknown): data is { files: StoredBackup[] } {
  const { files } = data as { files?: (Partial<StoredBackup> | null)[] };
  return (
    Array.isArray(files) &&
    files.every(
      (backup) =>
        typeof backup?.file === 'string' &&
        typeof backup.original === 'string' &&
        sha256(Buffer.from(backup.original, 'base64')) === backup.sha256 &&
        areChanges(backup.changes) &&
        areChanges(backup.previous ?? []),
    )
  );
}

function areChanges(changes: (Partial<StoredChange> | null)[] | undefined): boolean {
  return (
    Array.isArray(changes) &&
    changes.every(
      (change) => Number.isInteger(change?.start) && Number.isInteger(change?.end) && typeof change?.bytes === 'string',
    )
  );
}
