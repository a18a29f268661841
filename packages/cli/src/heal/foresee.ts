// Finds, on the page that was captured at a test's failure, the breaks that the failure hid. That spares the rehearsal a
// search at each of those steps, and with `--apply` it may spare the rehearsal itself.
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { allowInterrupt, type Context } from './context';
import { lookAhead } from './diagnose/look-ahead';
import { useKey } from './finding';
import { isRepaired } from './plan/fit';
import { planAlso } from './plan/plan';
import { predict } from './plan/repair';
import { testsDue } from './rehearse/due';
import { readRejections } from './review/rejections';
import { move, type State } from './state';

/** With fewer tests, a rehearsal costs little more than looking ahead. */
const FEWEST_TO_LOOK_AHEAD = 4;

export async function foresee(context: Context, planned: State): Promise<State> {
  if (context.options.offline) return planned;
  const due = [...testsDue(context, planned).keys()];
  const isRejected = readRejections(context.project.root, context.notify);
  const isSettled = (state: State, key: string): boolean => {
    const finding = state.findings.get(key);
    if (finding?.state !== 'found' || !isRepaired(context, state, finding)) return false;
    return !predict(state.repairs, finding.use.locator)?.repairs.some(({ after }) => isRejected(finding.id, after));
  };

  let state = planned;
  const outlook = new Map<string, 'clear' | 'unknown' | 'unsettled'>();
  for (const record of due.sort((a, b) => stepCount(b) - stepCount(a))) {
    const { test, failures, drift, isSerial, lastPass } = record;
    const isPlain = lastPass && !isSerial && !drift.length && failures.length > 0;
    const isMended = isPlain && failures.every(({ use }) => isSettled(state, useKey(test, use)));
    const moves = isMended && due.length >= FEWEST_TO_LOOK_AHEAD ? await lookAhead(context, state, record) : undefined;
    const moved = move(state, moves ?? []);
    const foreseen =
      moves &&
      planAlso(
        context,
        moved,
        moves.flatMap(([key]) => moved.findings.get(key) ?? []),
      );
    const isClear = foreseen && moves.every(([key]) => isSettled(foreseen, key));
    if (isClear) state = foreseen;
    outlook.set(testKey(test), isClear ? 'clear' : isMended ? 'unknown' : 'unsettled');
    await allowInterrupt(context);
  }
  return { ...state, outlook };
}

function stepCount({ lastPass }: TestRecord): number {
  return lastPass?.uses.length ?? 0;
}
