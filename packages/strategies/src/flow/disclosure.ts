// Whether a control only shows more of the page, by its markup or by its looks.
import { fingerprintOf, markupWordsOf } from '../fingerprint/fingerprint';
import { isControl, kindOf, looksClickable } from '../fingerprint/kind';
import { shownText } from '../fingerprint/unit';
import { byId, closest, descendants, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { gistOf, isConsequential, textWords } from '../words/words';
import { ACTING_VERBS, DISCLOSING_LABELS, DISCLOSING_PARTS } from './lexicon';
import { isShown } from './shown';

const REFERENCES = /^(aria-controls|aria-owns|popovertarget|commandfor|href|data-([a-z]+-)?target)$/;
const TOGGLES = /^(dropdown|collapse|tab|pill|list|offcanvas|popover|drawer)$/;

export function discloses(element: PageElement): boolean {
  return declares(element) || (isClickable(element) && looksLikeOpener(element));
}

/** Its markup says that it opens something which is closed. */
export function declares(element: PageElement): boolean {
  const { tag, attrs, parent } = element;
  if ((kindOf(element) !== 'action' && isControl(element)) || isOpen(element) || attrs['aria-haspopup'] === 'listbox')
    return false;
  if (tag === 'summary') return !(parent && 'open' in parent.attrs);
  const panel = isClickable(element) ? panelOf(element) : undefined;
  return (
    attrs['aria-expanded'] === 'false' ||
    (attrs['aria-haspopup'] ?? 'false') !== 'false' ||
    roleOf(element) === 'tab' ||
    Object.entries(attrs).some(
      ([name, value]) => /(^|-)toggle$/.test(name) && (TOGGLES.test(value) || !name.startsWith('data-')),
    ) ||
    (!!panel && !isShown(panel))
  );
}

function looksLikeOpener(element: PageElement): boolean {
  const { labels, styleWords } = fingerprintOf(element);
  const markup = markupWordsOf(element);
  if (isOpen(element)) return false;
  // The items of a dropdown have its name in their classes too.
  const isItem = markup.has('item') || markup.has('option') || roleOf(element).startsWith('menuitem');
  if (isItem && !['collapse', 'accordion', 'tab'].some((word) => markup.has(word))) return leadsToSubmenu(element);
  return (
    /^([⋮⋯…☰≡︙]|[.·•]{3})$|[▾▼⌄]$/u.test(shownText(element)) ||
    labels
      .map((label) => gistOf(textWords(label)))
      .some((words) => [words[0], words.at(-1)].some((word) => DISCLOSING_LABELS.has(word ?? ''))) ||
    [...styleWords, ...markup].some((word) => DISCLOSING_PARTS.has(word))
  );
}

/** It would neither leave the page nor submit a form, and its label gives no command that acts. */
export function isHarmless(element: PageElement): boolean {
  const { tag, attrs } = element;
  const isTab = roleOf(element) === 'tab';
  const [verb = ''] = textWords(shownText(element) || (attrs['aria-label'] ?? ''));
  if (tag === 'a' && !/^(#|javascript:|$)/.test(attrs.href ?? '') && !isTab) return false;
  if (tag === 'summary' || isTab || leadsToSubmenu(element) || (declares(element) && 'aria-controls' in attrs))
    return true;
  const submits = attrs.type === 'submit' && !!closest(element, (at) => at.tag === 'form');
  return (
    !isConsequential(verb) && (declares(element) || !(submits || ACTING_VERBS.has(verb) || 'aria-pressed' in attrs))
  );
}

/** What it says that it opens. */
export function panelOf(element: PageElement): PageElement | undefined {
  if (element.tag === 'summary') return element.parent;
  const ids = Object.entries(element.attrs).flatMap(([name, value]) =>
    REFERENCES.test(name) ? value.replace(/^#/, '') : [],
  );
  const owner = closest(element, (at) => at.scope === at.document) ?? element;
  return ids.map((id) => byId(element, id) ?? byId(owner, id)).find(Boolean);
}

export function isClickable(element: PageElement): boolean {
  return kindOf(element) === 'action' || (!isControl(element) && looksClickable(element));
}

function leadsToSubmenu(item: PageElement): boolean {
  const isSmall = item.end - item.order < 12;
  const words = [item, ...(isSmall ? descendants(item) : [])].flatMap((one) => [...markupWordsOf(one)]);
  // A menu with one submenu may say so on all its items, and draws an arrow only on that one.
  const hasArrow = isSmall && descendants(item).some(({ tag }) => tag === 'svg' || tag === 'i');
  return markupWordsOf(item).has('submenu') || (hasArrow && words.some((word) => /^(submenu|chevron)$/.test(word)));
}

function isOpen({ attrs }: PageElement): boolean {
  return attrs['aria-expanded'] === 'true' || attrs['aria-selected'] === 'true';
}
