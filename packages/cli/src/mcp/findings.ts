// Findings as an agent gets them: short, redacted, and with next steps that name tools instead of flags.
import type { z } from 'zod';
import type { Redact } from '../ai/redact';
import type { Allowance, Finding, HealResult } from '../types';
import { causeWords, cut } from '../output/wording';
import { redactProse } from './privacy';
import type * as schemas from './schemas';

export const MOST_ENTRIES = 50;
const MOST_TESTS = 3;
const LONGEST_REASON = 400;

const NEXT_STEPS: Partial<Record<Finding['status'], string>> = {
  unverified: 'Call propose_repairs to rehearse it.',
  proposed: 'Call apply_repairs with this id to write it.',
  review: 'Call inspect_failure. If it is the right element, pass its locator to apply_repairs as a choice.',
};

export function briefResult(
  { summary, findings, notices }: HealResult,
  redact: Redact,
): z.output<typeof schemas.findings> {
  // What was just written must never be among the omitted.
  const isWritten = ({ status }: Finding): number => Number(status === 'applied' || status === 'reverted');
  const shown = findings.toSorted((a, b) => isWritten(b) - isWritten(a)).slice(0, MOST_ENTRIES);
  return {
    summary,
    findings: shown.map((finding) => briefFinding(finding, redact)),
    omitted: findings.length - shown.length,
    notices: notices.map(redact),
  };
}

export function briefFinding(finding: Finding, redact: Redact): z.output<typeof schemas.finding> {
  const { id, kind, status, diagnosis, file, line, before, after, confidence, reasons, tests, cause } = finding;
  const needs = 'needs' in finding ? finding.needs : undefined;
  // A line number beside a commit's id can look like a phone number, and neither is the page's.
  const commit = cause?.commit ? { ...cause.commit, subject: redact(cause.commit.subject) } : null;
  const hide = (reason: string, i: number): string =>
    cause && !i ? causeWords({ ...cause, commit }) : redactProse(reason, redact);
  return {
    id,
    kind,
    status,
    diagnosis,
    file,
    line,
    before: before && redact(before),
    after: after && redact(after),
    needs,
    confidence,
    reasons: reasons.map((reason, i) => cut(hide(reason, i), LONGEST_REASON)),
    tests: tests
      .slice(0, MOST_TESTS)
      .map((test) => `${test.file}:${test.line} ${test.title}${test.project && ` [${test.project}]`}`),
    testCount: tests.length,
    nextStep: nextStepFor(finding, needs),
  };
}

function nextStepFor({ kind, status, nextStep }: Finding, needs: Allowance[] | undefined): string | null {
  if (needs?.length)
    return `It changes more than a locator. If the user agrees, call apply_repairs with this id and allow: ${JSON.stringify(needs)}.`;
  // A choice is only a locator, and cannot stand for such a repair.
  if (kind !== 'locator' && status === 'review') return 'It is too uncertain to write. Show it to the user.';
  return NEXT_STEPS[status] ?? nextStep;
}
