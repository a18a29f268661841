import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { npm, run } from '../scripts/lib/process.mjs';
import { temporaryFolder, userEnvironment } from '../scripts/lib/product.mjs';
import { manifest, root } from '../scripts/lib/repo.mjs';

test('plain npm builds and installs the package from a git URL', { timeout: 300_000 }, async () => {
  const folder = temporaryFolder('git');
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));

  // A repository of its own, so that what is tested is the files as they stand, committed or not.
  const repository = path.join(folder, 'pw-heal.git');
  const options = { cwd: root, env: userEnvironment() };
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  const git = (...args: string[]) => run('git', ['--git-dir', repository, '--work-tree', root, ...args], options);
  await run('git', ['init', '--bare', repository], options);
  await git('add', '.');
  await git(...author, 'commit', '--message', 'Snapshot');

  const project = path.join(folder, 'project');
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, 'package.json'), '{ "private": true }\n');
  await npm(['install', '--prefer-offline', `git+${pathToFileURL(repository)}`], project);

  expect(await run(path.join(project, 'node_modules/.bin/pw-heal'), ['--version'])).toBe(`${manifest.version}\n`);
});
