// The locator finds its element, and the click now goes to another part of the same control.
import { usesPointer } from '../call';
import type { Search } from '../find/search';
import { ruledCandidate, type Candidate } from '../find/rank';
import { supports } from '../find/suits';
import { describeElement } from '../fingerprint/describe';
import { markupWordsOf } from '../fingerprint/fingerprint';
import { isControl, kindOf, looksClickable } from '../fingerprint/kind';
import { controlCount, shownText } from '../fingerprint/unit';
import { labelElements } from '../snapshot/name';
import { ancestors, contains, hasFlag, isVisible, type PageElement } from '../snapshot/page';
import { isDisabled, roleOf } from '../snapshot/role';

/** The click lands on it whichever is named, so little can be wrong. */
const CONFIDENCE = 0.93;
const MOST_LEVELS = 4;
/** How far a control's border or focus ring may reach beyond its wrapper, in pixels. */
const OVERHANG = 8;
const BLOCKING = ['disabled', 'busy', 'loading', 'spinner', 'progressbar', 'backdrop', 'locked'];

/** What takes the click in the element's place. Undefined when nothing does, or when that is not part of its control. */
export function findClickTaker(search: Search): Candidate | undefined {
  const { call, cover: node } = search.problem;
  const [element, more] = search.matched;
  if (!element || more || !usesPointer(call) || isDisabled(element)) return undefined;
  const cover = search.clues.page.byNode.get(node ?? -1);
  if (cover && contains(element, cover)) return undefined;
  const taker = labelOver(element, cover) ?? (cover && wrapperOver(element, cover));
  if (!taker || !supports(call, taker) || isBlocked(element, taker) || (cover && isBlocked(cover, taker)))
    return undefined;
  const what = taker.tag === 'label' ? 'its label' : 'the control around it';
  const reasons = [`the locator finds ${describeElement(element)}, but ${what} now takes the click`];
  return ruledCandidate(taker, CONFIDENCE, { strategy: 'structural_match', reasons });
}

function labelOver(element: PageElement, cover: PageElement | undefined): PageElement | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = element.box ?? [];
  // A styled checkbox keeps the real one out of sight, where nothing need cover it.
  const isTuckedAway =
    kindOf(element) === 'toggle' && (!isVisible(element) || x + width <= 0 || y + height <= 0 || width * height <= 4);
  return labelElements(element).find(
    (label) => isVisible(label) && (isTuckedAway || (!!cover && contains(label, cover) && fitsIn(cover, label))),
  );
}

function wrapperOver(element: PageElement, cover: PageElement): PageElement | undefined {
  const around = ancestors(element)
    .slice(0, MOST_LEVELS)
    .filter((above) => contains(above, cover) && controlCount(above) <= 1 && fitsIn(cover, above))
    .filter((above) => !/^(body|main|form|dialog|section)$/.test(above.tag) && !hasFlag(above, 'untouchable'));
  // A button that takes no clicks is switched off, unless it has become the caption of an entry.
  if (kindOf(element) === 'action')
    return around.find((above) => /^(option|tab|treeitem|menuitem.*)$/.test(roleOf(above)));
  const clickable = around.find(
    (above) => isControl(above) || above.tag === 'label' || (looksClickable(above) && shownText(above).length < 80),
  );
  // A custom field draws its value or its tick over the real input.
  const [nearest] = around;
  const isSkin = isControl(element) && nearest && cover !== nearest && shownText(nearest) === shownText(cover);
  return clickable ?? (isSkin ? nearest : undefined);
}

function isBlocked(part: PageElement, taker: PageElement): boolean {
  return [part, taker, ...ancestors(part).filter((above) => contains(taker, above))].some(
    (at) => isDisabled(at) || at.attrs['aria-busy'] === 'true' || BLOCKING.some((word) => markupWordsOf(at).has(word)),
  );
}

function fitsIn({ box: inner }: PageElement, { box: outer }: PageElement): boolean {
  return !!inner && !!outer && inner[2] <= outer[2] + 2 * OVERHANG && inner[3] <= outer[3] + 2 * OVERHANG;
}
