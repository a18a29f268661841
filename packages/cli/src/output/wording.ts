import type { Call } from '@pw-heal/strategies/call';
import type { Cause, Diagnosis, Finding, HealResult, TestReference } from '../types';

const DIAGNOSES: Record<Diagnosis, { words: string; pointsAtApp?: true }> = {
  no_match: { words: 'the locator matches nothing' },
  ambiguous: { words: 'the locator matches several elements' },
  wrong_element: { words: 'the locator matches the wrong element' },
  element_gone: { words: 'the element is gone', pointsAtApp: true },
  content_changed: { words: 'the content changed', pointsAtApp: true },
  wrong_page: { words: 'the test is on the wrong page', pointsAtApp: true },
  app_error: { words: 'the app reported an error', pointsAtApp: true },
  hidden_or_disabled: { words: 'the element is hidden or disabled', pointsAtApp: true },
  assertion_failed: { words: 'the assertion failed', pointsAtApp: true },
  too_slow: { words: 'the element came too late' },
  flaky: { words: 'the test is flaky' },
  not_locator_failure: { words: 'the failure is not about a locator' },
  drift: { words: 'the locator matches a different element than it did' },
  vacuous_absence: { words: 'the absence check may no longer be able to fail' },
  fragile: { words: 'the locator is fragile' },
};

export const STATUS_WORDS: Record<Finding['status'], string> = {
  proposed: 'rehearsed',
  unverified: 'unverified',
  applied: 'applied',
  reverted: 'taken back',
  review: 'needs review',
  manual: 'edit by hand',
  rejected: 'rejected',
  unrepaired: 'not repaired',
  ignored: 'ignored',
  warning: 'warning',
};

export function isDiagnosis(value: string): value is Diagnosis {
  return Object.hasOwn(DIAGNOSES, value);
}

export function diagnosisWords(diagnosis: Diagnosis): string {
  return DIAGNOSES[diagnosis].words;
}

export function pointsAtApp(diagnosis: Diagnosis): boolean {
  return DIAGNOSES[diagnosis].pointsAtApp === true;
}

export function isPossibleRegression({ status, diagnosis }: Finding): boolean {
  return status === 'unrepaired' && pointsAtApp(diagnosis);
}

export function isRepair({ status }: Finding): boolean {
  return status === 'proposed' || status === 'unverified' || status === 'applied';
}

/** True when the failure stays until a person or an agent does something that `--apply` will not. */
export function needsAttention(finding: Finding): boolean {
  return !isRepair(finding) && finding.status !== 'ignored' && finding.status !== 'warning';
}

export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

export function cut(text: string, longest: number): string {
  return (text.length > longest ? `${text.slice(0, longest - 1)}…` : text).toWellFormed();
}

/** What a test does with a locator: "click", "expect not.to.be.visible". */
export function callWords({ action, check, isNot }: Call): string {
  return check ? `expect ${isNot ? 'not.' : ''}${check}` : action;
}

/** Rounds down, so that 0.797 is not shown as the threshold that it missed. */
export function confidenceWords(confidence: number): string {
  return (Math.floor(confidence * 100 + 1e-9) / 100).toFixed(2);
}

export function place({ file, line }: { file: string; line: number }): string {
  return line > 0 ? `${file}:${line}` : file;
}

/** `test id renamed in src/Bar.tsx:14 (3f2a1c9, "Rename toolbar actions")` */
export function causeWords(cause: Cause): string {
  const { change, commit } = cause;
  return `${change} in ${place(cause)} (${commit ? `${commit.id}, "${cut(commit.subject, 72)}"` : 'not committed'})`;
}

export function testWords(test: TestReference): string {
  return test.project ? `[${test.project}] ${test.title}` : test.title;
}

/** "not repaired: the element is gone" */
export function headline(finding: Finding): string {
  return `${STATUS_WORDS[finding.status]}: ${diagnosisWords(finding.diagnosis)}`;
}

/** "1 repair, 1 possible regression." */
export function tally({ findings, summary }: Pick<HealResult, 'findings' | 'summary'>): string {
  if (findings.length === 0 && !summary.unrunTests)
    return summary.failedTests === 0
      ? 'No failed tests, so there is nothing to repair.'
      : `${count(summary.failedTests, 'failed test')}, but nothing to repair.`;
  const having = (status: Finding['status']): number => findings.filter((each) => each.status === status).length;
  const regressions = findings.filter(isPossibleRegression).length;
  const parts: [amount: number, one: string, many?: string][] = [
    [having('applied'), 'repair applied', 'repairs applied'],
    having('applied') > 0
      ? [having('proposed'), 'repair not applied', 'repairs not applied']
      : [having('proposed'), 'repair'],
    [having('unverified'), 'unverified repair'],
    [having('reverted'), 'repair taken back', 'repairs taken back'],
    [having('review'), 'to review', 'to review'],
    [having('manual'), 'to edit by hand', 'to edit by hand'],
    [having('rejected'), 'rejected', 'rejected'],
    [regressions, 'possible regression'],
    [having('unrepaired') - regressions, 'failure not repaired', 'failures not repaired'],
    [summary.unrunTests ?? 0, 'test not run', 'tests not run'],
    [having('warning'), 'warning'],
    [having('ignored'), 'ignored', 'ignored'],
  ];
  const present = parts.filter(([amount]) => amount > 0);
  return `${present.map((part) => count(...part)).join(', ')}.`;
}
