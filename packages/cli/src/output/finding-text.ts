import kleur from 'kleur';
import type { Candidate, Finding } from '../types';
import { printable, printableLines } from './printable';
import { STATUS_WORDS, confidenceWords, count, headline, isRepair, place, testWords } from './wording';

const TESTS_NAMED = 3;
const CANDIDATES_SHOWN = 3;

/** The heading, the diff and the reasons: what `heal` and its interactive review both show. */
export function findingLines(finding: Finding): string[] {
  return [heading(finding), ...codeLines(finding), ...finding.reasons.flatMap((reason) => indented(reason))];
}

/** Where to go from a finding that was not repaired. A confident repair needs none of it. */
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
    ...(finding.nextStep === null ? [] : labelled(kleur.cyan('  next:'), finding.nextStep)),
  ];
}

export function candidateLine({ confidence, element, locator }: Candidate): string {
  return `${confidenceWords(confidence)}  ${printable(element)}  ${kleur.dim(printable(locator))}`;
}

export function labelled(label: string, text: string): string[] {
  return printableLines(text).map((line, index) => (index === 0 ? `${label} ${line}` : `    ${line}`));
}

function heading(finding: Finding): string {
  const notes: string[] = [];
  if (!isRepair(finding)) notes.push(colourOf(finding)(headline(finding)));
  if (finding.after !== null && finding.tests.length > 0)
    notes.push(kleur.dim(`used by ${count(finding.tests.length, 'test')}`));
  return [kleur.bold(printable(place(finding))), ...notes].join('  ');
}

function codeLines(finding: Finding): string[] {
  if (finding.after === null) return finding.before === null ? [] : indented(finding.before);
  const { before, after, strategy, confidence, status } = finding;
  // The element of a locator that works is known, so no strategy had to find it.
  const facts = finding.diagnosis === 'fragile' ? ['fragile'] : [strategy, `confidence ${confidenceWords(confidence)}`];
  // For the other statuses, the heading has said it.
  if (isRepair(finding)) facts.push(STATUS_WORDS[status]);
  return [
    ...(before === null ? [] : printableLines(before)).map((line) => kleur.red(`- ${line}`)),
    ...printableLines(after).map((line) => kleur.green(`+ ${line}`)),
    kleur.dim(`  ${facts.join(' · ')}`),
  ];
}

function colourOf({ status }: Finding): (text: string) => string {
  if (status === 'unrepaired' || status === 'reverted') return kleur.red;
  return status === 'ignored' || status === 'rejected' ? kleur.dim : kleur.yellow;
}

function indented(text: string): string[] {
  return printableLines(text).map((line) => `  ${line}`);
}
