import kleur from 'kleur';
import type { CheckResult, FileScores, ScoredLocator } from '../../types';
import { printable } from '../../output/printable';
import { count, place } from '../../output/wording';
import { hiddenValues, tally } from './wording';

const RED_SCORE = 50;

export function formatText(result: CheckResult): string {
  const blocks = [
    ...result.locators.filter(({ fragile }) => fragile).map(locatorLines),
    fileTable(result.files),
    result.skipped.map(
      ({ file, line, reason }) =>
        `${kleur.yellow('skipped')} ${printable(`${place({ file, line: line ?? 0 })}: ${reason}`)}`,
    ),
    [kleur.bold(tally(result))],
  ];
  return `${blocks
    .filter(({ length }) => length)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function locatorLines(locator: ScoredLocator): string[] {
  const { file, line, column, code, score, rules } = locator;
  const paint = score >= RED_SCORE ? kleur.red : kleur.yellow;
  const values = hiddenValues(locator);
  const advised = rules.map(({ instead }) => instead);
  return [
    `${kleur.bold(printable(`${file}:${line}:${column}`))}  ${paint(`score ${score}`)}`,
    `  ${printable(code)}`,
    ...(values ? [kleur.dim(`  = ${printable(values)}`)] : []),
    ...rules.flatMap(({ id, why, instead }, index) => [
      `  ${kleur.cyan(id)}  ${printable(why)}`,
      ...(advised.indexOf(instead) === index ? [kleur.dim(`    ${instead}`)] : []),
    ]),
  ];
}

function fileTable(files: FileScores[]): string[] {
  const row = (numbers: (string | number)[], file: string): string =>
    `${numbers.map((cell) => String(cell).padStart('locators'.length)).join(' ')}  ${printable(file)}`;
  const shown = files.filter(({ fragile }) => fragile);
  const others = files.length - shown.length;
  if (!shown.length) return [];
  return [
    kleur.dim(row(['worst', 'mean', 'fragile', 'locators'], 'file')),
    ...shown.map((one) => row([one.worstScore, one.meanScore, one.fragile, one.locators], one.file)),
    ...(others ? [kleur.dim(row(['', '', 0, ''], count(others, 'other file')))] : []),
  ];
}
