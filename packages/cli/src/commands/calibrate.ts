import type { Command } from 'commander';
import { command, parseFraction, type SharedFlags } from './options';
import { printJson, printNotice } from './print';

interface CalibrateFlags extends SharedFlags {
  minConfidence?: number;
  ai?: boolean;
  misses?: boolean;
}

export function calibrateCommand(): Command {
  return command('calibrate', 'measure the strategies on labelled cases, without a browser', [
    'pw-heal calibrate                        the cases that ship with pw-heal',
    'pw-heal calibrate e2e/corpus --min-confidence 0.9 --misses',
    'pw-heal calibrate --ai                   measures your model too',
  ])
    .argument('[corpus]', 'a corpus file, or a folder with corpus.json files in it')
    .option('--min-confidence <0..1>', 'the threshold to judge at; default: the setting, or 0.8', parseFraction)
    .option('--misses', 'also list the cases that could have been repaired and were not')
    .option('--ai', 'ask a model when the other strategies are unsure')
    .action(runCalibrate);
}

async function runCalibrate(corpus: string | undefined, flags: CalibrateFlags): Promise<void> {
  const { config, json, minConfidence, ai, misses = false } = flags;
  const { calibrate } = await import('../calibrate/calibrate');
  const { formatCalibration } = await import('../calibrate/text');
  const { isMistake } = await import('../calibrate/trial');
  const result = await calibrate({ corpus, config, minConfidence, ai, interactive: !json && !process.env.CI });
  if (json) printJson(result);
  else process.stdout.write(formatCalibration(result, misses));
  for (const notice of result.notices) printNotice(notice);
  process.exitCode = result.cases.some(({ verdict }) => isMistake(verdict)) ? 1 : 0;
}
