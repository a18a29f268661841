// No element is likely enough to offer. "The app broke" is a claim too, so without evidence the answer is "unsure".
import type { Search } from '../find/assess';
import type { Clue } from '../find/clues';
import { previousSelf } from '../find/ownership';
import type { Candidate } from '../find/rank';
import { isRow, isSaidOn } from '../find/records';
import { describeElement, quote } from '../fingerprint/describe';
import { censusOf, fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { marksOf } from '../fingerprint/surroundings';
import { closest, isVisible, type Page, type PageElement } from '../snapshot/page';
import { CEILING } from '../strategies/weights';
import { appError, errorMessage } from './page-state';

export interface Absence {
  diagnosis: 'element_gone' | 'content_changed' | 'app_error' | 'no_match';
  reasons: string[];
}

/** The evidence at which a candidate that the rules reject is still worth naming. */
const CLOSE = { remembered: 6, read: 2.5 };

/** With a baseline, the evidence at which a candidate in doubt may still be the element, one in deep doubt, and a lookalike. */
const POSSIBLE = { doubted: 3, unlikely: 10, lookalike: 8 };

/** The candidate with the most evidence, of those that are not known to be something else. */
export function nearestUnclaimed(search: Search, candidates: Candidate[]): Candidate | undefined {
  const least = search.remembered.length ? POSSIBLE.doubted : CLOSE.read;
  return candidates
    .filter(
      ({ score, doubts }) =>
        score >= least && doubts.every(({ ceiling, isChangedFact }) => ceiling > 0 || isChangedFact),
    )
    .sort((a, b) => b.score - a.score)[0];
}

export function explainAbsence(search: Search, candidates: Candidate[]): Absence {
  const [old] = search.remembered;
  const nearest = candidates
    .filter(
      ({ score, doubts }) =>
        score >= CLOSE[old ? 'remembered' : 'read'] && !doubts.some(({ isUnrelated }) => isUnrelated),
    )
    .sort((a, b) => b.score - a.score)[0];
  const [doubt] = nearest?.doubts ?? [];
  const [element] = nearest?.elements ?? [];
  const lookalike =
    element && doubt
      ? [doubt.isChangedFact ? doubt.reason : `${describeElement(element)} is close, but ${doubt.reason}`]
      : [];
  const shown = errorMessage(search);
  // Without a baseline, a message may always have been there. It explains little beside an element that may be the one.
  const isOpen = !old && !!doubt && doubt.ceiling > CEILING.unlikely;
  if (shown && !isOpen) return { diagnosis: 'app_error', reasons: [shown, ...lookalike] };
  if (doubt?.isChangedFact) return { diagnosis: 'content_changed', reasons: lookalike };

  const lost = search.anchorTexts.find((clue) => !isSaidOn(clue, search.clues.page));
  const unsaid = lost?.text ? [`nothing on the page says ${quote(lost.text.plain)}${old ? ' any more' : ''}`] : [];
  const isRecordGone = !!lost && picksRecord(search, lost);
  const isGone = isRecordGone || (!!old && !mayLiveOn(old, search, candidates, !!lost));
  // Many healthy pages throw errors and miss requests, so those explain only what nothing else does.
  const error = (isGone || !(old ?? nearest)) && appError(search);
  if (error) return { diagnosis: 'app_error', reasons: [error, ...lookalike] };
  if (isRecordGone) return { diagnosis: 'element_gone', reasons: unsaid };
  if (old && isGone)
    return {
      diagnosis: 'element_gone',
      reasons: [
        `${describeElement(old)} was there when the test last passed, and nothing has taken its place`,
        ...unsaid,
        ...lookalike,
      ],
    };
  const unsure = old
    ? `unsure: the page has changed where ${describeElement(old)} was, and nothing is clearly that element`
    : 'unsure: nothing clearly fits the locator, and there is no baseline from a passing run to show what it found';
  return { diagnosis: 'no_match', reasons: [unsure, ...unsaid, ...lookalike, ...(shown ? [shown] : [])] };
}

/** A heading may have been reworded. The name or number of a row is data, and its row is missing. */
function picksRecord({ remembered: [old], clues }: Search, { text }: Clue): boolean {
  if (/\d{2}/.test(text?.plain ?? '')) return true;
  if (old) return !!closest(old, isRow);
  return clues.all.some(
    ({ condition }) =>
      (condition.kind === 'role' && /^(row|listitem)$/.test(condition.role)) ||
      (condition.kind === 'tag' && /^(tr|li)$/.test(condition.name)),
  );
}

/** An element is gone when everything that could be it is accounted for, as something else or as another record's. */
function mayLiveOn(old: PageElement, { clues }: Search, candidates: Candidate[], hasLostAnchor: boolean): boolean {
  const {
    kind,
    before,
    after,
    labels: [said],
  } = fingerprintOf(old);
  const isOwnRecord = ({ doubts }: Candidate): boolean => !doubts.some(({ isOtherRecord }) => isOtherRecord);
  const readers = (page: Page): number => censusOf(page).get(`"${said}`)?.length ?? 0;
  // That a lookalike "was there before" is a weak claim among bare icons, and among namesakes that are all still there.
  const isUnaccounted = !said || (readers(clues.page) >= readers(old.page) && !hasLostAnchor);
  if (isUnaccounted && candidates.some((one) => one.score >= POSSIBLE.lookalike && isOwnRecord(one))) return true;
  const isPossible = ({ elements: [element], score, doubts }: Candidate): boolean => {
    const counted = doubts.filter(({ isLostAnchor }) => !(isLostAnchor && hasLostAnchor));
    const ceiling = Math.min(1, ...counted.map((doubt) => doubt.ceiling));
    if (!element || !ceiling || counted.some(({ isOtherRecord }) => isOtherRecord)) return false;
    const isOfItsSort = !isControlKind(kind) || isControlKind(fingerprintOf(element).kind);
    return score >= (ceiling > CEILING.unlikely && isOfItsSort ? POSSIBLE.doubted : POSSIBLE.unlikely);
  };
  const known = new Set(marksOf(old.page).map(({ text }) => text));
  // New texts may have come between the two.
  const isNextTo = (neighbour: string | undefined, texts: string[]): boolean =>
    !!neighbour && texts.find((text) => known.has(text)) === neighbour;
  // A control with a new label and new markup has little evidence for it, and its old neighbours crowd it out.
  const isNewcomer = (unit: PageElement): boolean => {
    const now = fingerprintOf(unit);
    const [label] = now.labels;
    if (now.kind !== kind || !label || !isVisible(unit) || censusOf(old.page).has(`"${label}`)) return false;
    const isInItsPlace = isNextTo(before[0], now.before) || isNextTo(after[0], now.after);
    return isInItsPlace && !previousSelf(now, fingerprintOf(old));
  };
  return candidates.some(isPossible) || (isControlKind(kind) && unitsOf(clues.page).some(isNewcomer));
}
