// A locator that a person or an agent chose. It is parsed, never evaluated, and meets the same rules as any other.
import { takesList } from '@pw-heal/strategies/call';
import { judgeChoice } from '@pw-heal/strategies/diagnose/decide';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { parseLocator } from '@pw-heal/strategies/locator/parse';
import type { Context } from '../context';
import type { Located } from '../finding';
import { loadCase, storeCandidate, type StoredCandidate } from './stored';

export type Judgement = { ok: true; locator: Locator; target: StoredCandidate } | { ok: false; reason: string };

/** Tries the code on the use's captured page. */
export function judgeCode(context: Context, { problem, isIgnored }: Located, code: string): Judgement {
  let locator: Locator;
  try {
    locator = parseLocator(code);
  } catch (error) {
    return { ok: false, reason: `This is not a locator: ${(error as Error).message}.` };
  }
  const loaded = loadCase(context, problem);
  if (!loaded) return { ok: false, reason: 'The captured page is missing. Run the tests again.' };
  if (isIgnored) return { ok: false, reason: 'A pw-heal-ignore comment or an ignore pattern covers this locator.' };
  const judged = judgeChoice(loaded, locator);
  if (typeof judged === 'string') return { ok: false, reason: `${judged.charAt(0).toUpperCase()}${judged.slice(1)}.` };
  const candidate = storeCandidate(judged);
  const reason = `chosen in review${takesList(problem.call) ? '' : `: ${candidate.element}`}`;
  return { ok: true, locator, target: { ...candidate, reasons: [reason, ...candidate.reasons] } };
}
