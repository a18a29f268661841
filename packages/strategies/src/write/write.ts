// Writes locators for a chosen element: the old chain with as little as possible replaced, sturdiest first.
import { assertsPresence, takesList } from '../call';
import type { Search } from '../find/assess';
import { isSameState } from '../find/clues';
import { isNumeral } from '../find/lists';
import { bondWith } from '../find/records';
import { expectsText } from '../find/suits';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { scoreFragility } from '../fragility/score';
import { compileLocator, DEFAULT_TEST_ID_ATTRIBUTE } from '../locator/compile';
import { isLocator, type Link, type Locator } from '../locator/link';
import { printLocator } from '../locator/print';
import { resolveSteps } from '../locator/resolve';
import { ancestors, contains, descendants, textOf, type PageElement } from '../snapshot/page';
import { compareText } from '../words/compare';
import { isNumber, nameWords, textWords } from '../words/words';
import { mendSelector } from './mend';
import { join, spansFor, type Situation, type Span } from './spans';

export interface Writing {
  locator: Locator;
  /** Fragility, plus what it gives up of the old locator. Lower is better. */
  cost: number;
}

/** What each departure from the old locator costs, on the fragility scale. */
const COST = {
  /** A smaller diff is easier to review, and leaves shared definitions alone. */
  replacedLink: 7,
  /** The author scoped the locator for a reason. */
  workingLink: 30,
  /** A text that picked out the element is its intent, and often a parameter. */
  text: 45,
  position: 25,
  /** A selector with its stale part mended ranks with the plainest selector that could be written afresh. */
  mended: 6,
  /** Only where the source holds a bare string is this the form to choose. */
  stringForm: 9,
  /** Text that is not a control's caption is often data. */
  dataText: 25,
} as const;

const MOST_TRIED = 2500;
const FILTERS = /^(filter|first|last|nth|visible|describe|and|or)$/;
const POSITIONS = /^(first|last|nth)$/;

/** Each locator resolves, on the snapshot, to exactly the targets. */
export function* writeLocators(
  search: Search,
  targets: PageElement[],
  start: Locator = search.problem.locator,
): Generator<Writing> {
  const resolve = cachingResolver(search);
  const price = pricing(search, targets);
  const drafts = draftAll(search, targets, withoutOrigins(start), resolve).sort((a, b) => a.cost - b.cost);
  const seen = new Set([printLocator(search.problem.locator)]);
  // A draft's cost only rises once it is priced, so whatever is cheaper than the next draft can go out.
  const ready: Writing[] = [];
  for (const draft of drafts.slice(0, MOST_TRIED)) {
    ready.sort((a, b) => a.cost - b.cost);
    while (ready[0] && ready[0].cost <= draft.cost) yield ready.shift() as Writing;
    const code = printLocator(draft.locator);
    if (seen.has(code) || !seen.add(code)) continue;
    const extra = price(draft, code);
    const found = extra === undefined ? [] : resolve(draft.locator);
    if (found.length === targets.length && found.every((element, i) => element === targets[i]))
      ready.push({ locator: draft.locator, cost: draft.cost + (extra ?? 0) });
  }
  yield* ready.sort((a, b) => a.cost - b.cost);
}

interface Draft extends Writing {
  readsText: boolean;
}

type Resolve = (locator: Locator) => PageElement[];

function draftAll(search: Search, targets: PageElement[], old: Locator, resolve: Resolve): Draft[] {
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
      prefix.findLast(({ method }) => !POSITIONS.test(method))?.method ?? '',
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
            spans
              .own(holder)
              .filter(({ readsText }) => !isNarrowed || !readsText)
              .map((span) => ({ ...span, readsText: false, cost: span.cost + level * 0.3 })),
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
        replaced.filter(({ method }) => POSITIONS.test(method) || method === 'describe').length * COST.position;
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
  return [...drafts, ...mendedDrafts(search, old, target), ...nestedDrafts(old, target, situation, spans.own)];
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
function refinements(targets: PageElement[], keep: number, { texts }: Situation): Span[] {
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
    ...(text && text.length < 40 && !texts.includes(text) ? [filter({ hasText: text }, 18, true)] : []),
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
    name === undefined || condition.kind === 'class' || (condition.kind === 'attribute' && condition.name === 'type')
      ? []
      : [name, ...nameWords(name).filter(isNumber)],
  );
  return {
    testIdAttribute: problem.testIdAttribute ?? DEFAULT_TEST_ID_ATTRIBUTE,
    texts: [...new Set(texts)],
    values,
    states: clues.states,
    filters: old.filter(({ method }) => method === 'filter'),
    assertedText: expectsText(problem.call) ? textOf(target) : undefined,
    intruders: matched.includes(target) && !takesList(problem.call) ? matched.filter((other) => other !== target) : [],
  };
}

/** What a draft gives up of the old locator's meaning; undefined when that is too much. */
function pricing(
  { problem: { call }, clues, anchorTexts }: Search,
  targets: PageElement[],
): (draft: Draft, code: string) => number | undefined {
  const [target] = targets as [PageElement];
  const ownTexts = clues.all.filter(({ text, place }) => text && (place === 'target' || place === 'inside'));
  const { kind } = fingerprintOf(target);
  const anchors = anchorTexts
    .filter((clue) => bondWith(clue, target) !== undefined)
    .map(({ text }) => textWords(text?.plain ?? '').join(' '));
  const hasState = (words: string[]): boolean =>
    clues.states.every((state) => words.some((word) => isSameState(state, word)));

  return ({ locator, readsText }, code) => {
    const words = textWords(code.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
    const isText =
      readsText ||
      locator.some(
        (link) =>
          /^(getByText|getByLabel)$/.test(link.method) ||
          link.options?.name !== undefined ||
          link.options?.hasText !== undefined,
      );
    // A check that finds its element by the very text that it checks can no longer fail for the right reason.
    if (readsText && !ownTexts.length && (expectsText(call) || takesList(call))) return undefined;
    if (
      ownTexts.length &&
      assertsPresence(call) &&
      !isText &&
      !ownTexts.every(({ text }) => code.includes(text?.plain ?? ''))
    )
      return undefined;
    if (!hasState(words) && !(readsText && assertsPresence(call))) return undefined;
    const spoken = ` ${textWords(code).join(' ')} `;
    const lostAnchors = anchors.filter((anchor) => !spoken.includes(` ${anchor} `)).length;
    const lostText = ownTexts.length && !isText ? COST.text / 3 : 0;
    return lostAnchors * COST.text + lostText + (readsText && !ownTexts.length && kind === 'other' ? COST.dataText : 0);
  };
}

/** Resolves locators that share a start without walking the page again for it. */
function cachingResolver({ clues, problem }: Search): Resolve {
  const cache = new Map<string, PageElement[]>();
  return (locator) => {
    const steps = compileLocator(locator, problem.testIdAttribute);
    if (locator.some(({ method }) => method === 'or' || method === 'within')) return resolveSteps(steps, [clues.root]);
    let found = [clues.root];
    let key = '';
    for (const step of steps) {
      key += JSON.stringify([step.axis, step.syntax, step.conditions]);
      found = cache.get(key) ?? resolveSteps([step], found);
      cache.set(key, found);
    }
    return found.filter((element) => element.parent);
  };
}

export function withoutOrigins(locator: Locator): Locator {
  return JSON.parse(
    JSON.stringify(locator, (key, value: unknown) => (key === 'origin' ? undefined : value)),
  ) as Locator;
}
