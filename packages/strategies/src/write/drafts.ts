// Locators that might find the target: the old chain, with each stretch of it replaced in each way.
import { takesList } from '../call';
import type { Search } from '../find/search';
import { isStateWord } from '../find/clues';
import { isNumeral } from '../find/lists';
import { expectsText } from '../find/suits';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { scoreFragility } from '../fragility/score';
import { DEFAULT_TEST_ID_ATTRIBUTE, isLocator, picksByPosition, type Link, type Locator } from '../locator/link';
import { ancestors, contains, descendants, textOf, type PageElement } from '../snapshot/page';
import { compareText } from '../words/compare';
import { isNumber, nameWords } from '../words/words';
import { mendSelector } from './mend';
import { COST, statesToKeep } from './price';
import { byHeading } from './relatives';
import { isUsable, join, type Situation, type Span } from './span';
import { spansFor } from './spans';

export interface Draft {
  locator: Locator;
  cost: number;
  /** Its new links spell out what the target says. */
  readsText: boolean;
}

export type Resolve = (locator: Locator) => PageElement[];

const FILTERS = /^(filter|first|last|nth|visible|describe|and|or)$/;
const ANY_WRAPPER = /^(div|span):has\((?!>)/;

export function draftAll(search: Search, targets: PageElement[], old: Locator, resolve: Resolve): Draft[] {
  const [target] = targets;
  if (!target) return [];
  const situation = situationOf(search, target, old);
  const spans = spansFor(situation);
  const { root } = search.clues;
  const frames: PageElement[] = [];
  for (
    let owner = target.document?.owner;
    owner && owner.document !== root.owner?.document;
    owner = owner.document?.owner
  )
    frames.unshift(owner);
  const entered = (prefix: Locator): PageElement[] => {
    const isAtFrame = /^(frameLocator|contentFrame)$/.test(
      prefix.findLast((link) => !picksByPosition(link))?.method ?? '',
    );
    return prefix.length ? resolve(prefix).flatMap((element) => (isAtFrame ? (element.frame ?? []) : element)) : [root];
  };

  const drafts: Draft[] = [];
  let working = 0;
  while (
    working < old.length &&
    entered(old.slice(0, working + 1)).some(
      (scope) => [target, ...frames].some((one) => contains(scope, one)) || isBeside(scope, target),
    )
  )
    working++;
  for (let keep = working; keep >= 0; keep--) {
    const prefix = old.slice(0, keep);
    const within = entered(prefix);
    const reach = (element: PageElement): Span[] => {
      const own = spans.own(element);
      const scopes = spans.scopes(
        element,
        element.document === within[0]?.document || element.document === within[0]
          ? within
          : [element.document ?? root],
      );
      const cheapest = own.toSorted((a, b) => a.cost - b.cost);
      const inner = [
        ...new Set([...cheapest.slice(0, 8), ...cheapest.filter(({ readsText }) => !readsText).slice(0, 8)]),
      ];
      return [...own, ...scopes.flatMap((scope) => inner.map((span) => join(scope, span)))];
    };
    const doors = frames.filter(
      (frame) => !within.some((scope) => scope.order > frame.order && (scope.document ?? scope) !== frame.document),
    );
    const throughDoors = (inner: Span[]): Span[] =>
      doors.reduceRight(
        (rest, frame) =>
          doorsTo(reach(frame))
            .slice(0, 3)
            .flatMap((door) => rest.slice(0, 60).map((span) => ({ ...join(door, span), selector: undefined }))),
        inner,
      );

    for (let resume = keep; resume <= old.length; resume++) {
      const suffix = old.slice(resume);
      const [next] = suffix;
      let middles: Span[];
      if (suffix.every(({ method }) => FILTERS.test(method)))
        middles = [...throughDoors(withNumerals(reach(target), targets)), ...refinements(targets, keep, situation)];
      else if (next?.method === 'contentFrame') middles = frames.flatMap(reach);
      else {
        const holders = [target, ...frames]
          .flatMap((one) => ancestors(one).slice(0, 10))
          .filter((one) => one.tag !== 'html' && one.tag !== 'body');
        const isNarrowed = next && FILTERS.test(next.method);
        middles = [
          ...holders.flatMap((holder, level) =>
            [...spans.own(holder), ...byHeading(holder, situation)]
              .filter(({ readsText }) => !isNarrowed || !readsText)
              .map((span) => ({
                ...span,
                readsText: false,
                cost: span.cost + level * 0.3 + (ANY_WRAPPER.test(span.selector ?? '') ? COST.anyWrapper : 0),
              })),
          ),
          ...doors.slice(0, 1).flatMap((frame) => doorsTo(reach(frame))),
          ...refinements([], keep, situation),
        ];
      }
      if (resume > keep && (keep > 0 || (next && !FILTERS.test(next.method)))) middles.push({ links: [], cost: 10 });
      const replaced = old.slice(keep, resume);
      const cost =
        replaced.length * COST.replacedLink +
        Math.max(0, Math.min(working, resume) - keep - (resume === old.length && working === old.length ? 1 : 0)) *
          COST.workingLink +
        replaced.filter(({ method }) => method === 'describe').length * COST.workingLink;
      for (const span of middles) {
        const add = (links: Link[], extra: number): number =>
          drafts.push({
            locator: [...prefix, ...links, ...suffix],
            cost: cost + span.cost + extra,
            readsText: !!span.readsText,
          });
        if (!replaced[0]?.bare) add(span.links, 0);
        const [only] = replaced;
        if (replaced.length === 1 && only?.method === 'locator' && typeof only.arg === 'string' && span.selector) {
          const isNative = span.links.length === 1 && span.links[0]?.method === 'locator';
          add([{ ...only, arg: span.selector }], isNative ? -1 : COST.stringForm);
        }
      }
    }
  }
  return [
    ...drafts,
    ...mendedDrafts(search, old, target),
    ...renumberedDrafts(old, target, resolve),
    ...nestedDrafts(old, target, situation, spans.own),
  ];
}

/** `getByText('Total').locator('..')` starts beside its target, not above it. */
function isBeside(scope: PageElement, target: PageElement): boolean {
  return ancestors(scope)
    .slice(0, 2)
    .some((above) => contains(above, target) && above.end - above.order < 40);
}

function doorsTo(spans: Span[]): Span[] {
  return spans
    .filter(({ isCss }) => isCss)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 30)
    .map(({ selector, cost }) => ({ links: [{ method: 'frameLocator', arg: selector }], cost }));
}

