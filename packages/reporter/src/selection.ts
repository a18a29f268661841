import type { FullConfig } from '@playwright/test/reporter';

// Flags of `playwright test` that change how tests run, but not which.
const WITH_VALUE = 'config|workers|reporter|retries|timeout|trace|output|max-failures';
const NEUTRAL_FLAG = new RegExp(
  `^(-[cjx]|--(${WITH_VALUE}|update-snapshots|headed|quiet|forbid-only|fully-parallel))(=|$)`,
);
const FLAG_WITH_VALUE = new RegExp(`^(-[cj]|--(${WITH_VALUE}))$`);

/** Whether nothing in the config or on the command line picks among a file's tests. In doubt, false. */
export function selectsEveryTest(config: FullConfig, argv: string[]): boolean {
  const greps = [config, ...config.projects].some(({ grep, grepInvert }) => grepInvert ?? String(grep) !== '/.*/');
  return !greps && isUnfiltered(config, argv);
}

/** Whether the run holds all that a plain `playwright test` would, in one shard. */
export function isUnfiltered({ shard }: FullConfig, argv: string[]): boolean {
  const args = argv.slice(3);
  const isNeutral = (arg: string, i: number): boolean =>
    NEUTRAL_FLAG.test(arg) || FLAG_WITH_VALUE.test(args[i - 1] ?? '');
  return !shard && argv[2] === 'test' && args.every(isNeutral);
}
