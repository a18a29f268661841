// The controls that only disclose, and so may be tried: likeliest first.
import { alignmentOf, type Search } from '../find/search';
import { fingerprintOf, markupWordsOf } from '../fingerprint/fingerprint';
import { isControl, kindOf, looksClickable } from '../fingerprint/kind';
import { shownText, unitOf } from '../fingerprint/unit';
import { resolveSteps } from '../locator/resolve';
import { ancestors, byId, closest, contains, descendants, type PageElement } from '../snapshot/page';
import { isDisabled, roleOf } from '../snapshot/role';
import { compareLabels } from '../words/labels';
import { DISCLOSING_LABELS, DISCLOSING_PARTS } from '../words/lexicon';
import { gistOf, isConsequential, textWords } from '../words/words';
import { isPerRecord, maySuitRecord, recordAround, recordTextOf } from './record';
import { isShown, isSubstance } from './shown';

export interface Opener {
  element: PageElement;
  action: 'click' | 'hover';
}

const MOST_HINTS = 5;
const REFERENCES = /^(aria-controls|aria-owns|popovertarget|commandfor|panel|href|data-([a-z]+-)?target)$/;
const TOGGLES = /^(dropdown|collapse|tab|pill|list|offcanvas|popover|drawer)$/;
/** What each adds to an opener's place in the queue. */
const LEAD = { holdsHint: 12, besideHint: 6, record: 8, topic: 4, newcomer: 3, declared: 2, emptyHanded: -6 };

/** With `among`, only those of its elements: what an earlier try has revealed. */
export function openersOn(search: Search, among?: PageElement[]): Opener[] {
  const { clues, remembered } = search;
  const [old] = remembered;
  const hints = hiddenLookalikes(search);
  const record = recordTextOf(search);
  const topics = new Set(old ? [fingerprintOf(old).section, ...fingerprintOf(old).labels].flatMap(topicOf) : []);
  for (const { text } of clues.all) for (const word of topicOf(text?.plain ?? '')) topics.add(word);
  const isOnTopic = (element: PageElement): boolean =>
    fingerprintOf(element)
      .labels.flatMap(topicOf)
      .some((word) => topics.has(word));
  const isNew = (element: PageElement): boolean => !!old && !alignmentOf(search)?.originOf(element);
  const isBesideHint = (element: PageElement): boolean =>
    hints.some(
      (hint) =>
        contains(closest(hint, isShown) ?? hint, element) &&
        !/^(body|main)$/.test(closest(hint, isShown)?.tag ?? 'body'),
    );
  const opensField = (element: PageElement): boolean =>
    search.problem.call.action === 'fill' &&
    (search.matched.includes(element) ||
      (isClickable(element) &&
        (isOnTopic(element) || wordsOn(element).some((word) => /^(edit|editable|change|rename|pencil)$/.test(word)))) ||
      (!!old && alignmentOf(search)?.counterpartOf(old) === unitOf(element) && !isControl(element)));
  const isHeadingOfOld = (element: PageElement): boolean =>
    !!old &&
    isNew(element) &&
    /^(same|paraphrased)$/.test(
      compareLabels([fingerprintOf(old).section], fingerprintOf(element).labels)?.relation ?? '',
    );

  const inReach = among && new Set(among.flatMap((one) => [one, ...ancestors(one).slice(0, 3)]));
  const usable = clues.page.elements.filter(
    (element) =>
      (inReach?.has(element) ?? true) &&
      element.document === clues.root &&
      isShown(element) &&
      !isDisabled(element) &&
      (isOpenerByItself(element) || (isClickable(element) && isHeadingOfOld(element)) || opensField(element)) &&
      isHarmless(element) &&
      maySuitRecord(search, element),
  );
  // A component and the button inside it are one opener.
  const distinct = usable.filter(
    (one) =>
      !usable.some((other) => other !== one && contains(one, other) && (declares(other) || !declares(one))) &&
      !usable.some((other) => other !== one && contains(other, one) && declares(other) && !declares(one)),
  );
  const clicks = distinct
    .filter((element) => !!record || !isPerRecord(element) || isBesideHint(element))
    .map((element) => {
      const panel = panelOf(element);
      const holdsHint = !!panel && hints.some((hint) => contains(panel, hint));
      const facts: Record<keyof typeof LEAD, boolean> = {
        holdsHint,
        besideHint: !holdsHint && isBesideHint(element),
        record: !!record && !!recordAround(element, record),
        topic: isOnTopic(element),
        newcomer: isNew(element),
        declared: declares(element),
        emptyHanded: !!panel && !holdsHint && descendants(panel).some(isSubstance),
      };
      const lead = Object.entries(LEAD).reduce(
        (sum, [name, worth]) => sum + (facts[name as keyof typeof LEAD] ? worth : 0),
        0,
      );
      return { element, action: 'click' as const, lead: lead - distance(old, element) / 500 };
    });
  const hovers = among
    ? []
    : hoverPlaces(search, hints).map((element) => ({
        element,
        action: 'hover' as const,
        lead: hints.length ? LEAD.besideHint : 0,
      }));
  return [...clicks, ...hovers].sort((a, b) => b.lead - a.lead);
}

