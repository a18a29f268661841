// A locator that a person or an agent chose. It is parsed, never evaluated, and meets the same rules as any other.
import { takesList } from '@pw-heal/strategies/call';
import { judgeChoice } from '@pw-heal/strategies/diagnose/decide';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { parseLocator } from '@pw-heal/strategies/locator/parse';
import type { Session } from './session';
import type { Subject } from './subject';
import { toSuspect, type Suspect } from './verdict';

export type Judgement = { ok: true; locator: Locator; suspect: Suspect } | { ok: false; reason: string };

/** Tries the code on the subject's captured page. */
export function judgeCode(subject: Subject, code: string): Judgement {
  let locator: Locator;
  try {
    locator = parseLocator(code);
  } catch (error) {
    return { ok: false, reason: `This is not a locator: ${(error as Error).message}.` };
  }
  const problem = subject.verdict.problem();
  if (!problem) return { ok: false, reason: 'The captured page is missing. Run the tests again.' };
  if (subject.isIgnored)
    return { ok: false, reason: 'A pw-heal-ignore comment or an ignore pattern covers this locator.' };
  const judged = judgeChoice(problem, locator);
  if (typeof judged === 'string') return { ok: false, reason: `${judged.charAt(0).toUpperCase()}${judged.slice(1)}.` };
  const suspect = toSuspect(judged);
  return {
    ok: true,
    locator,
    suspect: {
      ...suspect,
      reasons: [`chosen in review${takesList(subject.use.call) ? '' : `: ${suspect.element}`}`, ...suspect.reasons],
    },
  };
}

/** Makes the first subject's repair the chosen one; the others that share its finding follow. Returns why not, if not. */
export function choose({ board }: Session, subjects: Subject[], code: string, keepsForm: boolean): string | undefined {
  const current = subjects.flatMap(({ key }) => board.subjects.get(key) ?? []);
  const [lead] = current;
  const judgement = lead && judgeCode(lead, code);
  if (!lead || !judgement?.ok) return judgement?.ok === false ? judgement.reason : 'This finding has no captured page.';

  for (const subject of current) {
    const own = subject === lead ? judgement : judgeCode(subject, code);
    board.subjects.set(subject.key, {
      ...subject,
      aim: own.ok ? own.suspect : undefined,
      chosen: own.ok ? own.locator : undefined,
      pinned: own.ok && keepsForm ? own.locator : undefined,
    });
  }
  board.replan();
  const chosen = board.subjects.get(lead.key);
  if (chosen && board.isServed(chosen)) return undefined;
  const reason = chosen && board.obstacles.get(chosen)?.reason;
  for (const subject of current) board.subjects.set(subject.key, subject);
  board.replan();
  return reason ?? 'It cannot be written at this definition.';
}
