// No element is likely enough to offer. "The app broke" is a claim too, so without evidence the answer is "unsure".
import { sortOf } from '../align/traits';
import type { Candidate } from '../find/rank';
import { isSaidOn, picksRecord } from '../find/records';
import { alignmentOf, type Search } from '../find/search';
import { describeElement, quote } from '../fingerprint/describe';
import { isControl } from '../fingerprint/kind';
import { unitOf } from '../fingerprint/unit';
import { toProbabilities } from '../model/model';
import type { PageElement } from '../snapshot/page';
import { appError, errorMessage } from './page-state';

export interface Absence {
  diagnosis: 'element_gone' | 'content_changed' | 'app_error' | 'no_match';
  reasons: string[];
}

/** With a baseline, an element is gone when the chance that any candidate is it falls under this. */
const GONE = 0.02;

/** The candidate that is most like the element, of those that are not known to be something else. */
export function nearestUnclaimed(candidates: Candidate[]): Candidate | undefined {
  return nearest(candidates.filter(({ veto, formerSelf }) => veto?.kind !== 'record' && !formerSelf));
}

function nearest(candidates: Candidate[]): Candidate | undefined {
  return candidates.filter(({ closeness }) => closeness >= 1).sort((a, b) => b.closeness - a.closeness)[0];
}

export function explainAbsence(search: Search, candidates: Candidate[]): Absence {
  const [old] = search.remembered;
  const unclaimed = nearestUnclaimed(candidates);
  const tried = candidates.find(({ veto }) => veto?.kind === 'effect');
  const close = tried ?? unclaimed ?? nearest(candidates);
  const doubt = close?.veto?.reason ?? close?.formerSelf ?? close?.doubts[0];
  const [element] = close?.elements ?? [];
  const isChanged = close === unclaimed && close?.veto?.kind === 'fact';
  const lookalike = element && doubt ? [isChanged ? doubt : `${describeElement(element)} is close, but ${doubt}`] : [];
  const shown = errorMessage(search);
  // Without a baseline, a message may always have been there. It explains little beside an element that may be the one.
  const isOpen = !old && !!unclaimed && !unclaimed.veto;
  if (shown && !isOpen) return { diagnosis: 'app_error', reasons: [shown, ...lookalike] };
  if (isChanged) return { diagnosis: 'content_changed', reasons: lookalike };

  const lost = search.anchorTexts.find((clue) => !isSaidOn(clue, search.clues.page));
  const unsaid = lost?.text ? [`nothing on the page says ${quote(lost.text.plain)}${old ? ' any more' : ''}`] : [];
  const isRecordGone = !!lost && picksRecord(lost, search.clues, old);
  const isGone = isRecordGone || (!!old && !mayLiveOn(old, search, candidates));
  // Many healthy pages throw errors and miss requests, so those explain only what nothing else does.
  const error = (isGone || !(old ?? close)) && appError(search);
  if (error) return { diagnosis: 'app_error', reasons: [error, ...lookalike] };
  if (isRecordGone) return { diagnosis: 'element_gone', reasons: unsaid };
  if (old && isGone)
    return {
      diagnosis: 'element_gone',
      reasons: [
        `${describeElement(old)} was there when the test last passed, and nothing ${tried ? 'does what it did' : 'has taken its place'}`,
        ...unsaid,
        ...lookalike,
      ],
    };
  const unsure = old
    ? `unsure: the page has changed where ${describeElement(old)} was, and nothing is clearly that element`
    : 'unsure: nothing clearly fits the locator, and there is no baseline from a passing run to show what it found';
  return { diagnosis: 'no_match', reasons: [unsure, ...unsaid, ...lookalike, ...(shown ? [shown] : [])] };
}

/** An element is gone when the model gives it next to no chance, and no untried control of its sort has taken its place. */
function mayLiveOn(old: PageElement, search: Search, candidates: Candidate[]): boolean {
  const open = candidates.filter(({ veto }) => !veto || veto.kind === 'review');
  const isNewcomer = ({ elements: [element] }: Candidate): boolean => {
    const alignment = alignmentOf(search);
    if (!element || !alignment || !isControl(element) || sortOf(unitOf(element)) !== sortOf(unitOf(old))) return false;
    const origin = alignment.originOf(element);
    return (
      (!origin || origin === unitOf(old)) &&
      alignment.sharedPlaces(old, element).some((place) => /^(after|before)$/.test(place))
    );
  };
  return (
    toProbabilities(open.map(({ score }) => score)).reduce((sum, one) => sum + one, 0) >= GONE || open.some(isNewcomer)
  );
}
