import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Finding } from '../types';
import { hostile, plain, repair, resultOf } from './findings.fixture';
import { temporaryRoot } from './folder.fixture';
import { reportToGitHub } from './github';

function report(findings: Finding[], overrides: NodeJS.ProcessEnv = {}) {
  const workspace = temporaryRoot();
  const file = path.join(workspace, 'summary.md');
  fs.writeFileSync(file, 'earlier');
  fs.mkdirSync(path.join(workspace, 'checkout/.git'), { recursive: true });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace, GITHUB_STEP_SUMMARY: file, ...overrides };
  let log = '';
  reportToGitHub(
    resultOf(findings),
    path.join(workspace, 'checkout/e2e'),
    {},
    { env, stderr: { write: (text) => (log += text) } },
  );
  return {
    lines: log
      .replace(/^::group::Annotations\n([^]*)::endgroup::\n/, '$1')
      .split('\n')
      .filter(Boolean),
    summary: fs.readFileSync(file, 'utf8'),
  };
}

test('annotations are relative to the repository, wherever in the workspace it is checked out, with failures first', () => {
  const { lines, summary } = report([
    repair(),
    plain({ status: 'ignored' }),
    plain({ file: 'a,b.ts', reasons: ['5%'] }),
  ]);
  expect(lines).toEqual([
    "::error file=e2e/a%2Cb.ts,line=40,col=19,title=pw-heal%2C not repaired%3A the element is gone::page.locator('#export-csv')%0A5%25%0ACheck whether the app lost this element.",
    expect.stringMatching(/^::warning file=e2e\/tests\/pages\/login-page.ts,line=14,.*::- page.*%0A\+ page/),
  ]);
  expect(summary).toMatch(/^earlier\n## pw-heal\n\n1 repair, 1 possible regression, 1 ignored\./);
});

test('repairs with one cause share an annotation, and none is written that GitHub would drop', () => {
  const renames = ['a', 'b', 'c'].map((id, line) =>
    repair({ line: line + 1, before: `'#${id}'`, after: `'#new-${id}'` }),
  );
  const { lines, summary } = report([...renames, ...Array.from({ length: 12 }, (_, line) => plain({ line }))]);
  expect(lines.filter((line) => line.startsWith('::error'))).toHaveLength(10);
  expect(lines.slice(10)).toEqual([expect.stringMatching(/3 ids gained the prefix "new-"::.*Also at \S+:2, \S+:3$/)]);
  expect(summary.match(/^### .*/gm)).toEqual([
    '### 12 possible regressions: the element is gone',
    '### 3 ids gained the prefix "new-"',
  ]);
  expect(summary).toContain('To write 3 repairs: `npx --no pw-heal heal --apply`');
});

test('nothing happens outside GitHub Actions', () => {
  expect(report([repair()], { GITHUB_ACTIONS: undefined })).toEqual({ lines: [], summary: 'earlier' });
});

test('page text cannot add a command', () => {
  expect(report([hostile()]).lines).toEqual([expect.not.stringMatching(/\p{Cc}|##\[/u)]);
});

test('a long summary is cut to the size that GitHub accepts', () => {
  const { summary } = report(Array.from({ length: 120 }, () => repair({ reasons: ['é'.repeat(5000)] })));
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/\d+ more findings did not fit/);
});

test('a summary that cannot be written does not fail the run', () => {
  expect(report([], { GITHUB_STEP_SUMMARY: temporaryRoot() }).lines).toEqual([
    expect.stringContaining('could not write the job summary'),
  ]);
});
