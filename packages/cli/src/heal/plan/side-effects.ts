// An edit may find the right element and still spoil the variable or helper that it is made in.
import { memo, remember } from '@pw-heal/strategies/cache';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { findsCounterpart } from '@pw-heal/strategies/write/counterpart';
import { helperCheck } from '@pw-heal/strategies/write/parameters';
import type { Context } from '../context';
import { loadCase } from '../diagnose/stored';
import type { Located } from '../finding';
import type { Repair } from './repair';

type Edit = Pick<Repair, 'rewrite'>;

/** Returns a function that says what an edit for this use would spoil, in a sentence for the user. */
export function sideEffectsFor(
  context: Context,
  finding: Located,
  targets: number[],
): (edit: Edit) => string | undefined {
  const { source } = context;
  const { use } = finding;
  const checks = new Map<string, ReturnType<typeof helperCheck>>();
  return memo(({ rewrite }: Edit) => {
    const edited = rewrite(use.locator);
    if (!edited) return undefined;
    const [parts, parameters] = [
      source.changedParts(use.locator, edited),
      source.helperParameters(use.locator, edited),
    ];
    const problem = parts.length + parameters.length ? loadCase(context, finding.problem) : undefined;
    if (!problem) return undefined;
    const spoiled = parts.find(({ before, after }) => !findsCounterpart(problem, before, after, targets));
    if (spoiled)
      return `Other code builds on ${printLocator(spoiled.before)}, and no edit was found that keeps what it stands for.`;
    const unfit = parameters
      .map((one) => remember(checks, one.value, () => helperCheck(problem, one, targets))(rewrite))
      .find(Boolean);
    return unfit && `No edit was found that suits other arguments too: ${unfit}.`;
  });
}
