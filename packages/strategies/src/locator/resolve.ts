// Resolves steps on a snapshot as Playwright would on the live page. Playwright has the last word, in the rehearsal.
import { compile as compileFormula, parse as parseFormula } from 'nth-check';
import { memo, remember } from '../cache';
import { labelsOf, nameOf } from '../snapshot/name';
import {
  ancestors,
  descendants,
  hasFlag,
  isVisible,
  normalizeSpace,
  ownTexts,
  siblingIndex,
  siblings,
  textOf,
  type PageElement,
} from '../snapshot/page';
import { headingLevel, isChecked, isDisabled, isHiddenFromAria, roleOf } from '../snapshot/role';
import { compileLocator } from './compile';
import { isPattern, type Locator, type Pattern } from './link';
import type { Axis, Condition, Step, TextRule, TextSource } from './step';

export function resolveLocator(locator: Locator, root: PageElement, testIdAttribute?: string): PageElement[] {
  return resolveSteps(compileLocator(locator, testIdAttribute), [root]).filter(({ parent }) => parent);
}

export function resolveSteps(steps: Step[], from: PageElement[]): PageElement[] {
  let current = from;
  for (const step of steps) {
    const countsPerContext = step.conditions.some((one) => one.kind === 'position' && one.among === 'context');
    current = countsPerContext
      ? inDocumentOrder(current.flatMap((context) => narrow(along(step.axis, context, step), step, from)))
      : narrow(reach(current, step), step, from);
  }
  return current;
}

/** What the steps would find if nothing were hidden: `getByRole` and `:visible` pass hidden elements by. */
export function resolveRevealed(steps: Step[], root: PageElement): PageElement[] {
  const reveal = (step: Step): Step => ({
    ...step,
    conditions: step.conditions
      .filter((one) => one.kind !== 'state' || one.name !== 'visible')
      .map((one) => (one.kind === 'role' ? { ...one, includeHidden: true } : one)),
  });
  return resolveSteps(steps.map(reveal), [root]);
}

function reach(contexts: PageElement[], step: Step): PageElement[] {
  if (step.axis === 'self') return contexts;
  // A context inside another adds no descendants, and skipping it keeps nested wrappers linear.
  let covered = -1;
  const needed =
    step.axis.startsWith('descendant') && step.syntax !== 'xpath'
      ? contexts.filter((context) => context.order > covered && (covered = context.end) >= 0)
      : contexts;
  const [only, more] = needed;
  if (only && !more && step.axis.startsWith('descendant')) return along(step.axis, only, step);
  return inDocumentOrder(needed.flatMap((context) => along(step.axis, context, step)));
}

/** The elements on an axis, nearest first. */
function along(axis: Axis, from: PageElement, step: Pick<Step, 'syntax'>): PageElement[] {
  // XPath stays in its own tree; the other engines pierce shadow roots.
  const inTree = (found: PageElement[]): PageElement[] =>
    step.syntax === 'xpath' ? found.filter((element) => element.scope === (from.scope ?? from)) : found;
  const inDocument = (): PageElement[] => inTree(descendants(from.document ?? from));
  switch (axis) {
    case 'self':
      return [from];
    case 'child':
      return inTree(from.children);
    case 'descendant':
      return inTree(descendants(from));
    case 'descendant-or-self':
      return [from, ...inTree(descendants(from))];
    case 'parent':
      return from.parent ? [from.parent] : [];
    case 'ancestor':
      return ancestors(from);
    case 'ancestor-or-self':
      return [from, ...ancestors(from)];
    case 'next-sibling':
      return siblings(from).slice(siblingIndex(from) + 1, siblingIndex(from) + 2);
    case 'following-sibling':
      return siblings(from).slice(siblingIndex(from) + 1);
    case 'preceding-sibling':
      return siblings(from).slice(0, siblingIndex(from)).reverse();
    case 'following':
      return inDocument().filter((element) => element.order > from.end);
    case 'preceding':
      return inDocument()
        .filter((element) => element.end < from.order)
        .reverse();
    case 'frame':
      return from.frame ? [from.frame] : [];
  }
}

function narrow(elements: PageElement[], step: Step, root: PageElement[]): PageElement[] {
  let kept = elements;
  for (const condition of step.conditions) {
    if (condition.kind === 'union') kept = inDocumentOrder([...kept, ...resolveSteps(condition.path, root)]);
    else if (condition.kind !== 'position') kept = kept.filter((element) => holds(condition, element));
    else if (condition.among !== 'siblings') kept = [kept.at(condition.index) ?? []].flat();
    else {
      const families = new Map<PageElement | undefined, PageElement[]>();
      for (const element of kept)
        if (!families.get(element.parent)?.push(element)) families.set(element.parent, [element]);
      kept = inDocumentOrder([...families.values()].flatMap((family) => family.at(condition.index) ?? []));
    }
  }
  return kept;
}

