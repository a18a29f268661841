import type { Finding } from '../types';
import { printable, printableLines } from './printable';
import { confidenceWords, count, headline, place, testWords } from './wording';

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

/** A heading and everything known about a finding, as paragraphs. */
export function findingMarkdown(finding: Finding, headingLevel: number): string {
  const tests = finding.tests.map((test) => `${markdownText(testWords(test))} (${markdownCode(place(test))})`);
  const more = tests.length > TESTS_LISTED ? [`and ${count(tests.length - TESTS_LISTED, 'more test')}`] : [];
  return [
    `${'#'.repeat(headingLevel)} ${markdownCode(place(finding))} ${headline(finding)}`,
    ...codeBlock(finding),
    ...list('Evidence', finding.reasons.map(markdownText)),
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
  const before = finding.before === null ? [] : printableLines(finding.before);
  if (finding.after === null) return before.length === 0 ? [] : [fenced('ts', before)];
  return [
    fenced('diff', [...before.map((line) => `- ${line}`), ...printableLines(finding.after).map((line) => `+ ${line}`)]),
    `${markdownCode(finding.strategy)} · confidence ${confidenceWords(finding.confidence)}`,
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
