// The start of a chain that still matches says where the element is.
import { isControl } from '../fingerprint/kind';
import { controlCount, partsOf, shownText, unitOf } from '../fingerprint/unit';
import { ancestors, contains, type PageElement } from '../snapshot/page';
import type { Evidence } from '../strategies/strategy';
import { CEILING, SHARED } from '../strategies/weights';
import type { Search } from './assess';

export function scopeEvidence(search: Search, element: PageElement, remembered: PageElement | undefined): Evidence {
  if (isWithin(search.clues.scope ?? [], element))
    return { weight: SHARED.inScope, reason: () => 'inside the part of the locator that still matches' };
  return !remembered && isBesideTextScope(search, element)
    ? { weight: 0, doubt: { ceiling: CEILING.likely, reason: 'it is now beside the text that it was inside' } }
    : outOfScope(remembered);
}

export function isWithin(scope: PageElement[], element: PageElement): boolean {
  const inside = new Set([...partsOf(unitOf(element)), ...ancestors(element), element.document]);
  const owner = element.document?.owner;
  return scope.some((one) => inside.has(one) || (!!owner && contains(one, owner)));
}

export function outOfScope(remembered: PageElement | undefined): Evidence {
  const ceiling = remembered ? CEILING.remembered : CEILING.unlikely;
  return {
    weight: SHARED.outOfScope,
    doubt: { ceiling, reason: 'it is outside the part of the locator that still matches' },
  };
}

/** A text has been given an element of its own, so the chain now ends in that and not in what holds the control too. */
function isBesideTextScope({ clues: { scope = [] }, anchorTexts }: Search, element: PageElement): boolean {
  const [only, more] = scope;
  const holder =
    only && !more && !controlCount(only)
      ? ancestors(only)
          .slice(0, 2)
          .find((above) => contains(above, element))
      : undefined;
  return (
    !!holder &&
    anchorTexts.length > 0 &&
    isControl(element) &&
    controlCount(holder) === 1 &&
    shownText(holder).replace(shownText(element), '').trim() === shownText(only as PageElement)
  );
}
