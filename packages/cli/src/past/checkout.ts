// Writes a commit's files to a folder of their own. The user's repository is only read.
import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { git, gitWith, topOf } from '../git';

const ONLY_FILES = ['core.sparseCheckout', 'core.splitIndex', 'core.fsmonitor', 'submodule.recurse'].flatMap((name) => [
  '-c',
  `${name}=false`,
]);

/** The folder becomes a repository that borrows the user's objects, since builds like to ask git for the version. */
export function checkOut(top: string, commit: string, folder: string): void {
  const own = path.join(folder, '.git');
  const pathOf = (name: string): string => path.resolve(top, git(top, 'rev-parse', '--git-path', name)?.trim() ?? '');
  fs.mkdirSync(path.join(own, 'objects/info'), { recursive: true });
  fs.mkdirSync(path.join(own, 'refs'));
  fs.writeFileSync(path.join(own, 'objects/info/alternates'), `${pathOf('objects')}\n`);
  fs.writeFileSync(path.join(own, 'HEAD'), `${commit}\n`);
  if (fs.existsSync(pathOf('shallow'))) fs.copyFileSync(pathOf('shallow'), path.join(own, 'shallow'));

  const args = [
    ...ONLY_FILES,
    '-c',
    `core.hooksPath=${path.join(own, 'hooks')}`,
    `--work-tree=${folder}`,
    'read-tree',
    '--reset',
    '-u',
    commit,
  ];
  const { status, stderr } = gitWith(top, args, { env: { GIT_INDEX_FILE: path.join(own, 'index') } });
  if (status !== 0)
    throw new KnownError(
      'GIT_FAILED',
      `git could not check out ${commit.slice(0, 7)}: ${stderr.toString().trim().split('\n')[0]}`,
      'Fetch that commit, and check that the disk is not full.',
    );

  const entries = fs.existsSync(path.join(folder, '.gitmodules')) ? git(top, 'ls-tree', '-r', '-z', commit) : '';
  for (const [, pinned = '', place = ''] of entries?.matchAll(/160000 commit (\w+)\t([^\0]+)/g) ?? []) {
    const module = path.join(top, place);
    if (fs.existsSync(module) && topOf(module) === module) checkOut(module, pinned, path.join(folder, place));
  }
}
