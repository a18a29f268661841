// Findings for tests of what prints, stores and reviews them.
import type { Finding, HealResult, PlainFinding, RepairFinding } from '../types';
import { isPossibleRegression, isRepair, needsAttention } from './wording';

/** What a page could say to take over a terminal, a CI log, or rendered Markdown and HTML. */
export const HOSTILE =
  '\x1b[2J\x1b]0;title\x07\x9b31m\r\u202egnp\n  ::error::forged\n##[error]forged ' +
  '</script><img src=x onerror="alert(1)"> ![a](https://example.test/a.png) www.example.test\n```\n# big | `cell`';

export function repair(fields: Partial<RepairFinding> = {}): RepairFinding {
  return {
    id: 'submit',
    kind: 'locator',
    status: 'proposed',
    diagnosis: 'no_match',
    file: 'tests/pages/login-page.ts',
    line: 14,
    column: 19,
    before: "page.locator('#submit-btn')",
    after: "page.getByRole('button', { name: 'Sign in' })",
    strategy: 'attribute_match',
    confidence: 0.94,
    reasons: ['same role, name and form as when it last passed'],
    tests: [{ title: 'signs in', file: 'tests/login.spec.ts', line: 5, project: '' }],
    candidates: [{ element: 'link "Sign up"', locator: "page.getByText('Sign up')", confidence: 0.31 }],
    nextStep: null,
    screenshot: null,
    ...fields,
  };
}

/** Proved, and not allowed yet. */
export function stepRepair(fields: Partial<RepairFinding> = {}): RepairFinding {
  const click = "await row.getByRole('menuitem', { name: 'Archive' }).click();";
  return repair({
    id: 'archive',
    kind: 'step',
    status: 'review',
    needs: ['steps'],
    before: click,
    after: `await row.getByRole('button', { name: 'Actions' }).click();\n${click}`,
    reasons: ['"Archive" is now behind "Actions"', 'it makes the same request as when it last passed'],
    nextStep: 'Run with --allow steps.',
    ...fields,
  });
}

export function plain(fields: Partial<PlainFinding> = {}): PlainFinding {
  return {
    ...repair(),
    id: 'export',
    status: 'unrepaired',
    diagnosis: 'element_gone',
    file: 'tests/orders.spec.ts',
    line: 40,
    before: "page.locator('#export-csv')",
    after: null,
    strategy: null,
    confidence: null,
    reasons: ['"Import CSV" is close, but it was there before too.'],
    tests: [{ title: 'exports orders', file: 'tests/orders.spec.ts', line: 38, project: 'chromium' }],
    candidates: [{ element: 'button "Import CSV"', locator: "page.getByText('Import CSV')", confidence: 0.42 }],
    nextStep: 'Check whether the app lost this element.',
    ...fields,
  };
}

export function hostile(): RepairFinding {
  return repair({
    id: HOSTILE,
    status: 'review',
    file: HOSTILE,
    before: HOSTILE,
    after: `${HOSTILE}.first()`,
    reasons: [HOSTILE, '::warning::forged'],
    nextStep: HOSTILE,
    tests: [{ title: HOSTILE, file: HOSTILE, line: 1, project: HOSTILE }],
    candidates: [{ element: HOSTILE, locator: HOSTILE, confidence: 0.5 }],
  });
}

export function resultOf(findings: Finding[], notices: string[] = []): HealResult {
  const having = (status: Finding['status']): Finding[] => findings.filter((finding) => finding.status === status);
  const unrepaired = having('unrepaired').length;
  return {
    version: 1,
    findings,
    notices,
    summary: {
      failedTests: findings.length,
      repairs: findings.filter(isRepair).length,
      applied: having('applied').length,
      review: findings.filter(needsAttention).length - unrepaired,
      unrepaired,
      possibleRegressions: findings.filter(isPossibleRegression).length,
      ignored: having('ignored').length,
      warnings: having('warning').length,
      filesChanged: new Set(having('applied').map(({ file }) => file)).size,
    },
  };
}
