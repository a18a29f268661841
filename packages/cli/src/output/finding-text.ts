import kleur from 'kleur';
import type { Candidate, Finding } from '../types';
import { diffLines } from './diff-lines';
import { printable, printableLines } from './printable';
import { mainReasons } from './reasons';
import { changesTest, confidenceWords, count, isRepair, place, proofWords, testWords } from './wording';

const TESTS_NAMED = 3;
const CANDIDATES_SHOWN = 3;

const PAINT = { '-': kleur.red, '+': kleur.green, ' ': (text: string): string => text };

/** The place, the code and the main reason. */
export function briefLines(finding: Finding, isCauseTold: boolean): string[] {
  if (finding.status === 'ignored')
    return [`${printable(place(finding))}  ${kleur.dim(printable(finding.before ?? ''))}`];
  const [test, ...others] = isRepair(finding) ? [] : finding.tests;
  const tests = test && `in "${testWords(test)}"${others.length ? ` and ${count(others.length, 'more test')}` : ''}`;
  // With no evidence either way, the best guess is the most useful thing to know.
  const guess = finding.after === null && finding.diagnosis === 'no_match' ? finding.candidates.slice(0, 1) : [];
  return [
    heading(finding, [...factsOf(finding), ...(tests ? [tests] : [])]),
    ...codeLines(finding),
    ...reasonLines(finding, mainReasons(finding, isCauseTold)),
    ...guess.map((candidate) => `  ${kleur.dim('closest:')} ${candidateLine(candidate)}`),
  ];
}

/** The place, the code and every reason: what `--verbose` and the interactive review both show. */
export function findingLines(finding: Finding): string[] {
  const { strategy, diagnosis, tests } = finding;
  const facts = [
    ...(strategy === null || diagnosis === 'fragile' ? [] : [strategy]),
    ...factsOf(finding),
    ...(strategy !== null && tests.length ? [`used by ${count(tests.length, 'test')}`] : []),
  ];
  return [heading(finding, facts), ...codeLines(finding), ...reasonLines(finding, finding.reasons)];
}

/** The tests and the candidates of a finding that was not repaired. A confident repair needs neither. */
export function followUpLines(finding: Finding): string[] {
  if (isRepair(finding) || finding.status === 'ignored') return [];
  const candidates = finding.candidates.slice(0, CANDIDATES_SHOWN);
  const tests = finding.tests
    .slice(0, TESTS_NAMED)
    .map((test) => `  ${kleur.dim('test:')} ${printable(testWords(test))}`);
  if (finding.tests.length > TESTS_NAMED)
    tests.push(kleur.dim(`  and ${count(finding.tests.length - TESTS_NAMED, 'more test')}`));
  return [
    ...tests,
    ...(candidates.length ? [kleur.dim(finding.after === null ? '  closest elements:' : '  other candidates:')] : []),
    ...candidates.map((candidate) => `    ${candidateLine(candidate)}`),
  ];
}

export function candidateLine({ confidence, element, locator }: Candidate): string {
  return `${confidenceWords(confidence)}  ${printable(element)}  ${kleur.dim(printable(locator))}`;
}

export function labelled(label: string, text: string): string[] {
  return printableLines(text).map((line, index) => (index === 0 ? `${label} ${line}` : `    ${line}`));
}

function heading(finding: Finding, facts: string[]): string {
  return kleur.cyan(printable(place(finding))) + (facts.length ? kleur.dim(`  ${printable(facts.join(' · '))}`) : '');
}

function factsOf(finding: Finding): string[] {
  if (finding.after === null) return [];
  return [
    // The element of a locator that works is known, so nothing had to find it.
    finding.diagnosis === 'fragile' ? 'fragile' : `confidence ${confidenceWords(finding.confidence)}`,
    ...proofWords(finding),
  ];
}

function codeLines(finding: Finding): string[] {
  return diffLines(finding).map(({ mark, text }) => PAINT[mark](printable(`${mark} ${text}`)));
}

function reasonLines(finding: Finding, reasons: string[]): string[] {
  const lines = reasons.flatMap(printableLines);
  // The diff of a step has unmarked lines of its own, which the reasons must not run on from.
  if (changesTest(finding) && lines.length) return [kleur.dim('  proof:'), ...lines.map((line) => `    ${line}`)];
  return lines.map((line) => `  ${line}`);
}
