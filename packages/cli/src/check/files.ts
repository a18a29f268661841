import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { openGitignores, type IsGitIgnored } from '../files/gitignore';

const SOURCE = /(?<!\.d|\.min)\.(?:[cm]?[jt]s|[jt]sx)$/;
/** Skipped even when no .gitignore says so. */
const GENERATED = /^(?:\..+|node_modules|dist|coverage|test-results|playwright-report|blob-report)$/;

export interface Listing {
  /** Absolute, sorted, each once. */
  files: string[];
  /** The folders that could not be read. */
  unreadable: { file: string; error: unknown }[];
}

/** The source files at or under each path. A path that is named is read even if git ignores it. */
export function listSourceFiles(paths: string[]): Listing {
  const listing: Listing = { files: [], unreadable: [] };
  for (const place of paths) {
    if (!fs.existsSync(place))
      throw new KnownError('NO_SUCH_PATH', `${place} does not exist.`, 'Check the paths given to check.');
    const real = fs.realpathSync(place);
    if (fs.statSync(real).isDirectory()) walk(real, openGitignores(real), listing);
    else if (SOURCE.test(real)) listing.files.push(real);
  }
  return { ...listing, files: [...new Set(listing.files)].sort() };
}

/** Symbolic links are not followed: they can loop, and they lead to files that are elsewhere or not the project's. */
function walk(dir: string, isIgnored: IsGitIgnored, listing: Listing): void {
  try {
    for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
      const file = path.join(dir, entry.name);
      const isWanted = entry.isDirectory() ? !GENERATED.test(entry.name) : entry.isFile() && SOURCE.test(entry.name);
      if (!isWanted || isIgnored(file, entry.isDirectory())) continue;
      if (entry.isDirectory()) walk(file, isIgnored, listing);
      else listing.files.push(file);
    }
  } catch (error) {
    listing.unreadable.push({ file: dir, error });
  }
}
