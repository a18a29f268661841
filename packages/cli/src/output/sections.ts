// The order in which a result is read, in the terminal and on GitHub alike: what needs a person comes first.
import type { Finding } from '../types';
import { groupBy, shareCauses, type SharedCause } from './shared-cause';
import {
  KINDS,
  changesTest,
  count,
  isRepair,
  needsOf,
  statusWords,
  standingOf,
  standingWords,
  subjectWords,
  STANDINGS,
} from './wording';

export interface Section extends SharedCause {
  /** The title and the note say why each of these repairs was needed. Otherwise the note says what to do. */
  isCauseTold: boolean;
}

export function sectionsOf(findings: Finding[]): Section[] {
  const order = Object.keys(STANDINGS);
  const sorted = findings.toSorted((a, b) => order.indexOf(standingOf(a)) - order.indexOf(standingOf(b)));
  const isRoutine = (finding: Finding): boolean => isRepair(finding) && !changesTest(finding);
  const isIgnored = ({ status }: Finding): boolean => status === 'ignored';
  const ignored = sorted.filter(isIgnored);
  const problems = groupBy(
    sorted.filter((one) => !isRoutine(one) && !isIgnored(one)),
    (one) => JSON.stringify([titleOf(one, 1), one.nextStep]),
  );
  return [
    ...[...problems.values()].map(problemSection),
    ...[...groupBy(sorted.filter(isRoutine), standingOf).values()].flatMap(repairSections),
    ...(ignored.length ? [plainSection(`${ignored.length} ignored`, null, ignored)] : []),
  ];
}

function titleOf(finding: Finding, amount: number): string {
  const standing = standingOf(finding);
  if (finding.after === null) return `${standingWords(standing, amount)}: ${subjectWords(finding)}`;
  // A locator repair that waits for a person is about its new locator, whatever broke the old one.
  if (!changesTest(finding) && standing !== 'allow') return standingWords(standing, amount);
  const status = standing === 'allow' ? `for --allow ${needsOf(finding).join(',')}` : `(${statusWords(finding)})`;
  return `${count(amount, KINDS[finding.kind].noun)} ${status}: ${subjectWords(finding)}`;
}

function problemSection(findings: Finding[]): Section {
  const [first] = findings as [Finding];
  // For a proved repair, the closing command is the next step.
  const isProved = isRepair(first) || standingOf(first) === 'allow';
  return plainSection(titleOf(first, findings.length), isProved ? null : first.nextStep, findings);
}

function repairSections(repairs: Finding[]): Section[] {
  const { shared, rest } = shareCauses(repairs);
  return [
    ...shared.map((group) => ({ ...group, isCauseTold: true })),
    ...(rest.length ? [plainSection(count(rest.length, shared.length ? 'other repair' : 'repair'), null, rest)] : []),
  ];
}

function plainSection(title: string, note: string | null, findings: Finding[]): Section {
  return { title, note, findings, isUniform: false, isCauseTold: false };
}
