import type { Call } from '@pw-heal/strategies/call';
import type { Allowance, Cause, Diagnosis, Finding, FindingKind, HealResult, TestReference } from '../types';

const DIAGNOSES: Record<Diagnosis, { words: string; pointsAtApp?: true }> = {
  no_match: { words: 'the locator matches nothing' },
  ambiguous: { words: 'the locator matches several elements' },
  wrong_element: { words: 'the locator matches the wrong element' },
  flow_changed: { words: 'the steps that get there have changed' },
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

const STATUS_WORDS: Record<Finding['status'], string> = {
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

type Standing = Finding['status'] | 'regression' | 'allow';

/** How findings are counted, one and several, with the most urgent first. */
export const STANDINGS: Record<Standing, [one: string, many?: string]> = {
  regression: ['possible regression'],
  unrepaired: ['failure not repaired', 'failures not repaired'],
  reverted: ['repair taken back', 'repairs taken back'],
  review: ['to review', 'to review'],
  allow: ['repair to allow', 'repairs to allow'],
  manual: ['to edit by hand', 'to edit by hand'],
  rejected: ['rejected', 'rejected'],
  warning: ['warning'],
  proposed: ['repair'],
  unverified: ['unverified repair'],
  applied: ['repair applied', 'repairs applied'],
  ignored: ['ignored', 'ignored'],
};

export const KINDS: Record<FindingKind, { noun: string; effect: string }> = {
  locator: { noun: 'locator repair', effect: 'reached only through a changed step or text' },
  step: { noun: 'step repair', effect: 'a change in what the test does' },
  text: { noun: 'text repair', effect: 'a change in what the test expects' },
};

/** True for a repair of a step or of an expected text, which a person has to allow. */
export function changesTest({ kind }: Finding): boolean {
  return kind !== 'locator';
}

/** The values of `--allow` that a proved repair is waiting for. */
export function needsOf(finding: Finding): Allowance[] {
  return finding.status === 'review' ? (finding.needs ?? []) : [];
}

export function standingOf(finding: Finding): Standing {
  return isPossibleRegression(finding) ? 'regression' : needsOf(finding).length ? 'allow' : finding.status;
}

/** "rehearsed", "needs --allow steps" */
export function statusWords(finding: Finding): string {
  const needs = needsOf(finding);
  return needs.length ? `needs --allow ${needs.join(',')}` : STATUS_WORDS[finding.status];
}

/** How far a repair was proved. Nothing for one that was not, whose status is said elsewhere. */
export function proofWords(finding: Finding): string[] {
  if (needsOf(finding).length) return [STATUS_WORDS.proposed];
  return isRepair(finding) ? [STATUS_WORDS[finding.status]] : [];
}

export function standingWords(standing: Standing, amount: number): string {
  return count(amount, ...STANDINGS[standing]);
}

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
  return `${cause.change} in ${place(cause)} (${commitWords(cause)})`;
}

export function commitWords({ commit }: Cause): string {
  return commit ? `${commit.id}, "${cut(commit.subject, 72)}"` : 'not committed';
}

export function testWords(test: TestReference): string {
  return test.project ? `[${test.project}] ${test.title}` : test.title;
}

/** "not repaired: the element is gone" */
export function headline(finding: Finding): string {
  return `${statusWords(finding)}: ${subjectWords(finding)}`;
}

/** What a finding is about: its diagnosis, or for a step or text repair, what taking it means. */
export function subjectWords(finding: Finding): string {
  return changesTest(finding) || needsOf(finding).length
    ? KINDS[finding.kind].effect
    : diagnosisWords(finding.diagnosis);
}

/** "1 repair, 1 possible regression." */
export function tally({ findings, summary }: Pick<HealResult, 'findings' | 'summary'>): string {
  if (findings.length === 0 && !summary.unrunTests)
    return summary.failedTests === 0
      ? 'No failed tests, so there is nothing to repair.'
      : `${count(summary.failedTests, 'failed test')}, but nothing to repair.`;
  const standings = findings.map(standingOf);
  const part = (standing: Standing): string[] => {
    const amount = standings.filter((each) => each === standing).length;
    const isLeft = standing === 'proposed' && standings.includes('applied');
    return amount ? [standingWords(standing, amount) + (isLeft ? ' not applied' : '')] : [];
  };
  const parts = [
    ...(['applied', 'proposed', 'unverified', 'reverted', 'allow', 'review', 'manual', 'rejected'] as const).flatMap(
      part,
    ),
    ...(['regression', 'unrepaired'] as const).flatMap(part),
    ...(summary.unrunTests ? [`${count(summary.unrunTests, 'test')} not run`] : []),
    ...(['warning', 'ignored'] as const).flatMap(part),
  ];
  return `${parts.join(', ')}.`;
}
