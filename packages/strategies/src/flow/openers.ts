// The controls that a search may try, likeliest first.
import { hasEffect } from '../call';
import { alignmentOf, type Search } from '../find/search';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isControl, isControlKind } from '../fingerprint/kind';
import { unitOf } from '../fingerprint/unit';
import { ancestors, contains, descendants, siblingIndex, siblings, type PageElement } from '../snapshot/page';
import { isDisabled } from '../snapshot/role';
import { textWords } from '../words/words';
import { declares, discloses, isClickable, isHarmless, panelOf } from './disclosure';
import { hintsOn, topicOf, topicsOf } from './hints';
import { isPerRecord, maySuitRecord, recordAround, recordTextOf } from './record';
import { isShown, isSubstance } from './shown';

export interface Opener {
  element: PageElement;
  action: 'click' | 'hover';
}

/** What each adds to an opener's place in the queue. */
const LEAD = { holdsHint: 12, besideHint: 6, record: 8, topic: 4, newcomer: 3, declared: 2, emptyHanded: -6 };
const PIXELS_PER_LEAD = 500;
const WHOLE_PAGE = /^(body|main|html)$/;

/** With `among`, only those of its elements: what an earlier try has revealed. `hasActed`: the step before was an action. */
export function openersOn(
  search: Search,
  { among, hasActed }: { among?: PageElement[]; hasActed?: boolean },
): Opener[] {
  const { page, root } = search.clues;
  const inReach = among && new Set(among.flatMap((one) => [one, ...ancestors(one).slice(0, 3)]));
  const usable = page.elements.filter(
    (element) =>
      (inReach?.has(element) ?? true) &&
      (!root.owner || element.document === root) &&
      isShown(element) &&
      !isDisabled(element) &&
      (discloses(element) || announces(search, element) || opensField(search, element)) &&
      isHarmless(element) &&
      maySuitRecord(search, element) &&
      (!!among || mayHoldIt(search, element, hasActed)),
  );
  // A component and the button inside it are one opener: the one that declares it, or else the inner.
  const givesWay = (one: PageElement, other: PageElement): boolean =>
    one !== other &&
    (contains(one, other)
      ? declares(other) || !declares(one)
      : contains(other, one) && declares(other) && !declares(one));
  const clicks = usable
    .filter((one) => !usable.some((other) => givesWay(one, other)))
    .filter((element) => !!recordTextOf(search) || !isPerRecord(element) || isBesideHint(search, element))
    .map((element) => ({ element, action: 'click' as const, lead: leadOf(search, element) }));
  // A click on a record's menu hovers over the record too, and must not have the credit for that.
  const lead = recordTextOf(search) ? Infinity : hintsOn(search).length ? LEAD.besideHint : 0;
  const hovers = among ? [] : hoverPlaces(search).map((element) => ({ element, action: 'hover' as const, lead }));
  return [...clicks, ...hovers].sort((a, b) => b.lead - a.lead);
}

/**
 * A control may move anywhere. Data that turns up in another place may be the very bug that the test is there to catch,
 * as with an order that stays under "Archived". So only a new opener may hold it, and for the outcome of an action only
 * one that names it or belongs to its record.
 */
function mayHoldIt(search: Search, opener: PageElement, hasActed?: boolean): boolean {
  const [old] = search.remembered;
  const record = recordTextOf(search);
  const isInRecord = !!record && !!recordAround(opener, record);
  const isRead = !hasEffect(search.problem.call);
  if (!isRead || (old && isControlKind(fingerprintOf(old).kind)))
    return !record || isInRecord || isNewcomer(search, opener);
  return isNewcomer(search, opener) && (!hasActed || isInRecord || isOnTopic(search, opener));
}

