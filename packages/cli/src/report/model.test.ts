import { expect, test } from 'vitest';
import type { Finding } from '../types';
import { plain, repair, resultOf } from '../output/findings.fixture';
import { renderMarkdown } from './markdown';
import { buildReport } from './model';

function reportOf(...runs: Finding[][]) {
  const history = runs.map((findings, day) => ({
    ...resultOf(findings),
    time: new Date(Date.UTC(2026, 0, day + 1)).toISOString(),
    mode: 'ci' as const,
  }));
  return buildReport('shop', history, []);
}

const change = (before: string, after: string, line = 1) =>
  repair({ id: `${before}${line}`, before, after, line, status: 'applied' });
const breaks = (...runs: Finding[][]) => reportOf(...runs).mostBroken.map((each) => [each.code, each.breaks]);

test('a dry run, an apply, and the same again after an undo are one break', () => {
  const screenshot = { file: 'a.jpg', width: 1, height: 1, box: null };
  const applied = repair({ status: 'applied' });
  const report = reportOf([repair({ screenshot })], [], [applied], [repair()], [applied]);
  expect(report.findings).toMatchObject([{ status: 'applied', runs: 4, inLatestRun: true, screenshot }]);
  expect(report.mostBroken).toMatchObject([{ breaks: 1, code: applied.before }]);
});

test('a repaired locator that breaks again is the same definition, however it was formatted', () => {
  expect(breaks([change('a', "b('x')")], [change('b(\n  "x",\n)', 'c', 9)], [change('z', 'y')])).toEqual([
    ['b(\n  "x",\n)', 2],
    ['z', 1],
  ]);
});

test('a locator that goes back and forth breaks each time', () => {
  expect(breaks([change('a', 'b')], [change('b', 'a')], [change('a', 'b')])).toEqual([['a', 3]]);
});

test('two definitions that were given the same repair stay apart', () => {
  expect(breaks([change('a', 'c', 1), change('b', 'c', 50)], [change('c', 'd', 51)])).toEqual([
    ['c', 2],
    ['a', 1],
  ]);
});

test('failures that are not about finding an element are not breaks', () => {
  expect(breaks([plain({ diagnosis: 'app_error' }), plain({ id: 'b', status: 'ignored' })])).toEqual([]);
});

test('findings are newest first, and possible regressions lead their run', () => {
  const report = reportOf([change('a', 'b')], [repair(), plain()]);
  expect(report.findings.map(({ id }) => id)).toEqual(['export', 'submit', 'a1']);
  expect(report.summary).toMatchObject({ runs: 2, findings: 3, regression: 1, ready: 1, applied: 1 });
});

test('Markdown has the ranking, the runs, and each finding', () => {
  const markdown = renderMarkdown(reportOf([repair()]));
  for (const part of [
    '1. `tests/pages/login-page.ts:14`, 1 break',
    '| 2026-01-01 00:00 UTC | ci | 1 | 1 | 0 | 0 | 0 |',
    "```diff\n- page.locator('#submit-btn')\n+ page.getByRole",
    '**Runners-up**\n\n- link "Sign up", 0.31',
    '- signs in (`tests/login.spec.ts:5`)',
  ])
    expect(markdown).toContain(part);
});
