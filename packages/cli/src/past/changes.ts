// The app's files that differ between a commit and the working tree, with both their texts.
import fs from 'node:fs';
import path from 'node:path';
import type { ChangedFile } from '@pw-heal/strategies/diff/diff';
import { isMessageFile } from '@pw-heal/strategies/diff/messages';
import { attempt } from '../attempt';
import { git, readBlobs } from '../git';

export const MOST_FILES = 10_000;
const LARGEST_FILE = 500_000;
const MOST_UNCHANGED_MESSAGES = 40;
const NO_SOURCE =
  /(^|\/)(\.|node_modules\/|(dist|build|out|coverage|vendor|_*generated_*|test-results|playwright-report)\/|package(-lock)?\.json$|pnpm-lock|[jt]sconfig[^/]*$)|\.(lockb?|sum|map|snap|md|txt|log|csv|sql|sh|s?css|less|svg|png|jpe?g|gif|webp|avif|ico|pdf|zip|gz|woff2?|ttf|mp[34]|wasm)$|\.(min|bundle|generated|gen|d|config)\.\w+$/i;
const GENERATED = /@generated|DO NOT EDIT|auto-?generated/i;
const LONGEST_MEAN_LINE = 1000;

/** Undefined when the change is too large to read. */
export function readChanges(
  top: string,
  commit: string,
  isTest: (file: string, text?: string) => boolean,
): ChangedFile[] | undefined {
  const isWanted = (file: string): boolean => !NO_SOURCE.test(file) && !file.includes('\n') && !isTest(file);
  const origins = new Map([...changedPaths(top, commit)].filter(([file]) => isWanted(file)));
  if (origins.size > MOST_FILES) return undefined;
  const olds = readBlobs(
    top,
    [...origins.values()].map((file) => `${commit}:${file}`),
    LARGEST_FILE,
  );
  const read = (file: string): string | undefined => {
    const stats = attempt(() => fs.lstatSync(path.join(top, file)));
    if (!stats?.isFile()) return '';
    return stats.size > LARGEST_FILE ? undefined : attempt(() => fs.readFileSync(path.join(top, file), 'utf8'));
  };
  const isSource = (file: string, text: string): boolean =>
    !text.includes('\0') &&
    !GENERATED.test(text.slice(0, 300)) &&
    (isMessageFile(file) || text.length < 5000 || text.length / text.split('\n').length < LONGEST_MEAN_LINE) &&
    !isTest(file, text);
  const changed = [...origins].flatMap(([file, oldPath], i): ChangedFile[] => {
    const [before, after] = [olds[i], read(file)].map((text) => text?.replaceAll('\r\n', '\n'));
    const isReadable = before !== undefined && after !== undefined && isSource(file, before) && isSource(file, after);
    return isReadable && before !== after ? [{ oldPath, path: file, before, after }] : [];
  });
  const messages = (changed.length ? fieldsOf(git(top, 'ls-files', '-z')) : [])
    .filter((file) => isMessageFile(file) && isWanted(file) && !origins.has(file))
    .slice(0, MOST_UNCHANGED_MESSAGES)
    .map((file) => ({ file, text: read(file) ?? '' }));
  return [...changed, ...messages.map(({ file, text }) => ({ oldPath: file, path: file, before: text, after: text }))];
}

/** Each file's path at the commit, by its path now. `git diff` is avoided, since it may rewrite the user's index. */
function changedPaths(top: string, commit: string): Map<string, string> {
  const origins = new Map<string, string>();
  const committed = fieldsOf(git(top, 'diff-tree', '-r', '-z', '--name-status', '-M', '-l300', commit, 'HEAD', '--'));
  for (let at = 0; at < committed.length;) {
    const [status = '', from = '', to = ''] = committed.slice(at, at + 3);
    origins.set(status.startsWith('R') ? to : from, from);
    at += status.startsWith('R') ? 3 : 2;
  }
  for (const entry of fieldsOf(git(top, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all')))
    if (!origins.has(entry.slice(3))) origins.set(entry.slice(3), entry.slice(3));
  return origins;
}

function fieldsOf(output: string | undefined): string[] {
  return output?.split('\0').filter(Boolean) ?? [];
}
