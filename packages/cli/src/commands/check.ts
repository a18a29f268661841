import { type Command, Option } from 'commander';
import { KnownError } from '@pw-heal/reporter/error';
import type { CheckFormat } from '../check/formats';
import { type SharedFlags, command, parseWholeNumber } from './options';

interface CheckFlags extends SharedFlags {
  format?: CheckFormat;
  maxScore?: number;
  changed?: string | true;
  fix?: boolean;
  apply?: boolean;
}

const FORMAT_NAMES: CheckFormat[] = ['text', 'json', 'sarif', 'github'];

export function checkCommand(): Command {
  return command('check', "score each locator's fragility, from 0 (sturdy) to 100", [
    'pw-heal check                            the whole project, worst first',
    'pw-heal check tests/pages --max-score 50',
    'pw-heal check --changed origin/main --format github',
    'pw-heal check --format sarif > pw-heal.sarif',
    'pw-heal check --fix --apply              rewrite the fragile ones that still work',
  ])
    .argument('[path...]', "files or folders; default: the Playwright config's folder, or else the current one")
    .addOption(new Option('--format <format>', 'default: text').choices(FORMAT_NAMES))
    .option('--max-score <n>', 'exit 1 if a locator scores more than this', parseWholeNumber(0, 100))
    .option('--changed [ref]', 'only what changed since the branch left ref; default: what is not committed')
    .option('--fix', 'show a sturdier locator for each fragile one that still works, proved in the browser')
    .option('--apply', 'with --fix: back up, write them, and verify them')
    .action(runCheck);
}

async function runCheck(paths: string[], flags: CheckFlags): Promise<void> {
  const { config, json, format, maxScore, changed, fix, apply = false } = flags;
  if (json && format && format !== 'json')
    throw new KnownError('USAGE', `--json and --format ${format} would both print.`, 'Drop one of them.');
  if (apply && !fix) throw new KnownError('USAGE', '--apply has nothing to write without --fix.', 'Add --fix.');
  if (fix) {
    if (format === 'sarif' || format === 'github')
      throw new KnownError('USAGE', `--fix has no ${format} format.`, 'Use text or json, or drop --fix.');
    const { runFix } = await import('./run-fix');
    return runFix({ paths, config, maxScore, changed }, apply, !!json || format === 'json');
  }
  const { check } = await import('../check/check');
  const { FORMATS } = await import('../check/formats');
  const { createProgress } = await import('../output/progress');
  // A check takes a second or two, which is not worth lines in a log.
  const progress = process.stderr.isTTY ? createProgress(process.stderr) : undefined;
  const result = await check({ paths, config, maxScore, changed, onProgress: progress?.onProgress }).finally(
    progress?.done,
  );
  process.stdout.write(FORMATS[format ?? (json ? 'json' : 'text')](result));
  process.exitCode = result.summary.overLimit > 0 ? 1 : 0;
}
