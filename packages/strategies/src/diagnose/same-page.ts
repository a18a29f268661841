// Whether two snapshots show the same page of an app. Routes move, so it goes by what the page holds.
import { memo } from '../cache';
import { fingerprintOf, isNamingKey, keyValue } from '../fingerprint/fingerprint';
import { isControl, kindOf } from '../fingerprint/kind';
import { marksOf } from '../fingerprint/surroundings';
import { shownText } from '../fingerprint/unit';
import { isVisible, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { routeOf } from '../snapshot/route';
import { isGeneric, nameWords, textWords } from '../words/words';

/** `alike`: it is built as the old page was and says other things, as a translation and a sibling page both do. */
export type Sameness = 'same' | 'alike' | 'other';

/** A page that keeps less than this share of its words and names is another page. */
const KEPT = 0.35;
/** The same, when its heading and its address have both changed. */
const KEPT_WHEN_MOVED = 0.5;
const SAME_BUILD = 0.8;
/** Fewer words or parts than this can all change by chance. */
const FEW = 8;

export const factsOfPages = memo((old: Page) =>
  memo((page: Page) => {
    const heading = mainHeading(old);
    const isRetitled = heading !== mainHeading(page) && !marksOf(page).some(({ text }) => text === heading);
    const isMoved = routeOf(old.snapshot.url) !== routeOf(page.snapshot.url);
    return { isRetitled, isMoved, kept: keptShare(old, page), build: overlap(buildOf(old), buildOf(page)) };
  }),
);

export function comparePages(old: Page, page: Page): Sameness {
  const { isRetitled, isMoved, kept, build } = factsOfPages(old)(page);
  if (!isMoved && !(isRetitled && wordsOn(old).size > FEW)) return 'same';
  if (kept < (isMoved && isRetitled ? KEPT_WHEN_MOVED : KEPT))
    return buildOf(old).length > FEW && build >= SAME_BUILD ? 'alike' : 'other';
  // Two forms share their buttons and their small words, but not what they ask for.
  const asksOtherThings = fieldWordsOn(old).size > 0 && share(fieldWordsOn(old), fieldWordsOn(page)) === 0;
  return isMoved && isRetitled && asksOtherThings ? 'alike' : 'same';
}

/** How much of the old page's own content is still there, by its words or by the names in its markup. */
function keptShare(old: Page, page: Page): number {
  const byName = namesOn(old).size > 2 ? share(namesOn(old), namesOn(page)) : 0;
  return Math.max(share(wordsOn(old), wordsOn(page)), byName);
}

function mainHeading(page: Page): string {
  const first = page.elements.find((element) => element.tag === 'h1' && isVisible(element));
  return first ? shownText(first) : page.snapshot.title;
}

/** Every page of an app has the same bars around it. */
export const isOwnContent = memo((element: PageElement): boolean => {
  if (!element.parent) return true;
  const isBar = element.tag === 'h1' || /^(navigation|banner|contentinfo|complementary)$/.test(roleOf(element));
  return !isBar && isOwnContent(element.parent);
});

const wordsOn = memo((page: Page): Set<string> => {
  const own = marksOf(page).filter(({ element }) => isOwnContent(element));
  return new Set((own.length ? own : marksOf(page)).flatMap(({ text }) => textWords(text)));
});

const controlsOn = memo((page: Page): PageElement[] =>
  page.elements.filter((element) => isControl(element) && isVisible(element) && isOwnContent(element)),
);

const namesOn = memo(
  (page: Page): Set<string> => new Set(controlsOn(page).flatMap((one) => fingerprintOf(one).keys.filter(isNamingKey))),
);

const fieldWordsOn = memo((page: Page): Set<string> => {
  const fields = controlsOn(page)
    .filter((one) => kindOf(one) !== 'action')
    .map(fingerprintOf);
  const words = fields.flatMap(({ labels, keys }) => [
    ...labels.flatMap(textWords),
    ...keys.filter(isNamingKey).map(keyValue).flatMap(nameWords),
  ]);
  return new Set(words.filter((word) => !isGeneric(word)));
});

const buildOf = memo((page: Page): string[] =>
  page.elements.flatMap((element) => {
    const part = isControl(element) ? `${kindOf(element)} ${element.attrs.type ?? ''}` : roleOf(element);
    return /^(\w+ \w*|heading|table|row|listitem)$/.test(part) && isVisible(element) && isOwnContent(element)
      ? part
      : [];
  }),
);

function share(old: Set<string>, now: Set<string>): number {
  return [...old].filter((word) => now.has(word)).length / Math.max(1, old.size);
}

function overlap(old: string[], now: string[]): number {
  const left = new Map<string, number>();
  for (const part of old) left.set(part, (left.get(part) ?? 0) + 1);
  const common = now.filter((part) => (left.set(part, (left.get(part) ?? 0) - 1).get(part) ?? 0) >= 0);
  return common.length / Math.max(1, old.length, now.length);
}
