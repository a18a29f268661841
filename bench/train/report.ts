// The out-of-fold figures, as the tables of docs/accuracy.md.
import { measure, repairable, type Measures } from '../../packages/cli/src/calibrate/measure';
import type { Trial } from '../../packages/cli/src/calibrate/trial';

const THRESHOLD = 0.8;

export type Measured = Trial & { hasDiff: boolean };

const SETTINGS = ['warm', 'cold', 'cold with the diff'] as const;

const GROUPS: Record<string, (trial: Trial) => boolean> = {
  'Library upgrades': ({ name }) => !name.startsWith('own-'),
  'Own redesigns': ({ name }) => name.startsWith('own-'),
  All: () => true,
};

export function report(trials: Measured[]): string {
  const measured = (mode: (typeof SETTINGS)[number], isIn: (trial: Trial) => boolean): Measures =>
    measure(
      trials.filter((trial) => (trial.hasDiff ? 'cold with the diff' : trial.mode) === mode && isIn(trial)),
      THRESHOLD,
      false,
    );
  const outcomes = SETTINGS.flatMap((mode) =>
    Object.entries(GROUPS).map(([group, isIn]) => {
      const { total, alarms, calibrationError } = measured(mode, isIn);
      const [broken, gone] = [repairable(total), total.refused + total.masked];
      return [
        `${group}, ${mode}`,
        share(total.healed, broken),
        total.wrong,
        `${total.masked}/${gone}`,
        calibrationError?.toFixed(3),
        share(alarms.raised, gone),
        share(alarms.false, broken),
      ];
    }),
  );
  const bands = SETTINGS.flatMap((mode) =>
    measured(mode, () => true).confidence.map(({ from, to, proposals, stated, observed }) => [
      `${from} to ${to}, ${mode}`,
      proposals,
      stated.toFixed(3),
      observed.toFixed(3),
    ]),
  );
  return [
    table(['Scenarios', 'Healed', 'Wrong', 'Masked', 'Calibration error', 'Alarms', 'False alarms'], outcomes),
    table(['Confidence', 'Proposals', 'Stated', 'Observed'], bands),
  ].join('\n\n');
}

function share(part: number, whole: number): string {
  return `${part}/${whole} (${Math.floor((1000 * part) / whole) / 10}%)`;
}

function table(headings: string[], rows: unknown[][]): string {
  return [headings, headings.map((_, i) => (i ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
