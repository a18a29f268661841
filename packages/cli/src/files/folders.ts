import fs from 'node:fs';
import path from 'node:path';
import { assertInside } from '@pw-heal/reporter/store/files';

/** The nearest folder, from this one up, that holds one of the names. */
export function folderHolding(folder: string, ...names: string[]): string | undefined {
  if (names.some((name) => fs.existsSync(path.join(folder, name)))) return folder;
  return path.dirname(folder) === folder ? undefined : folderHolding(path.dirname(folder), ...names);
}

/** The top of the git work tree that a folder is in, or the folder itself when it is in none. */
export function repositoryTop(folder: string): string {
  return folderHolding(folder, '.git') ?? folder;
}

/** By the paths alone. True for the folder itself too. */
export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** The same, with every symbolic link resolved. */
export function isReallyWithin(folder: string, file: string): boolean {
  try {
    assertInside(folder, file);
    return true;
  } catch {
    return false;
  }
}
