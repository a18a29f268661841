// The recipes of docs/ci.md, read from that page and run against a repository whose specs have `eol=crlf`.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { repository } from '../packages/cli/src/past/repository.fixture';
import { root } from '../scripts/lib/repo.mjs';
import { createProject, playwrightConfig, startApp } from './support';
import { renamedButton, spec } from './support/situations';
import { checkOut, runScript, runWorkflow } from './support/workflow';

function blocks(language: string, ...pages: string[]): string[] {
  const text = pages.map((name) => fs.readFileSync(`${root}/${name}`, 'utf8')).join('\n');
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map((match) => match[1]!);
}

const [plain, suggest, proposing, gitlab] = blocks('yaml', 'docs/ci.md').map((text) => parse(text));
const REPAIRED = "  await page.getByRole('button', { name: 'Save draft' }).click();";
const SERVER = `const page = require('node:fs').readFileSync('page.html');
require('node:http').createServer((_, reply) => reply.setHeader('content-type', 'text/html').end(page)).listen(process.argv[2], '127.0.0.1');`;

/** `main` is green, and the branch `change` renames a button. */
async function hosted() {
  const spare = await startApp();
  await spare.close();
  const host = await createProject({ config: false });
  const { before, after, steps } = renamedButton();
  fs.mkdirSync(host.path('origin.git'));
  const origin = repository(host.path('origin.git'));
  const main = origin.commit('Add the app', {
    '.gitattributes': '*.spec.ts text eol=crlf\n',
    '.gitignore': 'node_modules\ntest-results\nblob*\n',
    'package.json': '{}\n',
    'playwright.config.ts': playwrightConfig({
      use: { baseURL: spare.url, actionTimeout: 1000 },
      webServer: { command: `node serve.cjs ${new URL(spare.url).port}`, url: spare.url },
    }),
    'serve.cjs': SERVER,
    'page.html': before as string,
    'save.spec.ts': spec('save', steps),
  });
  origin.git('checkout', '-b', 'change');
  const sha = origin.commit('Rename the button', { 'page.html': after as string });
  const github = { repository: 'team/shop', event_name: 'pull_request', base_ref: 'main', head_ref: 'change' };
  const pullRequest = (full_name: string) => ({
    ...github,
    event: { pull_request: { head: { sha, repo: { full_name } } } },
  });
  return { host, origin, main, sha, github, pullRequest };
}

const git = (cwd: string, ...args: string[]) => execFileSync('git', args, { cwd, encoding: 'utf8' });

// `.ci/run` installs it where it can.
test.skipIf(spawnSync('actionlint', ['-version']).error)('actionlint accepts every workflow in the docs', () => {
  const pages = ['README.md', ...fs.readdirSync(`${root}/docs`).map((name) => `docs/${name}`)];
  const workflows = blocks('ya?ml', ...pages.filter((name) => name.endsWith('.md'))).filter((text) =>
    /^jobs:/m.test(text),
  );
  expect(workflows.length).toBeGreaterThanOrEqual(3);
  for (const input of workflows)
    expect(spawnSync('actionlint', ['-'], { input, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});

test("a fork's pull request gets a summary, a patch and suggestions", async () => {
  const { host, sha, github, pullRequest } = await hosted();
  const { test: job } = await runWorkflow(host, plain, pullRequest('fork/shop'));
  expect(job!.outcome).toBe('failure');
  expect(job!.log).toContain('Recorded the baselines of 1 test');
  expect(job!.log).toMatch(/^::warning file=save\.spec\.ts,line=5,/m);
  expect(host.read('summary.md')).toContain('"Rename the button"');

  const head_repository = { owner: { login: 'fork' } };
  const workflow_run = {
    event: 'pull_request',
    conclusion: 'failure',
    id: 42,
    head_repository,
    head_branch: 'change',
    head_sha: sha,
  };
  const { suggest: second } = await runWorkflow(host, suggest, { ...github, event: { workflow_run } });
  expect(second!.outcome, second!.log).toBe('success');
  expect(host.read('calls').trimEnd().split('\n')).toEqual([
    expect.stringContaining('repos/team/shop/pulls -f head=fork:change'),
    expect.stringContaining('gh run download 42'),
    expect.stringMatching(new RegExp(`^reviewdog -f=rdjson .* for team/shop#7 at ${sha}$`)),
    expect.stringMatching(
      /^gh pr comment 7 .*`gh run download 42 -R team\/shop -n repairs && git apply repairs.patch`$/,
    ),
  ]);
  expect(JSON.parse(host.read('reviewdog-input')).diagnostics).toMatchObject([
    {
      location: { path: 'save.spec.ts' },
      suggestions: [{ range: { start: { line: 5 }, end: { line: 5 } }, text: REPAIRED }],
    },
  ]);
});

test("main's run fills the cache, and a branch gets a pull request with only the repair", async () => {
  const { host, main, github, pullRequest } = await hosted();
  const push = { ...github, event_name: 'push', ref: 'refs/heads/main', sha: main, event: {} };
  expect(await runWorkflow(host, proposing, push)).toMatchObject({
    test: { outcome: 'success' },
    propose: { outcome: 'skipped' },
  });

  const { test: job, propose } = await runWorkflow(host, proposing, pullRequest('team/shop'));
  expect([job!.outcome, propose!.outcome], job!.log + propose!.log).toEqual(['failure', 'success']);
  expect(job!.log).not.toContain('no baseline');
  expect(git(propose!.workspace, 'status', '--short')).toBe(' M save.spec.ts\n');
  expect(host.read(`${propose!.workspace}/save.spec.ts`)).toContain(`${REPAIRED}\r\n`);
});

test("GitLab's job stays red, and pushes the repair", async () => {
  const { host, origin } = await hosted();
  origin.git('config', 'receive.advertisePushOptions', 'true');
  const workspace = checkOut(host, 'change', host.path('work'));
  git(workspace, 'config', `url.${origin.top}.insteadOf`, 'https://pw-heal:token@gitlab.test/team/shop.git');
  const { code, stdout, stderr } = await runScript(host, gitlab.e2e.script.join('\n'), workspace, {
    CI_COMMIT_BRANCH: 'change',
    CI_DEFAULT_BRANCH: 'change',
    CI_SERVER_HOST: 'gitlab.test',
    CI_PROJECT_PATH: 'team/shop',
    PW_HEAL_TOKEN: 'token',
  });
  expect([code, origin.git('branch', '--list', 'pw-heal/*')], stdout + stderr).toEqual([1, 'pw-heal/repairs']);
  expect(origin.git('show', 'pw-heal/repairs:save.spec.ts')).toContain(`${REPAIRED}\n`);
});

test('shards are merged, and the patches of their shares apply together', async () => {
  const { host } = await hosted();
  const workspace = checkOut(host, 'change', host.path('work'));
  const commands = blocks('sh', 'docs/ci.md').flatMap((text) => text.match(/^\w.*/gm) ?? []);
  const codes: (number | null)[] = [];
  for (const command of ['npm ci', ...commands.toSpliced(1, 0, 'mv blob-report blobs')])
    codes.push((await runScript(host, command, workspace)).code);
  // The tests fail, and `heal` has a repair for the whole run and for the first share.
  expect(codes).toEqual([0, 1, 0, 0, 1, 1, 0, 0]);
  expect(host.read('work/1.patch')).toBe(host.read('work/repairs.patch'));
  expect(host.read('work/save.spec.ts')).toContain(`${REPAIRED}\r\n`);
});
