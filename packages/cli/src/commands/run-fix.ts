import type { CheckOptions, HealResult } from '../types';
import { check } from '../check/check';
import { fixFragile } from '../fix/fix';
import { formatHeal } from '../output/heal-text';
import { commandLine, type NextCommand } from '../output/next-commands';
import { createProgress } from '../output/progress';
import { count } from '../output/wording';
import { interruptible } from './interrupt';
import { printJson } from './print';

export async function runFix(options: CheckOptions, apply: boolean, json: boolean): Promise<void> {
  const { onProgress, done } = createProgress(process.stderr);
  const result = await interruptible(({ signal }) => fixFragile({ ...options, apply, signal, onProgress })).finally(
    done,
  );
  if (json) printJson(result);
  else
    process.stdout.write(
      formatHeal(result, { options: {}, verbose: true, tally: tally(result), next: next(result, options) }),
    );
  const isPending = result.findings.some(({ status }) => status !== 'applied' && status !== 'warning');
  process.exitCode = isPending || (await check(options)).summary.overLimit > 0 ? 1 : 0;
}

function next({ summary: { repairs, applied } }: HealResult, { config }: CheckOptions): NextCommand[] {
  const undo = commandLine('npx', '--no', 'pw-heal', 'undo', ...(config === undefined ? [] : ['--config', config]));
  if (applied) return [{ purpose: 'To take the edits back', command: undo }];
  const command = commandLine('npx', '--no', 'pw-heal', ...process.argv.slice(2).toSpliced(1, 0, '--apply'));
  return repairs ? [{ purpose: 'To rewrite them', command }] : [];
}

function tally({ summary: { repairs, applied, review, warnings } }: HealResult): string {
  const parts = [
    repairs && `${count(repairs, 'fragile locator')} ${applied ? 'rewritten' : 'can be rewritten'}`,
    review && `${review} taken back`,
    warnings && `${warnings} to rewrite by hand`,
  ].filter(Boolean);
  return parts.length ? `${parts.join(', ')}.` : 'No locator is fragile.';
}