/** A pager's numbers often share their markup with its arrows. */
function withNumerals(spans: Span[], targets: PageElement[]): Span[] {
  if (targets.length < 2 || !targets.every(isNumeral)) return spans;
  const digits: Link = { method: 'filter', options: { hasText: { regex: '^\\d+$', flags: '' } } };
  return [
    ...spans,
    ...spans
      .filter(({ readsText }) => !readsText)
      .map(({ links, cost }) => ({ links: [...links, digits], cost: cost + COST.replacedLink })),
  ];
}

/** Filters that can be added to a chain that matches too much. */
function refinements(targets: PageElement[], keep: number, situation: Situation): Span[] {
  if (keep === 0) return [];
  const [target] = targets;
  const filter = (options: Link['options'], cost: number, readsText: boolean): Span => ({
    links: [{ method: 'filter', options }],
    cost,
    readsText,
  });
  const text = target && textOf(target);
  return [
    filter({ visible: true }, 24, false),
    ...(text && isUsable(text, situation) && !situation.texts.includes(text)
      ? [filter({ hasText: text }, 18, true)]
      : []),
  ];
}

/** Drafts that keep the author's selectors and change only their stale parts. */
function mendedDrafts({ clues, problem }: Search, old: Locator, target: PageElement): Draft[] {
  let variants = [{ locator: old, cost: 0 }];
  old.forEach((link, index) => {
    if (link.method !== 'locator' || typeof link.arg !== 'string') return;
    const mended = mendSelector(link.arg, target, clues).map(({ selector, changes }) => ({
      link: { ...link, arg: selector },
      cost:
        COST.replacedLink +
        COST.mended +
        changes * 2 +
        scoreFragility([{ method: 'locator', arg: selector }], problem.testIdAttribute).score,
    }));
    const next = variants.flatMap(({ locator, cost }) =>
      mended.map((one) => ({ locator: locator.with(index, one.link), cost: cost + one.cost })),
    );
    variants = [...variants, ...next].sort((a, b) => a.cost - b.cost).slice(0, 150);
  });
  return variants.map((variant) => ({ ...variant, readsText: false }));
}

