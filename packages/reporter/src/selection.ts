import type { FullConfig } from '@playwright/test/reporter';

// Flags of `playwright test` that change how tests run, but not which.
const NEUTRAL_FLAG =
  /^(-[cj]|--(config|workers|reporter|retries|timeout|trace|output|headed|quiet|forbid-only|fully-parallel))(=|$)/;
const FLAG_WITH_VALUE = /^(-[cj]|--(config|workers|reporter|retries|timeout|trace|output))$/;

/** Whether nothing in the config or on the command line picks among a file's tests. In doubt, false. */
export function selectsEveryTest(config: FullConfig, argv: string[]): boolean {
  const greps = [config, ...config.projects].some(({ grep, grepInvert }) => grepInvert ?? String(grep) !== '/.*/');
  if (config.shard || greps || argv[2] !== 'test') return false;
  const args = argv.slice(3);
  return args.every((arg, i) => NEUTRAL_FLAG.test(arg) || FLAG_WITH_VALUE.test(args[i - 1] ?? ''));
}
