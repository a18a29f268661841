import { Option, type Command } from 'commander';
import type { Allowance } from '../types';
import {
  command,
  parseAllowances,
  parseFraction,
  parseWholeNumber,
  withPastFlags,
  withSelection,
  type PastFlags,
  type SelectionFlags,
  type SharedFlags,
} from './options';

export interface HealFlags extends SharedFlags, SelectionFlags, PastFlags {
  dryRun?: boolean;
  apply?: boolean;
  allow?: Allowance[];
  interactive?: boolean;
  ci?: boolean;
  offline?: boolean;
  minConfidence?: number;
  maxFiles?: number;
  patch?: string;
  rdjson?: string;
  watch?: boolean;
  ai?: boolean;
  previewAiPayload?: boolean;
  shard?: string;
  verbose?: boolean;
}

export function healCommand(): Command {
  const heal = command('heal', "repair the last run's broken locators; runs the tests first if there is no run", [
    'pw-heal heal                           show the repairs, and change nothing',
    'pw-heal heal --apply                   write them, and verify each',
    'pw-heal heal --apply --allow steps     also open the menu that a control has moved into',
    'pw-heal heal --base main               with no baselines: record them on main first',
    'pw-heal heal login --interactive       review those of the files that match "login"',
    'pw-heal heal --ci --patch repairs.patch',
  ])
    .addOption(
      new Option('--dry-run', 'show the repairs and write no source (default)').conflicts(['apply', 'interactive']),
    )
    .addOption(
      new Option('--interactive', 'review each repair, and apply the accepted ones').conflicts(['ci', 'json', 'watch']),
    )
    .addOption(
      new Option('--ci', 'never prompt, use the stricter threshold, and report to GitHub Actions').conflicts('watch'),
    )
    .option('--offline', 'skip the rehearsal, and mark the repairs unverified')
    .option('--patch <file>', 'write the repairs as a patch for git apply')
    .addOption(
      new Option('--rdjson <file>', 'write the repairs as suggestions for reviewdog').conflicts([
        'apply',
        'interactive',
        'watch',
        'previewAiPayload',
      ]),
    )
    .option('--shard <current/all>', 'take one share of the failures')
    .addOption(
      new Option('--preview-ai-payload', 'print what the AI strategy would send, and send nothing').conflicts([
        'apply',
        'interactive',
        'watch',
      ]),
    )
    .addOption(
      new Option('--watch', 'run again whenever a file changes').conflicts(['offline', 'shard', 'base', 'baseUrl']),
    );
  return withRepairFlags(withPastFlags(heal)).action(start);
}

export function watchCommand(): Command {
  const watch = command('watch', 'run the tests that a changed file affects, and propose repairs', [
    'pw-heal watch',
    'pw-heal watch checkout --apply        write the repairs as they are found',
  ]);
  return withRepairFlags(watch).action((filters: string[], flags: HealFlags) =>
    start(filters, { ...flags, watch: true }),
  );
}

function withRepairFlags(base: Command): Command {
  let isAiRefused = false;
  return withSelection(base)
    .option('--apply', 'back up, write the repairs, and verify them')
    .option('--allow <steps,text>', 'also write repairs that change steps, or expected texts', parseAllowances)
    .option('--min-confidence <0..1>', 'default: 0.8, and 0.9 with --ci', parseFraction)
    .option('--max-files <n>', 'refuse to change more files than this', parseWholeNumber(1))
    .option('--verbose', 'show every repair, with all its reasons')
    .option('--ai', 'ask a model when the other strategies are unsure')
    .option('--no-ai', 'never ask a model, whatever else is set')
    .on('option:no-ai', () => (isAiRefused = true))
    .hook('preAction', (self) => void (isAiRefused && self.setOptionValue('ai', false)));
}

async function start(filters: string[], flags: HealFlags): Promise<void> {
  const { runHeal } = await import('./run-heal');
  await runHeal(filters, flags);
}