/** Drafts that change only the number in an `nth()`. */
function renumberedDrafts(old: Locator, target: PageElement, resolve: Resolve): Draft[] {
  return old.flatMap((link, index) => {
    const position =
      link.method === 'nth' ? resolve(old.slice(0, index)).findIndex((element) => contains(element, target)) : -1;
    if (position < 0) return [];
    const renumbered = { ...link, arg: position };
    return {
      locator: old.with(index, renumbered),
      cost: COST.replacedLink + scoreFragility([renumbered]).score,
      readsText: false,
    };
  });
}

/** Drafts that change only the locator inside a `has`, `and` or `or`. */
function nestedDrafts(
  old: Locator,
  target: PageElement,
  situation: Situation,
  own: (element: PageElement) => Span[],
): Draft[] {
  return old.flatMap((link, index) => {
    const inner = isLocator(link.options?.has) ? link.options.has : isLocator(link.arg) ? link.arg : undefined;
    if (!inner) return [];
    const wanted = inner
      .flatMap(({ arg, options }) => [arg, options?.name])
      .filter((value) => typeof value === 'string');
    const resembles = (element: PageElement): boolean => {
      const { labels, keys } = fingerprintOf(element);
      return wanted.some(
        (text) =>
          labels.some((label) => compareText(text, label).relation === 'same') ||
          [...keys, ...element.classes].some((name) => nameWords(text).every((word) => nameWords(name).includes(word))),
      );
    };
    const region = [target, ...ancestors(target)].findLast((above) => above.end - above.order < 150) ?? target;
    const pool = inner === link.arg ? [target] : descendants(region).filter(resembles).slice(0, 12);
    return pool.flatMap(own).map((span) => ({
      locator: old.with(
        index,
        inner === link.arg ? { ...link, arg: span.links } : { ...link, options: { ...link.options, has: span.links } },
      ),
      cost: span.cost + COST.replacedLink,
      readsText: !!span.readsText && inner === link.arg,
    }));
  });
}

function situationOf({ problem, clues, matched }: Search, target: PageElement, old: Locator): Situation {
  const texts = clues.all.flatMap(({ text }) =>
    typeof text?.rule.value === 'string' ? [text.rule.value, text.plain.replace(/\W+$/, '')] : [],
  );
  const values = clues.all.flatMap(({ name, condition }) =>
    name === undefined ||
    condition.kind === 'class' ||
    (condition.kind === 'attribute' && condition.name === 'type' && !isStateWord(name))
      ? []
      : [name, ...nameWords(name).filter(isNumber)],
  );
  return {
    testIdAttribute: problem.testIdAttribute ?? DEFAULT_TEST_ID_ATTRIBUTE,
    texts: [...new Set(texts)],
    wholeTexts: clues.all.flatMap(({ text }) => (text?.rule.mode === 'equals' ? text.plain : [])),
    values,
    states: statesToKeep(clues, target),
    isPositional: clues.isPositional,
    filters: old.filter(({ method }) => method === 'filter'),
    assertedText: expectsText(problem.call) ? textOf(target) : undefined,
    intruders: matched.includes(target) && !takesList(problem.call) ? matched.filter((other) => other !== target) : [],
  };
}
