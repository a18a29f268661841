import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { KnownError } from '../error';
import { renameFile } from '../files/rename';

export const STATE_FOLDER = '.pw-heal';

/** The format of every file in the state folder. Raise it only together with a migration. */
export const FORMAT_VERSION = 1;

/** Hears of a store file that was skipped, in a sentence for the user. */
export type Notify = (notice: string) => void;

export function statePath(root: string, ...parts: string[]): string {
  return path.join(root, STATE_FOLDER, ...parts);
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export function relativePath(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/');
}

/** Throws unless `file`, with every symbolic link in its path resolved, lies inside `root`. It need not exist yet. */
export function assertInside(root: string, file: string): void {
  let existing = path.resolve(file);
  // On Windows even the top may be missing: a drive that is not there.
  while (!fs.lstatSync(existing, { throwIfNoEntry: false }) && existing !== path.dirname(existing))
    existing = path.dirname(existing);
  const way = fs.existsSync(existing) ? path.relative(fs.realpathSync(root), fs.realpathSync(existing)) : '..';
  if (way === '..' || way.startsWith(`..${path.sep}`) || path.isAbsolute(way))
    throw new KnownError(
      'OUTSIDE_PROJECT',
      `${file} leads outside the project (${root}).`,
      'pw-heal writes only inside the project. Replace the symbolic link with a real file or folder.',
    );
}

/** Readers see the old content or the new, never a part, whenever the process dies. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const temporary = `${file}.${randomBytes(6).toString('hex')}.tmp`;
  try {
    fs.writeFileSync(temporary, content, { flag: 'wx' });
    renameFile(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes a file in the state folder, which ignores itself in git. `name` may include folders. */
export function writeStateFile(root: string, name: string, content: string | Uint8Array): void {
  const file = statePath(root, name);
  assertInside(root, path.dirname(file));
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const ignore = statePath(root, '.gitignore');
  if (!fs.existsSync(ignore)) writeAtomically(ignore, '*\n');
  writeAtomically(file, content);
}

/** Stores `data` as JSON with the format version; gzipped when the name ends in `.gz`. */
export function writeState(root: string, name: string, data: object): void {
  const json = JSON.stringify({ version: FORMAT_VERSION, ...data });
  writeStateFile(root, name, name.endsWith('.gz') ? zlib.gzipSync(json) : json);
}

/** Undefined when the file is missing, or when it is corrupt or newer, in which case `notify` hears of it. */
export function readState<T>(
  root: string,
  name: string,
  isValid: (data: unknown) => data is T,
  notify: Notify,
): T | undefined {
  const file = statePath(root, name);
  if (!fs.existsSync(file)) return undefined;
  const skip = (why: string): undefined => void notify(`Skipped ${relativePath(root, file)}: ${why}`);
  let data: { version?: unknown } | null;
  try {
    const bytes = fs.readFileSync(file);
    data = JSON.parse((name.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString()) as typeof data;
  } catch {
    data = null;
  }
  if (typeof data?.version === 'number' && data.version > FORMAT_VERSION)
    return skip(`a newer pw-heal wrote it (format ${data.version}). Upgrade pw-heal to read it.`);
  if (data?.version !== FORMAT_VERSION || !isValid(data)) return skip('it is corrupt. It is safe to delete.');
  return data;
}
