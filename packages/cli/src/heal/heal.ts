// The pipeline. The command line, `watch`, the API and the MCP server all come through here.
import type { HealOptions, HealResult } from '../types';
import type { Context, Door } from './context';
import { diagnose } from './diagnose/diagnose';
import { edit } from './edit';
import { foresee } from './foresee';
import { load } from './load/load';
import { planWithBaselines } from './plan/baselines';
import { plan } from './plan/plan';
import { rehearse } from './rehearse/rehearse';
import { skipRehearsals } from './rehearse/skip';
import { reroute, searchAhead } from './reroute/reroute';
import { record, report, withResult } from './result/report';
import { takeChoices } from './review/choose';
import { review } from './review/review';
import type { State } from './state';
import { verify } from './verify/verify';

export function heal(options: HealOptions, door: Door = {}): Promise<HealResult> {
  return withResult(options, door, async (context) => {
    const planned = await takeChoices(context, await examine(context));
    const foreseen = await foresee(context, planned);
    const finished = await proveAndWrite(context, skipRehearsals(context, foreseen));
    return record(context, finished, report(context, finished));
  });
}

/** The steps that need no browser once there is a run. */
export async function examine(context: Context): Promise<State> {
  const loaded = await load(context);
  const diagnosed = await diagnose(context, loaded);
  const planned = plan(context, diagnosed);
  return context.options.offline ? planWithBaselines(context, planned) : planned;
}

export async function proveAndWrite(context: Context, planned: State): Promise<State> {
  const rehearsed = await rehearse(context, await searchAhead(context, planned));
  const rerouted = await reroute(context, rehearsed);
  const { reviewed, accepted } = await review(context, rerouted);
  const edited = edit(context, accepted);
  if (!edited) return reviewed;
  const verified = await verify(context, reviewed, edited);
  // When a test that skipped the rehearsal turns out to need one, the edits have been taken back.
  return verified.verification ? verified : proveAndWrite(context, verified);
}
