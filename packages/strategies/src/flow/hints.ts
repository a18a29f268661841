// What the captured page already says of where the step's element has gone.
import { memo } from '../cache';
import type { Search } from '../find/search';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { resolveRevealed } from '../locator/resolve';
import { ancestors, closest, descendants, textOf, type PageElement } from '../snapshot/page';
import { compareLabels } from '../words/labels';
import { gistOf, nameWords, textWords } from '../words/words';
import { namesOf } from './pick';
import { maySuitRecord } from './record';
import { isShown, isSubstance } from './shown';

export interface Hint {
  element: PageElement;
  /** The outermost hidden element around it, and the shown one around that. */
  panel: PageElement;
  place: PageElement;
}

const MOST_HINTS = 5;

/** Elements that are on the page already, out of sight, and are named as the step's is. */
export const hintsOn = memo((search: Search): Hint[] => {
  const { clues } = search;
  const isNamesake = (element: PageElement): boolean =>
    isSubstance(element) && (compareLabels(namesOf(search), fingerprintOf(element).labels)?.similarity ?? 0) > 0.6;
  const hidden = (elements: PageElement[]): PageElement[] => elements.filter((one) => one.parent && !isShown(one));
  return [...hidden(resolveRevealed(clues.steps, clues.root)), ...hidden(clues.page.elements).filter(isNamesake)]
    .flatMap((element) => {
      const panel = closest(element, ({ parent }) => !!parent && isShown(parent));
      return panel?.parent && maySuitRecord(search, panel.parent) ? { element, panel, place: panel.parent } : [];
    })
    .slice(0, MOST_HINTS);
});

/** The words by which a control may announce the element: its own, its old heading's, and those of a hint's panel. */
export const topicsOf = memo((search: Search): Set<string> => {
  const panels = hintsOn(search).flatMap(({ element, panel }) => {
    const around = ancestors(element).filter((one) => !isShown(one));
    const heading = descendants(panel).find(({ tag }) => /^h\d$/.test(tag));
    return [
      ...around.flatMap(({ attrs }) => [
        attrs.label,
        attrs['aria-label'],
        attrs.title,
        nameWords(attrs.id ?? '').join(' '),
      ]),
      heading && textOf(heading),
    ];
  });
  const old = search.remembered.slice(0, 1).map(fingerprintOf);
  const said = search.clues.all.map(({ text }) => text?.plain);
  return new Set(
    [...old.flatMap(({ section, labels }) => [section, ...labels]), ...said, ...panels].flatMap((text) =>
      topicOf(text ?? ''),
    ),
  );
});

export function topicOf(text: string): string[] {
  return gistOf(textWords(text)).filter(({ length }) => length > 2);
}
