// A variable or a helper is used by other chains, today or tomorrow. So the start of a chain that has a name of its own
// has to go on finding what it found, and it is not enough that the end of the chain comes out right.
import { memo } from '../cache';
import type { Case } from '../case';
import { readClues } from '../find/clues';
import { areAlike } from '../find/records';
import { findWords } from '../find/vocabulary';
import { markupWordsOf } from '../fingerprint/fingerprint';
import { marksInside, marksOf } from '../fingerprint/surroundings';
import { areOneThing, partsOf, unitOf } from '../fingerprint/unit';
import type { Locator } from '../locator/link';
import { printLocator } from '../locator/print';
import { holds, resolveLocator } from '../locator/resolve';
import { ancestors, contains, elementsAt, readPage, siblings, type Page, type PageElement } from '../snapshot/page';
import { isGeneric, nameWords } from '../words/words';

/** The share of their texts that two finds must have in common to be one thing. */
const SAME_CONTENT = 0.8;
/** The same, for a container that has gained or lost parts, and that no other around the target resembles more. */
const CLOSEST_CONTENT = 0.5;

const textsOn = memo((page: Page): Set<string> => new Set(marksOf(page).map(({ text }) => text.toLowerCase())));

/** Whether `after` finds, on the failing page, the counterpart of what `before` used to find. */
export function findsCounterpart(problem: Case, before: Locator, after: Locator, targets: number[]): boolean {
  const { snapshot, baseline, testIdAttribute } = problem;
  const page = readPage(snapshot);
  const root = page.byNode.get(problem.root ?? 0) ?? page.document;
  const now = resolveLocator(after, root, testIdAttribute);
  const [target] = elementsAt(page, targets);
  if (!target || !now.length) return false;
  // A frame has no content of its own to compare, and the rest of the chain is found in it.
  if (now.every(({ frame }) => frame)) return true;
  const old =
    baseline && root === page.document
      ? resolveLocator(before, readPage(baseline.snapshot).document, testIdAttribute)
      : [];
  if (old.length) return hasSameContent(old, now, target);

  const living = resolveLocator(before, root, testIdAttribute);
  if (living.some((scope) => contains(scope, target)))
    return now.every((one) => living.some((scope) => areOneThing(scope, one)));
  return fitsWords(problem, before, after, now, target);
}

/** Only texts that both pages have count, since data and copy may have changed too. */
function hasSameContent(old: PageElement[], now: PageElement[], target: PageElement): boolean {
  const [first] = old as [PageElement];
  if (old.length === 1 && now.length > 1) return false;
  const isShared = (text: string): boolean => textsOn(first.page).has(text) && textsOn(target.page).has(text);
  const contentOf = (elements: PageElement[]): Set<string> =>
    new Set(
      elements
        .flatMap(marksInside)
        .map(({ text }) => text.toLowerCase())
        .filter(isShared),
    );
  const was = contentOf(old);
  const likeness = (elements: PageElement[]): number => {
    const is = contentOf(elements);
    const common = [...was].filter((text) => is.has(text)).length;
    return was.size + is.size ? common / (was.size + is.size - common) : 1;
  };
  if (old.length > 1) return likeness(now) >= SAME_CONTENT && (now.length > 1 || !now.some(hasPeers));
  const closest = Math.max(...[target, ...ancestors(target)].map((above) => likeness([above])));
  return likeness(now) >= Math.max(CLOSEST_CONTENT, closest - 0.1);
}

/** With no baseline, all that is known of the old find is what its locator and its name say. */
function fitsWords(problem: Case, before: Locator, after: Locator, now: PageElement[], target: PageElement): boolean {
  const holder = now.find((one) => contains(one, target)) ?? now[0] ?? target;
  const rest = problem.locator.slice(before.length);
  // What follows only picks among the finds, so the name stands for the target's whole family.
  if (rest.length && rest.every(({ method }) => /^(filter|first|last|nth|visible|and)$/.test(method)))
    return now.length > 1 || !hasPeers(holder);
  const { all, sourceWords } = readClues({ ...problem, locator: before });
  if (isUnnamedPart(holder, after, [...all.flatMap((clue) => clue.words), ...sourceWords])) return false;
  if (all.some(({ text }) => text && printLocator(after).includes(text.plain))) return true;
  const parts = partsOf(unitOf(holder));
  const own = all.filter(({ place }) => place === 'target');
  const keepsRole = own.some(({ condition }) => /^(role|tag)$/.test(condition.kind) && holds(condition, holder));
  const words = [...own.flatMap((clue) => clue.words), ...sourceWords];
  const telling = words.filter((word) => !isGeneric(word));
  const offered = new Set(parts.flatMap((part) => [...markupWordsOf(part)]));
  return keepsRole || findWords(telling.length ? telling : words, offered, true).size > 0;
}

/** `.card-header` holds a card's title too, but only stands for a locator that spoke of a header. */
function isUnnamedPart(holder: PageElement, after: Locator, words: string[]): boolean {
  const blocks = ancestors(holder)
    .slice(0, 3)
    .flatMap(({ classes }) => classes);
  return holder.classes.some(
    (name) =>
      printLocator(after).includes(name) &&
      blocks.some((block) => name.startsWith(block) && /^[-_]/.test(name.slice(block.length))) &&
      !words.includes(nameWords(name).at(-1) ?? ''),
  );
}

function hasPeers(element: PageElement): boolean {
  const unit = unitOf(element);
  return siblings(unit).some(
    (other) =>
      areAlike(unit, other) ||
      (other !== unit && other.tag === unit.tag && !!unit.classes[0] && other.classes[0] === unit.classes[0]),
  );
}
