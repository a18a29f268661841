import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openProject } from '../project';
import { prepareOldProject } from './old-project';
import { repository, temporaryFolder } from './repository.fixture';

const node = (code: string) => [process.execPath, '-e', code];

function workspace(base = {}) {
  const repo = repository();
  const commit = repo.commit('Start', {
    '.gitignore': 'node_modules\n.env\n',
    'package-lock.json': 'old',
    'e2e/playwright.config.ts': '',
    'ui/index.js': 'old ui',
  });
  repo.write({
    'ui/index.js': 'new ui',
    '.env': 'PORT=1',
    'node_modules/lib/index.js': 'lib',
    'node_modules/.vite/deps': '',
  });
  repo.write({ 'e2e/pw-heal.config.json': JSON.stringify({ base }) });
  fs.mkdirSync(path.join(repo.top, 'node_modules/@shop'));
  fs.symlinkSync('../../ui', path.join(repo.top, 'node_modules/@shop/ui'));
  const prepare = async () => {
    const project = openProject({ cwd: path.join(repo.top, 'e2e') });
    const old = await prepareOldProject(project, repo.top, { commit, name: 'main' }, temporaryFolder(), {});
    return (file: string) => {
      const place = path.join(old.project.root, '..', file);
      return fs.existsSync(place) ? fs.readFileSync(place, 'utf8') : undefined;
    };
  };
  return { ...repo, prepare };
}

test("with the same lock file, packages are shared, but for the workspace's own and a bundler's cache", async () => {
  const { prepare, git } = workspace({ installCommand: node('process.exit(1)') });
  git('add', 'ui');
  const state = () =>
    ['status --porcelain', 'worktree list', 'for-each-ref', 'ls-files --stage'].map((one) => git(...one.split(' ')));
  const before = state();
  const read = await prepare();
  expect(
    ['node_modules/lib/index.js', 'node_modules/@shop/ui/index.js', 'node_modules/.vite/deps', '.env'].map(read),
  ).toEqual(['lib', 'old ui', undefined, 'PORT=1']);
  expect(state()).toEqual(before);
});

test('with another lock file, it installs and then builds', async () => {
  const { prepare, write } = workspace({
    installCommand: node("fs.writeFileSync('steps', 'install')"),
    buildCommand: node("fs.appendFileSync('steps', ' build')"),
  });
  write({ 'package-lock.json': 'new' });
  const read = await prepare();
  expect([read('e2e/steps'), read('node_modules/lib/index.js')]).toEqual(['install build', undefined]);
});

test('a build that fails is an error with its last words', async () => {
  const { prepare } = workspace({ buildCommand: node("console.error('no such' + ' module'); process.exit(1)") });
  await expect(prepare()).rejects.toMatchObject({
    code: 'BASE_FAILED',
    message: expect.stringContaining('no such module'),
    cure: expect.stringContaining('base.buildCommand'),
  });
});
