// Whether a control of another sort stands for the step's. The matcher keeps to elements that can take the step's call,
// so here it is asked about a click, and the control's name has to agree as well.
import { memo } from '../cache';
import { rankCandidates } from '../find/rank';
import { beginSearch, type Search } from '../find/search';
import { fingerprintOf, isNamingKey } from '../fingerprint/fingerprint';
import { areOneThing } from '../fingerprint/unit';
import { areNested, type PageElement } from '../snapshot/page';
import { compareLabels } from '../words/labels';
import { AS_WRITTEN } from './pick';
import { maySuitRecord } from './record';

export interface Identity {
  odds: number;
  reason?: string;
}

/** In log-odds. */
const UNKNOWN = -2;
const BY_CAPTION: Record<string, number> = { same: 6, paraphrased: 4, extended: 3.5, shortened: 3, reworded: 1 };
const SAME_KEY = 6;
const MOST_FROM_MATCHER = 2;
/** A match that is much larger than the control says little about which control is meant. */
const LARGEST_WRAPPER = 60;

const asClick = memo(({ problem }: Search) =>
  beginSearch({ ...problem, call: { action: 'click', strict: true }, trials: [] }),
);

/** Undefined when a veto rules it out. */
export function identify(
  search: Search,
  control: PageElement,
  captions: { old: string[]; now: string[] },
): Identity | undefined {
  const candidate = rankCandidates(asClick(search), [control]).find(
    ({ elements: [one] }) => one && areOneThing(one, control),
  );
  const match = compareLabels(captions.old, captions.now);
  if (candidate?.veto?.kind === 'record' || !maySuitRecord(search, control)) return undefined;
  const [only, other] = search.matched;
  if (only && !other && areNested(only, control) && only.end - only.order < LARGEST_WRAPPER)
    return { odds: AS_WRITTEN, reason: 'the locator still finds it' };
  if (match?.conflict) return undefined;

  const keys = search.remembered.flatMap((old) => fingerprintOf(old).keys).filter(isNamingKey);
  const hasKey = fingerprintOf(control).keys.some((key) => keys.includes(key));
  const byCaption = BY_CAPTION[match?.relation ?? ''] ?? 0;
  const byMatcher = Math.max(-MOST_FROM_MATCHER, Math.min(MOST_FROM_MATCHER, (candidate?.score ?? -Infinity) / 2));
  return {
    odds:
      UNKNOWN +
      Math.max(byCaption, hasKey ? SAME_KEY : 0) +
      (byCaption >= SAME_KEY ? Math.max(0, byMatcher) : byMatcher),
    reason: hasKey ? 'it has the same name in the markup' : byCaption > 1 ? 'it has the same caption' : undefined,
  };
}
