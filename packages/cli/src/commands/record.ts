import type { Command } from 'commander';
import { printable } from '../output/printable';
import { createProgress } from '../output/progress';
import { count, place, testWords } from '../output/wording';
import { interruptible } from './interrupt';
import {
  command,
  withPastFlags,
  withSelection,
  type PastFlags,
  type SelectionFlags,
  type SharedFlags,
} from './options';
import { announceDeployment, printJson, printNotice } from './print';

export function recordCommand(): Command {
  const record = command('record', 'record baselines from an earlier revision or an older deployment', [
    'pw-heal record --base main                    start main beside the project, and run its tests',
    'pw-heal record --base-url https://staging.example.com',
  ]);
  return withPastFlags(withSelection(record)).action(run);
}

async function run(filters: string[], flags: SharedFlags & SelectionFlags & PastFlags): Promise<void> {
  const { config, grep, project: projects, base, baseUrl } = flags;
  const { seedBaselines } = await import('../past/seed');
  const { onProgress, done } = createProgress(process.stderr);
  announceDeployment('The tests', baseUrl);
  const result = await interruptible(({ signal }) =>
    seedBaselines({ config, filters, projects, grep, base, baseUrl, signal, onProgress }).finally(done),
  );
  process.exitCode = result.failed.length ? 1 : 0;
  if (flags.json) return printJson(result);
  for (const notice of result.notices) printNotice(notice);
  const lines = [
    ...result.failed.map((test) => `${place(test)} fails there, so nothing was recorded from it: ${testWords(test)}`),
    `Recorded the baselines of ${count(result.recorded, 'test')} on ${result.from}.`,
  ];
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}