/** Whether one element meets a condition. Positions depend on the other results, so they always hold here. */
export function holds(condition: Condition, element: PageElement): boolean {
  switch (condition.kind) {
    case 'tag':
      return element.tag === condition.name;
    case 'id':
      return element.attrs.id === condition.value;
    case 'class':
      return element.classes.includes(condition.value);
    case 'attribute': {
      const value = Object.hasOwn(element.attrs, condition.name) ? element.attrs[condition.name] : undefined;
      return value !== undefined && (!condition.rule || satisfies(value, condition.rule));
    }
    case 'role':
      return roleOf(element) === condition.role && (condition.includeHidden || !isHiddenFromAria(element));
    case 'text':
      return (
        !!element.parent &&
        hasText(element, condition.source, condition.source === 'raw' ? condition.rule : spaced(condition.rule))
      );
    case 'state':
      return stateOf(element, condition.name) === condition.value;
    case 'sibling-position': {
      const family = condition.ofType ? siblings(element).filter(({ tag }) => tag === element.tag) : siblings(element);
      const index = condition.ofType ? family.indexOf(element) : siblingIndex(element);
      return formulaOf(condition)(condition.fromEnd ? family.length - 1 - index : index);
    }
    case 'has':
      return condition.paths.some((path) => resolveSteps(path, [element]).length > 0);
    case 'is':
      return foundFrom(condition)(element.document ?? element).has(element);
    case 'not':
      return !holds(condition.condition, element);
    case 'position':
    case 'union':
      return true;
    case 'opaque':
      return false;
  }
}

export function satisfies(text: string, { value, mode, ignoreCase }: TextRule): boolean {
  if (isPattern(value)) return regExpOf(value).test(text);
  const [actual, wanted] = ignoreCase ? [text.toLowerCase(), value.toLowerCase()] : [text, value];
  if (mode === 'equals') return actual === wanted;
  if (mode === 'dash') return actual === wanted || actual.startsWith(`${wanted}-`);
  if (mode === 'word') return actual.split(/\s+/).includes(wanted);
  return mode === 'contains' ? actual.includes(wanted) : actual[mode === 'starts' ? 'startsWith' : 'endsWith'](wanted);
}

/** Whether a condition that only the browser can decide takes part. */
export function isOpaque(steps: Step[]): boolean {
  const opaque = (condition: Condition): boolean =>
    condition.kind === 'opaque' ||
    (condition.kind === 'not' && opaque(condition.condition)) ||
    (condition.kind === 'union' && isOpaque(condition.path)) ||
    ('paths' in condition && condition.paths.some(isOpaque));
  return steps.some((step) => step.conditions.some(opaque));
}

function hasText(element: PageElement, source: TextSource, rule: TextRule): boolean {
  const fits = (text: string): boolean => satisfies(text, rule);
  if (source === 'name') return fits(nameOf(element));
  if (source === 'label') return labelsOf(element).some(fits);
  if (source === 'raw') return element.content.some((part) => typeof part === 'string' && fits(part));
  if (source === 'own') return ownTexts(element).some(fits);
  return fits(textOf(element)) && (source === 'inside' || !element.children.some((child) => fits(textOf(child))));
}

function stateOf(element: PageElement, name: string): string | undefined {
  const tests: Record<string, (() => boolean) | undefined> = {
    visible: () => isVisible(element),
    checked: () => isChecked(element) || hasFlag(element, 'checked'),
    selected: () =>
      element.attrs['aria-selected'] === 'true' || (element.tag === 'option' && hasFlag(element, 'checked')),
    pressed: () => element.attrs['aria-pressed'] === 'true',
    disabled: () => isDisabled(element),
    enabled: () => /^(button|input|select|textarea|option|fieldset)$/.test(element.tag) && !isDisabled(element),
    required: () => 'required' in element.attrs,
    empty: () => !element.content.length,
    root: () => element.parent === element.document,
    'only-child': () => siblings(element).length === 1,
  };
  return name === 'level' ? headingLevel(element) : (tests[name]?.().toString() ?? element.attrs[`aria-${name}`]);
}

const spaced = memo((rule: TextRule): TextRule =>
  isPattern(rule.value) ? rule : { ...rule, value: normalizeSpace(rule.value) },
);

const regExpOf = memo(({ regex, flags }: Pattern): RegExp => {
  try {
    return new RegExp(regex, flags.replace(/[gy]/g, ''));
  } catch {
    return /(?!)/;
  }
});

const formulaOf = memo(({ formula }: { formula: string }): ((index: number) => boolean) => {
  try {
    return compileFormula(parseFormula(formula));
  } catch {
    return () => false;
  }
});

const foundFrom = memo(({ paths }: { paths: Step[][] }) => {
  const found = new WeakMap<PageElement, Set<PageElement>>();
  return (document: PageElement) =>
    remember(found, document, () => new Set(paths.flatMap((path) => resolveSteps(path, [document]))));
});

function inDocumentOrder(elements: PageElement[]): PageElement[] {
  return [...new Set(elements)].sort((a, b) => a.order - b.order);
}
