// The order in which a result is read, in the terminal and on GitHub alike: what needs a person comes first.
import type { Finding } from '../types';
import { groupBy, shareCauses, type SharedCause } from './shared-cause';
import {
  KINDS,
  changesTest,
  count,
  isRepair,
  kindOf,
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
    (one) => JSON.stringify([standingOf(one), topicOf(one), one.nextStep]),
  );
  return [
    ...[...problems.values()].map(problemSection),
    ...[...groupBy(sorted.filter(isRoutine), standingOf).values()].flatMap(repairSections),
    ...(ignored.length ? [plainSection(`${ignored.length} ignored`, null, ignored)] : []),
  ];
}

function topicOf(finding: Finding): string {
  // A repair that waits for a person is about its new locator, whatever broke the old one.
  return finding.after === null || changesTest(finding) ? subjectWords(finding) : '';
}

function problemSection(findings: Finding[]): Section {
  const [first] = findings as [Finding];
  const amount = isRepair(first)
    ? count(findings.length, KINDS[kindOf(first)].noun)
    : standingWords(standingOf(first), findings.length);
  return plainSection(
    [amount, topicOf(first)].filter(Boolean).join(': '),
    isRepair(first) ? null : first.nextStep,
    findings,
  );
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
