import { printable } from '../output/printable';
import { count } from '../output/wording';
import type { Calibration } from './calibrate';
import { repairable, type Band, type Measures, type Tally } from './measure';
import { ENOUGH, type Suggestion } from './suggest';
import { isMistake, MODES, type Mode } from './trial';

type Cell = string | number;

const MODE_WORDS: Record<Mode, string> = { warm: 'with a baseline', cold: 'without a baseline' };
/** Under this many proposals, one case moves a band's accuracy by ten points or more. */
const FEW = 10;

export function formatCalibration(result: Calibration, listsMisses: boolean): string {
  const { corpus, threshold, ai, cases, cold } = result;
  const blocks = [
    [`${count(cold.total.cases, 'case')} from ${corpus}, at threshold ${threshold}, ${ai ? 'with' : 'without'} AI`],
    ...MODES.flatMap((mode) => (result[mode].total.cases ? modeBlocks(mode, result[mode]) : [])),
    ...cases.filter(({ verdict }) => listsMisses && verdict === 'missed').map(caseLines),
    ...cases.filter(({ verdict }) => isMistake(verdict)).map(caseLines),
    MODES.flatMap((mode) => (result[mode].total.cases ? summaryLine(mode, result[mode].total) : [])),
    suggestionLines(result.suggestion),
  ];
  return `${blocks.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}

function modeBlocks(
  mode: Mode,
  { total, strategies, kinds, confidence, calibrationError, alarms }: Measures,
): string[][] {
  const columns = ['repairs', 'healed', 'wrong', 'masked', 'precision', 'recall'];
  const cells = (one: Tally): Cell[] => [
    one.repairs,
    one.healed,
    one.wrong,
    one.masked,
    percent(one.precision),
    percent(one.recall),
  ];
  return [
    [capital(MODE_WORDS[mode])],
    table([['strategy', ...columns], ...strategies.map((one) => [one.strategy, ...cells(one)])]),
    table([
      ['kind', 'cases', ...columns],
      ...kinds.map((one) => [one.kind, one.cases, ...cells(one)]),
      ['all', total.cases, ...cells(total)],
    ]),
    table([['confidence', 'proposals', 'right', 'stated', 'observed'], ...confidence.map(bandCells)]),
    [
      ...(calibrationError === null ? [] : [`  calibration error: ${calibrationError.toFixed(3)}`]),
      `  possible regressions: ${alarms.raised} of ${total.refused + total.masked} gone elements, ${alarms.false} of ${repairable(total)} that exist`,
    ],
  ];
}

function bandCells({ from, to, proposals, right, stated, observed }: Band): Cell[] {
  const range = `${from.toFixed(2)} to ${(to === 1 ? 1 : to - 0.01).toFixed(2)}`;
  return [range, proposals, right, percent(stated), percent(observed), proposals < FEW ? 'too few to judge' : ''];
}

function caseLines({ verdict, name, mode, before, proposal, diagnosis, reasons }: Calibration['cases'][0]): string[] {
  return [
    `${verdict} ${MODE_WORDS[mode]}: ${name}`,
    `- ${before}`,
    ...(proposal ? [`+ ${proposal.after}`] : []),
    proposal ? `  ${proposal.element} · ${proposal.strategy} · confidence ${proposal.confidence}` : `  ${diagnosis}`,
    ...(reasons.length ? [`  ${reasons.join('; ')}`] : []),
  ];
}

function summaryLine(mode: Mode, total: Tally): string {
  const { healed, wrong, masked, refused, touched } = total;
  return `${capital(MODE_WORDS[mode])}: ${healed} of ${repairable(total)} healed, ${wrong} wrong, ${masked} of ${masked + refused} masked, ${touched} touched.`;
}

function suggestionLines({ threshold, worstMistake, sample, errorBound, isSmallSample }: Suggestion): string[] {
  if (threshold === null) return [`No threshold is safe on this corpus: a mistake has confidence ${worstMistake}.`];
  const worst = worstMistake === null ? 'No proposal is a mistake.' : `The most confident mistake has ${worstMistake}.`;
  return [
    `Suggested threshold: ${threshold}. ${worst}`,
    sample
      ? `With ${count(sample, 'case')} healed there and no mistake, up to ${Math.ceil(100 * errorBound)}% of such repairs could still be wrong (95% confidence).`
      : 'No case is healed there.',
    ...(isSmallSample
      ? [
          `This is a small sample: it takes ${ENOUGH} healed cases, and ${ENOUGH} with no target, to bound each risk at 5%.`,
        ]
      : []),
  ];
}

/** The first column is set left and the others right. */
function table(rows: Cell[][]): string[] {
  const texts = rows.map((row) => row.map((cell) => printable(String(cell))));
  const width = (column: number): number => Math.max(...texts.map((row) => row[column]?.length ?? 0));
  return texts.map((row) =>
    `  ${row.map((cell, i) => (i ? cell.padStart(width(i)) : cell.padEnd(width(i)))).join('  ')}`.trimEnd(),
  );
}

/** Rounded down, so that 100% means every one. */
function percent(share: number | null): string {
  return share === null ? '-' : `${Math.floor(100 * share + 1e-9)}%`;
}

function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
