import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { renameFile } from '@pw-heal/reporter/files/rename';
import { assertInside, relativePath, sha256 } from '@pw-heal/reporter/store/files';

export interface Replacement {
  /** Absolute, and not a symbolic link. */
  file: string;
  bytes: Buffer;
  /** What the file holds now; undefined when it is new. */
  current: Buffer | undefined;
  /** For a new file, before the umask. */
  mode?: number;
}

/** Where `file` really is, with symbolic links followed. Throws when that is outside `root`. */
export function realFile(root: string, file: string): string {
  const place = path.resolve(root, file);
  assertInside(root, place);
  return fs.existsSync(place) ? fs.realpathSync(place) : place;
}

export function readIfPresent(file: string): Buffer | undefined {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : undefined;
}

/**
 * Replaces all of the files or none, and keeps their modes. Every new content is on disk before the first rename, so a
 * full disk stops it while nothing has changed.
 */
export function replaceFiles(root: string, replacements: Replacement[]): void {
  const done: Replacement[] = [];
  try {
    for (const { file, bytes, mode } of replacements)
      writing(root, file, () => {
        assertWritable(file);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        stage(file, bytes, mode);
      });
    for (const replacement of replacements) {
      const { file, current } = replacement;
      // Flushing takes long enough for an editor to have saved in the meantime.
      if (current && !readIfPresent(file)?.equals(current)) throw sourceChanged(relativePath(root, file));
      writing(root, file, () => renameFile(stagingFile(file), file));
      done.push(replacement);
    }
  } catch (error) {
    for (const { file, current } of done)
      writing(root, file, () => (current ? writeDurably(file, current) : fs.rmSync(file)));
    throw error;
  } finally {
    for (const { file } of replacements) removeStaged(file);
  }
  for (const folder of new Set(replacements.map(({ file }) => path.dirname(file)))) flushFolder(folder);
}

/** Atomic, and on disk when it returns. */
export function writeDurably(file: string, bytes: Buffer): void {
  try {
    stage(file, bytes);
    renameFile(stagingFile(file), file);
  } finally {
    removeStaged(file);
  }
  flushFolder(path.dirname(file));
}

export function removeStaged(file: string): void {
  if (fs.existsSync(stagingFile(file))) fs.rmSync(stagingFile(file), { force: true });
}

export function sourceChanged(file: string): KnownError {
  return new KnownError(
    'SOURCE_CHANGED',
    `${file} has changed since pw-heal read it, so it was not written.`,
    'Run the tests again, and then pw-heal.',
  );
}

/** Runs `action`, and turns a refusal by the file system into an error that names `file` and the cure. */
export function writing<T>(root: string, file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (error instanceof KnownError || !code || code.startsWith('ERR_')) throw error;
    const failed = `Could not write ${relativePath(root, file)}`;
    if (code === 'ENOSPC' || code === 'EDQUOT')
      throw new KnownError('DISK_FULL', `${failed}: the disk is full.`, 'Free some space and run the command again.');
    if (code === 'EACCES' || code === 'EPERM' || code === 'EROFS')
      throw new KnownError(
        'READ_ONLY',
        `${failed}: it, or its folder, is read-only.`,
        'Make it writable and run the command again.',
      );
    throw new KnownError(
      'WRITE_FAILED',
      `${failed}: ${message}`,
      'Check the path and the disk, close any program that holds the file, and run the command again.',
    );
  }
}

/** The name is fixed, so that a later run can clear away what a killed one left. */
function stagingFile(file: string): string {
  return path.join(path.dirname(file), `.pw-heal-${sha256(path.basename(file)).slice(0, 12)}.tmp`);
}

// A rename needs no right to the file itself, and root may write anything, so the mode has to be asked.
function assertWritable(file: string): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) return;
  if ((stats.mode & 0o222) === 0) throw Object.assign(new Error('read-only'), { code: 'EACCES' });
  fs.accessSync(file, fs.constants.W_OK);
}

function stage(file: string, bytes: Buffer, mode: number = 0o666): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  fs.rmSync(stagingFile(file), { force: true });
  const descriptor = fs.openSync(stagingFile(file), 'wx', stats ? 0o600 : mode);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (stats) {
      keepOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode & 0o7777);
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and root in a container is the case that matters.
  }
}

function flushFolder(folder: string): void {
  try {
    const descriptor = fs.openSync(folder, 'r');
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // Windows and some network file systems cannot flush a folder.
  }
}
