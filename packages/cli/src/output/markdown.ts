import type { Finding } from '../types';
import { diffLines } from './diff-lines';
import { printable, printableLines } from './printable';
import { mainReasons } from './reasons';
import { changesTest, confidenceWords, count, headline, place, testWords } from './wording';

const TESTS_LISTED = 10;

/** Text on one line that renders as itself: no markup, link, image, formula or HTML. */
export function markdownText(text: string): string {
  return printableLines(text)
    .join(' ')
    .trim()
    .replace(/[\\`*_[\]|~$]|^[#+=-]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

export function markdownCode(code: string): string {
  const line = printable(code.replace(/\s*\n\s*/g, ' '));
  const fence = fenceFor(line, 1);
  return fence.length > 1 || line === '' ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

/** The place, the code and the main reason. */
export function briefMarkdown(finding: Finding, isCauseTold: boolean): string {
  const { confidence } = finding;
  const reasons = mainReasons(finding, isCauseTold).map((reason) => `- ${markdownText(reason)}`);
  return [
    markdownCode(place(finding)) + (confidence === null ? '' : ` · confidence ${confidenceWords(confidence)}`),
    ...codeBlock(finding),
    ...(reasons.length ? [reasons.join('\n')] : []),
  ].join('\n\n');
}

/** A heading and everything known about a finding, as paragraphs. */
export function findingMarkdown(finding: Finding, headingLevel: number): string {
  const tests = finding.tests.map((test) => `${markdownText(testWords(test))} (${markdownCode(place(test))})`);
  const more = tests.length > TESTS_LISTED ? [`and ${count(tests.length - TESTS_LISTED, 'more test')}`] : [];
  return [
    `${'#'.repeat(headingLevel)} ${markdownCode(place(finding))} ${headline(finding)}`,
    ...codeBlock(finding),
    ...(finding.after === null
      ? []
      : [`${markdownCode(finding.strategy)} · confidence ${confidenceWords(finding.confidence)}`]),
    ...list(changesTest(finding) ? 'Proof' : 'Evidence', finding.reasons.map(markdownText)),
    ...list(
      finding.after === null ? 'Closest elements' : 'Runners-up',
      finding.candidates.map(
        (each) => `${markdownText(each.element)}, ${confidenceWords(each.confidence)}: ${markdownCode(each.locator)}`,
      ),
    ),
    ...list('Tests', [...tests.slice(0, TESTS_LISTED), ...more]),
    ...(finding.nextStep === null ? [] : [`**Next step:** ${markdownText(finding.nextStep)}`]),
  ].join('\n\n');
}

export function list(title: string, items: string[]): string[] {
  return items.length === 0 ? [] : [`**${title}**`, items.map((item) => `- ${item}`).join('\n')];
}

function codeBlock(finding: Finding): string[] {
  const lines = diffLines(finding);
  if (lines.length === 0) return [];
  const isDiff = finding.after !== null;
  return [
    fenced(
      isDiff ? 'diff' : 'ts',
      lines.map(({ mark, text }) => printable(isDiff ? `${mark} ${text}` : text)),
    ),
  ];
}

function fenced(language: string, lines: string[]): string {
  const code = lines.join('\n');
  const fence = fenceFor(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}

function fenceFor(code: string, least: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}
