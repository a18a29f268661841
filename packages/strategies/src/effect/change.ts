// What came, went and moved between two moments of one page.
import { memo, remembering } from '../cache';
import { isGeneratedId } from '../fragility/generated';
import { hasFlag, isVisible, ownTexts, type Page, type PageElement } from '../snapshot/page';
import { isChecked, isDisabled, roleOf } from '../snapshot/role';
import { routeOf } from '../snapshot/route';
import type { PageChange } from './effect';

const MOST_KEPT = 24;
const LONGEST_TEXT = 80;
const NAMES = ['id', 'name', 'data-testid'];

/** Roles that one design exchanges for another go by one name. */
const SORTS: Record<string, RegExp> = {
  dialog: /^(alert)?dialog$/,
  record: /^(row|listitem|article)$/,
  field: /^(textbox|searchbox|spinbutton|combobox)$/,
  toggle: /^(checkbox|radio|switch)$/,
  action: /^(button|link|tab|option|menuitem\w*)$/,
  heading: /^heading$/,
};

export function changeBetween(before: Page, after: Page): PageChange {
  if (before === after) return { added: [], removed: [], moved: [], names: [], parts: {} };
  const [old, now] = [contentOf(before), contentOf(after)];
  const [added, removed] = [without(now.texts, old.texts), without(old.texts, now.texts)];
  const [oldOrder, newOrder] = [without(old.texts, removed), without(now.texts, added)];
  const isReordered = added.length + removed.length < newOrder.length / 8;
  const parts: Record<string, number> = {};
  for (const sort of without(now.sorts, old.sorts)) parts[sort] = (parts[sort] ?? 0) + 1;
  for (const sort of without(old.sorts, now.sorts)) parts[sort] = (parts[sort] ?? 0) - 1;
  const route = routeOf(after.snapshot.url);
  return {
    ...(route !== routeOf(before.snapshot.url) && { route }),
    added: firstFew(added),
    removed: firstFew(removed),
    moved: isReordered ? firstFew(newOrder.filter((text, i) => text !== oldOrder[i])) : [],
    names: firstFew([
      ...without(now.names, old.names).map((name) => `+${name}`),
      ...without(old.names, now.names).map((name) => `-${name}`),
    ]),
    parts,
  };
}

const contentOf = memo((page: Page) => {
  const shown = page.elements.filter((element) => isVisible(element) && !hasFlag(element, 'transparent'));
  const texts = shown.flatMap(ownTexts).map((text) => text.slice(0, LONGEST_TEXT).toWellFormed());
  return {
    texts,
    sorts: [...shown.flatMap(sortsOf), ...texts.map(() => 'text')],
    names: shown.flatMap(({ attrs }) =>
      NAMES.flatMap((name) => (attrs[name] && !isGeneratedId(attrs[name]) ? `${name}=${attrs[name]}` : [])),
    ),
  };
});

const sortOfRole = remembering((role) => Object.keys(SORTS).find((name) => SORTS[name]?.test(role)) ?? '');

function sortsOf(element: PageElement): string[] {
  const sort = sortOfRole(roleOf(element));
  if (!sort) return [];
  return [sort, ...(isChecked(element) ? ['checked'] : []), ...(isDisabled(element) ? ['disabled'] : [])];
}

/** What is left of `all` once each of `taken` has taken one of its like away. */
function without(all: string[], taken: string[]): string[] {
  const left = new Map<string, number>();
  for (const one of taken) left.set(one, (left.get(one) ?? 0) + 1);
  return all.filter((one) => (left.set(one, (left.get(one) ?? 0) - 1).get(one) ?? 0) < 0);
}

function firstFew(all: string[]): string[] {
  return [...new Set(all)].slice(0, MOST_KEPT);
}
