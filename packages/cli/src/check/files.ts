import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { KnownError } from '@pw-heal/reporter/error';
import { relativePath } from '@pw-heal/reporter/store/files';

const SOURCE = /(?<!\.d|\.min)\.(?:[cm]?[jt]s|[jt]sx)$/;
/** Skipped even when no .gitignore says so. */
const GENERATED = /^(?:\..+|node_modules|dist|coverage|test-results|playwright-report|blob-report)$/;

interface Gitignore {
  dir: string;
  rules: Ignore;
}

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
    if (fs.statSync(real).isDirectory())
      walk(
        real,
        gitignoresAbove(real).filter((one) => !isIgnored(real, true, [one])),
        listing,
      );
    else if (SOURCE.test(real)) listing.files.push(real);
  }
  return { ...listing, files: [...new Set(listing.files)].sort() };
}

/** Symbolic links are not followed: they can loop, and they lead to files that are elsewhere or not the project's. */
function walk(dir: string, above: Gitignore[], listing: Listing): void {
  try {
    const gitignores = [...above, ...gitignoreIn(dir)];
    for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
      const file = path.join(dir, entry.name);
      const isWanted = entry.isDirectory() ? !GENERATED.test(entry.name) : entry.isFile() && SOURCE.test(entry.name);
      if (!isWanted || isIgnored(file, entry.isDirectory(), gitignores)) continue;
      if (entry.isDirectory()) walk(file, gitignores, listing);
      else listing.files.push(file);
    }
  } catch (error) {
    listing.unreadable.push({ file: dir, error });
  }
}

/** As in git, the nearest .gitignore that has an opinion decides. */
function isIgnored(file: string, isDirectory: boolean, gitignores: Gitignore[]): boolean {
  for (const { dir, rules } of gitignores.toReversed()) {
    const { ignored, unignored } = rules.test(relativePath(dir, file) + (isDirectory ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Those of the folders above, up to the top of the repository. */
function gitignoresAbove(dir: string): Gitignore[] {
  const found: Gitignore[] = [];
  for (let current = dir; !fs.existsSync(path.join(current, '.git'));) {
    if (current === path.dirname(current)) return [];
    current = path.dirname(current);
    found.unshift(...gitignoreIn(current));
  }
  return found;
}

function gitignoreIn(dir: string): Gitignore[] {
  const file = path.join(dir, '.gitignore');
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  return [{ dir, rules: ignore({ ignorecase: false }).add(fs.readFileSync(file, 'utf8')) }];
}