function leadOf(search: Search, element: PageElement): number {
  const [old] = search.remembered;
  const [record, panel] = [recordTextOf(search), panelOf(element)];
  const holdsHint = !!panel && hintsOn(search).some((hint) => contains(panel, hint.element));
  const facts: Record<keyof typeof LEAD, boolean> = {
    holdsHint,
    besideHint: !holdsHint && isBesideHint(search, element),
    record: !!record && !!recordAround(element, record),
    topic: isOnTopic(search, element),
    newcomer: isNewcomer(search, element),
    declared: declares(element),
    emptyHanded: !!panel && !holdsHint && descendants(panel).some(isSubstance),
  };
  const [from, to] = [old?.box, element.box];
  const distance = from && to ? Math.min(1500, Math.hypot(from[0] - to[0], from[1] - to[1])) : 0;
  const worths = Object.entries(LEAD).filter(([name]) => facts[name as keyof typeof LEAD]);
  return worths.reduce((sum, [, worth]) => sum + worth, -distance / PIXELS_PER_LEAD);
}

/** A plain button that stands right before the element's hidden panel, or is new and names the element or its section. */
function announces(search: Search, element: PageElement): boolean {
  if (!isClickable(element)) return false;
  const leadsPanel = hintsOn(search).some(({ panel }) => siblings(panel)[siblingIndex(panel) - 1] === unitOf(element));
  const isNamed =
    (search.remembered.length ? isNewcomer(search, element) : hintsOn(search).length > 0) && isOnTopic(search, element);
  return leadsPanel || isNamed || (isNewcomer(search, element) && /^(show|open)$/.test(wordsOn(element)[0] ?? ''));
}

/** A value that turns into a field when it is clicked, or the button that edits it. */
function opensField(search: Search, element: PageElement): boolean {
  const [old] = search.remembered;
  if (!/^(fill|type|selectOption|check|uncheck)$/.test(search.problem.call.action)) return false;
  const isValue =
    search.matched.includes(element) ||
    (!!old && !isControl(element) && alignmentOf(search)?.counterpartOf(old) === unitOf(element));
  const edits = wordsOn(element).some((word) => /^(edit|editable|change|rename|pencil|search)$/.test(word));
  const isInOldPlace = (): boolean =>
    !!old &&
    !!alignmentOf(search)
      ?.sharedPlaces(old, element)
      .some((place) => /^(after|before)$/.test(place));
  return (
    (isValue && search.problem.call.action === 'fill') ||
    (isClickable(element) && (edits || (isNewcomer(search, element) && isInOldPlace())))
  );
}

/** Around a hidden lookalike, or else the step's record, whose controls may be drawn only under the pointer. */
function hoverPlaces(search: Search): PageElement[] {
  const isSeen = (one: PageElement): boolean => isSubstance(one) && isShown(one);
  const text = recordTextOf(search);
  for (const element of text ? search.clues.page.elements.filter(isSeen) : []) {
    const record = recordAround(element, text ?? '');
    if (record) return [record];
  }
  const places = hintsOn(search).flatMap(({ place }) =>
    WHOLE_PAGE.test(place.tag) || /^(details|form)$/.test(place.tag) ? [] : place,
  );
  return [...new Set(places.map((place) => descendants(place).find(isSeen) ?? place))].slice(0, 2);
}

function isBesideHint(search: Search, element: PageElement): boolean {
  return hintsOn(search).some(({ place }) => !WHOLE_PAGE.test(place.tag) && contains(place, element));
}

function isOnTopic(search: Search, element: PageElement): boolean {
  return fingerprintOf(element)
    .labels.flatMap(topicOf)
    .some((word) => topicsOf(search).has(word));
}

/** The old page had no such control. A heading that has become a button counts too. */
function isNewcomer(search: Search, element: PageElement): boolean {
  const origin = alignmentOf(search)?.originOf(element);
  return (
    search.remembered.length > 0 &&
    (!origin || !isClickable(origin) || fingerprintOf(origin).labels[0] !== fingerprintOf(element).labels[0])
  );
}

function wordsOn(element: PageElement): string[] {
  const { labels, styleWords } = fingerprintOf(element);
  return [...labels.flatMap(textWords), ...styleWords];
}