/** Elements that are on the page already, out of sight, and are named as the step's is. */
function hiddenLookalikes(search: Search): PageElement[] {
  const { clues, remembered } = search;
  const steps = clues.steps.map((step) => ({
    ...step,
    conditions: step.conditions.map((one) => (one.kind === 'role' ? { ...one, includeHidden: true } : one)),
  }));
  const names = [
    ...(remembered[0] ? fingerprintOf(remembered[0]).labels : []),
    ...clues.all.flatMap(({ place, text }) => (place === 'target' && text?.plain) || []),
  ];
  const isNamesake = (element: PageElement): boolean =>
    isSubstance(element) && (compareLabels(names, fingerprintOf(element).labels)?.similarity ?? 0) > 0.6;
  const hidden = clues.page.elements.filter((element) => element.parent && !isShown(element));
  return [...resolveSteps(steps, [clues.root]).filter((element) => !isShown(element)), ...hidden.filter(isNamesake)]
    .filter((element) => maySuitRecord(search, closest(element, isShown) ?? element))
    .slice(0, MOST_HINTS);
}

/** Around a hidden lookalike, or else the step's record, whose controls may be drawn only under the pointer. */
function hoverPlaces(search: Search, hints: PageElement[]): PageElement[] {
  const text = recordTextOf(search);
  const row =
    text &&
    search.clues.page.elements
      .filter((one) => isSubstance(one) && isShown(one))
      .map((one) => recordAround(one, text))
      .find(Boolean);
  const around = hints
    .flatMap((hint) => closest(hint, isShown) ?? [])
    .filter(({ tag }) => !/^(body|main|html|details|form)$/.test(tag));
  const faces = around.map((place) => descendants(place).find((one) => isSubstance(one) && isShown(one)) ?? place);
  return row ? [row] : [...new Set(faces)].slice(0, 2);
}

export function isOpenerByItself(element: PageElement): boolean {
  return declares(element) || (isClickable(element) && looksLikeOpener(element));
}

/** Its markup says that it opens something which is closed. */
function declares(element: PageElement): boolean {
  const { tag, attrs, parent } = element;
  if (kindOf(element) !== 'action' && isControl(element)) return false;
  if (attrs['aria-expanded'] === 'true' || attrs['aria-selected'] === 'true' || attrs['aria-haspopup'] === 'listbox')
    return false;
  if (tag === 'summary') return !(parent && 'open' in parent.attrs);
  return (
    attrs['aria-expanded'] === 'false' ||
    (attrs['aria-haspopup'] ?? 'false') !== 'false' ||
    roleOf(element) === 'tab' ||
    'popovertarget' in attrs ||
    Object.entries(attrs).some(
      ([name, value]) => /(^|-)toggle$/.test(name) && (TOGGLES.test(value) || !name.startsWith('data-')),
    ) ||
    (isClickable(element) && !!panelOf(element) && !isShown(panelOf(element) ?? element))
  );
}

function looksLikeOpener(element: PageElement): boolean {
  const { labels, styleWords } = fingerprintOf(element);
  const said = labels.map((label) => gistOf(textWords(label)));
  if (element.attrs['aria-expanded'] === 'true' || element.attrs['aria-selected'] === 'true') return false;
  return (
    /^([⋮⋯…☰≡︙]|[.·•]{3})$|[▾▼⌄]$/u.test(shownText(element)) ||
    said.some((words) => [words[0], words.at(-1)].some((word) => DISCLOSING_LABELS.has(word ?? ''))) ||
    ([...styleWords, ...markupWordsOf(element)].some((word) => DISCLOSING_PARTS.has(word)) &&
      !markupWordsOf(element).has('item') &&
      !roleOf(element).startsWith('menuitem')) ||
    markupWordsOf(element).has('submenu')
  );
}

/** It would neither leave the page nor submit a form, and does not speak of anything that cannot be undone. */
function isHarmless(element: PageElement): boolean {
  const { tag, attrs } = element;
  const leaves = tag === 'a' && !/^(#|javascript:|$)/.test(attrs.href ?? '') && roleOf(element) !== 'tab';
  const submits = attrs.type === 'submit' && !declares(element);
  const isPassive = tag === 'summary' || roleOf(element) === 'tab' || 'aria-controls' in attrs;
  return (
    !leaves &&
    !submits &&
    (isPassive ||
      !textWords(shownText(element) || (attrs['aria-label'] ?? ''))
        .slice(0, 1)
        .some(isConsequential))
  );
}

function panelOf(element: PageElement): PageElement | undefined {
  if (element.tag === 'summary') return element.parent;
  const ids = Object.entries(element.attrs).flatMap(([name, value]) =>
    REFERENCES.test(name) ? value.replace(/^#/, '') : [],
  );
  const owner = closest(element, (at) => at.scope === at.document) ?? element;
  return ids.map((id) => byId(element, id) ?? byId(owner, id)).find(Boolean);
}

function isClickable(element: PageElement): boolean {
  return kindOf(element) === 'action' || (!isControl(element) && looksClickable(element));
}

function wordsOn(element: PageElement): string[] {
  const { labels, styleWords } = fingerprintOf(element);
  return [...labels.flatMap(textWords), ...styleWords];
}

function topicOf(text: string): string[] {
  return gistOf(textWords(text)).filter(({ length }) => length > 2);
}

/** In pixels, from where the element was. */
function distance(old: PageElement | undefined, { box }: PageElement): number {
  return old?.box && box ? Math.min(1500, Math.hypot(old.box[0] - box[0], old.box[1] - box[1])) : 0;
}
