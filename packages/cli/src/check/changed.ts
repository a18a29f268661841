import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { commitOf, git, noRepository, topOf } from '../git';

/**
 * The files, absolute, that differ from where the branch left `ref`: committed, staged, edited or untracked.
 * Without a ref, those that are not committed yet.
 */
export function changedFiles(dir: string, ref: string | undefined): string[] {
  const top = topOf(dir);
  if (!top) throw noRepository('--changed', dir, 'or name the files to check');
  const commit = commitOf(top, ref ?? 'HEAD');
  if (!commit && ref !== undefined)
    throw new KnownError(
      'BAD_REF',
      `git knows no commit called "${ref}".`,
      'Check the name, and fetch it if this is a shallow clone. Put paths before --changed.',
    );
  // A shallow clone may hold no common ancestor. Comparing with the ref itself then checks too much, never too little.
  const base = commit && (git(top, 'merge-base', commit, 'HEAD')?.trim() ?? commit);
  const lists = [
    base ? git(top, 'diff', '--name-only', '--no-renames', '-z', base, '--') : git(top, 'ls-files', '-z'),
    git(top, 'ls-files', '--others', '--exclude-standard', '-z'),
  ];
  if (lists.includes(undefined))
    throw new KnownError(
      'GIT_FAILED',
      'git could not list the changed files.',
      'Run "git status" to see what is wrong.',
    );
  return lists
    .flatMap((list) => list?.split('\0') ?? [])
    .filter(Boolean)
    .map((file) => path.join(top, file));
}
