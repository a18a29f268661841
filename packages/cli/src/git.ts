// Asks git, and never lets it write to the user's repository.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';

/** A git hook has these set to the user's repository. A process that works in another must not inherit them. */
export const WITHOUT_GIT_PLACES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

export function gitWith(
  cwd: string,
  args: string[],
  { input, env }: { input?: string; env?: NodeJS.ProcessEnv } = {},
): SpawnSyncReturns<Buffer> {
  const result = spawnSync('git', args, {
    cwd,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (!result.error) return result;
  throw new KnownError(
    'GIT_FAILED',
    `git could not be started: ${result.error.message}`,
    'Install git, or leave out --changed and --base.',
  );
}

/** Undefined when the command fails. */
export function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = gitWith(cwd, args);
  return status === 0 ? stdout.toString() : undefined;
}

/** The top of the working tree that holds the folder. */
export function topOf(folder: string): string | undefined {
  // By the way up from the folder: on Windows, git may spell the top otherwise, without a short name or a mapped drive.
  const [up = '', top] = git(folder, 'rev-parse', '--show-cdup', '--show-toplevel')?.split('\n') ?? [];
  return top ? fs.realpathSync(path.resolve(fs.realpathSync(folder), up)) : undefined;
}

/** For a flag that was given outside a repository. `otherwise` ends the sentence "Run it inside one, …". */
export function noRepository(flag: string, folder: string, otherwise: string): KnownError {
  return new KnownError(
    'NOT_A_REPOSITORY',
    `${flag} needs a git repository, and git finds none at ${folder}.`,
    `Run it inside one, ${otherwise}.`,
  );
}

export function commitOf(top: string, ref: string): string | undefined {
  return git(top, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)?.trim();
}

/** The text of each `COMMIT:PATH`: empty where there is no such file, and undefined where it is too large. */
export function readBlobs(top: string, names: string[], largest: number): (string | undefined)[] {
  const ask = (mode: string, some: string[]): Buffer =>
    gitWith(top, ['cat-file', mode], { input: some.map((name) => `${name}\n`).join('') }).stdout;
  const found = ask('--batch-check', names)
    .toString()
    .split('\n')
    .slice(0, names.length)
    .map((line) => {
      const [, id, size] = /^([\da-f]+) blob (\d+)$/.exec(line) ?? [];
      return id ? { id, size: Number(size) } : undefined;
    });
  const output = ask(
    '--batch',
    found.flatMap((blob) => (blob && blob.size <= largest ? blob.id : [])),
  );
  let at = 0;
  return found.map((blob) => {
    if (!blob || blob.size > largest) return blob ? undefined : '';
    const start = output.indexOf('\n', at) + 1;
    at = start + blob.size + 1;
    return output.toString('utf8', start, at - 1);
  });
}
