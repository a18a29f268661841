// The commit at which the whole suite last passed. It lies among the baselines, so that it is cached with them.
import { spawnSync } from 'node:child_process';
import { readState, writeState } from './files';

const FILE = 'baselines/green/commit.json';

export function readGreenCommit(root: string): string | undefined {
  const isNote = (data: unknown): data is { commit: string } =>
    /^[\da-f]{40,64}$/.test(String((data as { commit?: string }).commit));
  return readState(root, FILE, isNote, () => {})?.commit;
}

/** Outside a repository, it writes nothing. */
export function writeGreenCommit(root: string, commit: string | undefined = headOf(root)): void {
  if (commit && commit !== readGreenCommit(root)) writeState(root, FILE, { commit });
}

function headOf(root: string): string | undefined {
  const { status, stdout } = spawnSync('git', ['rev-parse', '--verify', '--quiet', 'HEAD'], {
    cwd: root,
    encoding: 'utf8',
    timeout: 2000,
  });
  return status === 0 ? stdout.trim() : undefined;
}
