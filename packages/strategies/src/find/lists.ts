// A list stays a list: its repair is a whole family of like elements, never a selection made to fit the assertion.
import { memo, remember } from '../cache';
import { unitOf } from '../fingerprint/unit';
import { ancestors, descendants, isVisible, siblingIndex, textOf, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import type { Search } from './search';
import { isPickedByScope, isStateWord, isWithinScope, showsState, stillReads, type Clues } from './clues';
import { nameWords } from '../words/words';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { bondWith, picksRecord } from './records';
import { holds } from '../locator/resolve';

const HIGHEST_ANCESTOR = 14;
const FAMILY_ATTRIBUTE = /^(name|type|data-(?!v-|state)[\w-]+)$/;

/** The families that the leading elements belong to, within each of their ancestors. */
export function groupsAround(leaders: PageElement[], search: Search): PageElement[][] {
  const { clues, remembered, anchorTexts } = search;
  const groups = new Map<string, PageElement[]>();
  const add = (group: PageElement[]): void =>
    void (group.length && groups.set(group.map(({ node }) => node).join(), group));
  const targetClues = clues.all.filter(({ place }) => place === 'target' || place === 'inside');
  // What the locator itself filters by goes on filtering, unless it is a heading that has been reworded.
  const filters = anchorTexts.filter((clue) => clue.isAlive || picksRecord(clue, clues, remembered[0]));
  const qualifies = (element: PageElement): boolean =>
    filters.every((clue) => isPickedByScope(clue, clues, element) || bondWith(clue, element) !== undefined) &&
    targetClues.every((clue) =>
      clue.text
        ? stillReads(clue, fingerprintOf(element))
        : !/^(state|not)$/.test(clue.condition.kind) || holds(clue.condition, element) || !clue.isAlive,
    );
  // So do its names that still hold somewhere, on an item or above it.
  const living = clues.all.filter(
    ({ isAlive, name, place }) => isAlive && name && (place === 'target' || place === 'above'),
  );
  const meetsLiving = (element: PageElement): boolean =>
    living.every(({ condition, place }) =>
      (place === 'target' ? [element] : ancestors(element)).some((at) => holds(condition, at)),
    );
  const wereNumbers = remembered.length > 1 && remembered.every(isNumeral);

  const seen = new Set<string>();
  for (const element of leaders) {
    const marks = element.classes.filter((name) => {
      const state = nameWords(name).at(-1) ?? '';
      return !isStateWord(state) || clues.states.some((asked) => showsState(state, asked));
    });
    for (const top of ancestors(element).slice(0, HIGHEST_ANCESTOR)) {
      const key = [top.node, element.tag, element.attrs.class, pathTo(element, top)].join(' ');
      if (seen.has(key) || !seen.add(key)) continue;
      const sameTag = descendants(top).filter(
        (other) => other.tag === element.tag && roleOf(other) === roleOf(element) && qualifies(other),
      );
      const families = [
        sameTag.filter((other) => pathTo(other, top) === pathTo(element, top)),
        // A table's column.
        ...(/cell$/.test(roleOf(element))
          ? [sameTag.filter((other) => siblingIndex(other) === siblingIndex(element))]
          : []),
        ...marks.map((name) => sameTag.filter((other) => other.classes.includes(name))),
        ...(roleOf(element) ? [sameTag] : []),
        ...Object.entries(element.attrs)
          .filter(([name]) => FAMILY_ATTRIBUTE.test(name))
          .map(([name, value]) => sameTag.filter((other) => other.attrs[name] === value)),
      ];
      for (const family of families) {
        add(family);
        if (living.length) add(family.filter(meetsLiving));
        if (!remembered.length || remembered.every(isVisible)) add(family.filter(isVisible));
        if (wereNumbers) add(family.filter(isNumeral));
      }
    }
  }
  return [...groups.values()].filter((group) => new Set(group.map(unitOf)).size === group.length);
}

const familiesOn = memo((page: Page) => {
  const families = new Map<string, PageElement[]>();
  for (const element of page.elements) remember(families, familyOf(element), () => []).push(element);
  return families;
});

const peersFor = memo((_: Clues) => new Map<string, PageElement[]>());

function familyOf({ tag, classes, parent }: PageElement): string {
  return `${parent?.tag} ${tag} ${classes[0]}`;
}

/** What `first()` or `nth()` would count the element among: those that are built like it, and meet the locator as it does. */
export function peersOf(element: PageElement, clues: Clues): PageElement[] {
  const [families, narrowed] = [familiesOn(clues.page), peersFor(clues)];
  const texts = clues.all.filter(({ text, place }) => text && place === 'target');
  const fit = (one: PageElement): string =>
    [isVisible(one), isWithinScope(clues, one), texts.length ? fingerprintOf(one).labels[0] : ''].join();
  const own = fit(element);
  return remember(narrowed, familyOf(element) + own, () =>
    (families.get(familyOf(element)) ?? []).filter((one) => fit(one) === own),
  );
}

export function isNumeral(element: PageElement): boolean {
  return /^\d+$/.test(textOf(element));
}

function pathTo(element: PageElement, top: PageElement): string {
  let path = '';
  for (let at = element.parent; at && at !== top; at = at.parent) path += `/${at.tag}`;
  return path;
}
