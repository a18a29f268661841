import kleur from 'kleur';
import type { Finding, HealOptions, HealResult } from '../types';
import { briefLines, findingLines, followUpLines, labelled } from './finding-text';
import { nextCommands, type NextCommand } from './next-commands';
import { printable } from './printable';
import { mainReasons } from './reasons';
import { sectionsOf, type Section } from './sections';
import { groupBy } from './shared-cause';
import { changesTest, confidenceWords, count, isRepair, needsAttention, tally } from './wording';

export interface HealContext {
  /** What was asked for, so that the next command asks for the same. */
  options: HealOptions;
  verbose?: boolean;
  /** In place of the count of repairs and failures. */
  tally?: string;
  /** In place of those of `heal`. */
  next?: NextCommand[];
}

/** Of a rename that is the same everywhere. */
const EXAMPLES = 2;

/** The whole of what `heal` prints, ending in a newline. */
export function formatHeal(result: HealResult, context: HealContext): string {
  const { options, verbose = false, next = nextCommands(result, options) } = context;
  const hint = !verbose && result.findings.some((one) => mainReasons(one).length < one.reasons.length);
  const widest = Math.max(0, ...next.map(({ purpose }) => purpose.length));
  const blocks = [
    ...sectionsOf(result.findings).map((section) => sectionLines(section, verbose)),
    result.notices.flatMap((notice) => labelled(kleur.yellow('note:'), notice)),
    [
      kleur.bold(context.tally ?? tally(result)) + outcome(result, options),
      ...(hint ? [kleur.dim('Add --verbose for every reason.')] : []),
    ],
    next.map(({ purpose, command }) => `${`${purpose}:`.padEnd(widest + 1)}  ${kleur.bold(printable(command))}`),
  ];
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${texts.join('\n\n')}\n`;
}

function sectionLines({ title, note, findings, isUniform, isCauseTold }: Section, verbose: boolean): string[] {
  const [first] = findings as [Finding];
  const isFolded =
    isUniform && !verbose && findings.length > EXAMPLES + 1 && findings.every((one) => !mainReasons(one, true).length);
  const shown = isFolded ? findings.slice(0, EXAMPLES) : findings;
  const isSpaced = verbose || needsAttention(first) || changesTest(first);
  return [
    kleur.bold(colourOf(first)(`── ${printable(title)}`)),
    ...(note !== null && isCauseTold ? [printable(note)] : []),
    ...shown.flatMap((finding, index) => [
      ...(isSpaced && index > 0 ? [''] : []),
      ...(verbose ? [...findingLines(finding), ...followUpLines(finding)] : briefLines(finding, isCauseTold)),
    ]),
    ...(isFolded ? foldedLines(findings.slice(EXAMPLES)) : []),
    ...(note !== null && !isCauseTold ? labelled(kleur.bold('next:'), note) : []),
  ];
}

function foldedLines(findings: Finding[]): string[] {
  const least = Math.min(...findings.map(({ confidence }) => confidence ?? 1));
  return [
    kleur.dim(`and ${findings.length} more like these, with confidence ${confidenceWords(least)} or more:`),
    ...[...groupBy(findings, ({ file }) => file)].map(
      ([file, inFile]) => `  ${kleur.cyan(printable(`${file}:${inFile.map(({ line }) => line).join(', ')}`))}`,
    ),
  ];
}

function colourOf(finding: Finding): (text: string) => string {
  const { status } = finding;
  if (status === 'unrepaired' || status === 'reverted') return kleur.red;
  if (isRepair(finding) && (status === 'applied' || !changesTest(finding))) return kleur.green;
  return status === 'ignored' || status === 'rejected' ? kleur.gray : kleur.yellow;
}

function outcome({ findings, summary }: HealResult, { patch }: HealOptions): string {
  const has = (status: Finding['status']): boolean => findings.some((finding) => finding.status === status);
  const waiting = has('proposed') || has('unverified');
  if (has('applied')) return ` Changed ${count(summary.filesChanged, 'file')}.`;
  if (waiting && patch !== undefined) return ` No source was changed: the patch is in ${printable(patch)}.`;
  if (has('reverted')) return ' Your files are as they were.';
  return waiting || findings.some(needsAttention) ? ' Nothing was written.' : '';
}
