// The revision at which the app was last known to be good.
import { KnownError } from '@pw-heal/reporter/error';
import { commitOf, git } from '../git';

export interface Base {
  commit: string;
  /** What a person would type for it. */
  name: string;
}

export const FETCH_HISTORY = 'Fetch the history: "fetch-depth: 0" for actions/checkout, or "git fetch --unshallow".';

/** Where CI systems name the branch that a change is for. */
const TARGET_BRANCH = ['GITHUB_BASE_REF', 'CI_MERGE_REQUEST_TARGET_BRANCH_NAME'];
const USUAL_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

export function isShallow(top: string): boolean {
  return git(top, 'rev-parse', '--is-shallow-repository')?.trim() === 'true';
}

/** Undefined when a shallow clone lacks it. A pipeline's clone often has `origin/main` and no `main`. */
export function namedBase(top: string, name: string): Base | undefined {
  const commit = commitOf(top, name) ?? commitOf(top, `origin/${name}`);
  if (commit || isShallow(top)) return commit ? { commit, name } : undefined;
  throw new KnownError(
    'BAD_REF',
    `git knows no commit called "${name}".`,
    'Check the name given to --base, or fetch it.',
  );
}

/** Likeliest first. On the default branch, the change is either not committed yet or is the last commit. */
export function guessBases(top: string, green: string | undefined): Base[] {
  const byCommit = (commit: string | undefined): Base[] => (commit ? [{ commit, name: commit.slice(0, 7) }] : []);
  const known = green && commitOf(top, green);
  if (known) return byCommit(known);
  const head = commitOf(top, 'HEAD');
  const targets = TARGET_BRANCH.flatMap((name) => (process.env[name] ? `origin/${process.env[name]}` : []));
  const branch = [...targets, ...USUAL_BRANCHES].find((name) => commitOf(top, name));
  const fork = head && branch && git(top, 'merge-base', branch, head)?.trim();
  if (fork && fork !== head)
    return fork === commitOf(top, branch) && branch !== 'origin/HEAD'
      ? [{ commit: fork, name: branch }]
      : byCommit(fork);
  return [...byCommit(head), ...byCommit(commitOf(top, 'HEAD^'))];
}
