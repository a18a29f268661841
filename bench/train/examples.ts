// The cases that the model learns from: a scenario's own, and many more that are made from its pages.
import { align } from '@pw-heal/strategies/align/align';
import { takesList, type Call } from '@pw-heal/strategies/call';
import type { Case } from '@pw-heal/strategies/case';
import { CHECK, chain, CLICK, FILL, hasCount, hasText, VISIBLE } from '@pw-heal/strategies/case.fixture';
import { locatorsFor } from '@pw-heal/strategies/diagnose/redesign.fixture';
import { factsOfPages, isOwnContent } from '@pw-heal/strategies/diagnose/same-page';
import { beginSearch } from '@pw-heal/strategies/find/search';
import { expectsValue, supports } from '@pw-heal/strategies/find/suits';
import { fingerprintOf } from '@pw-heal/strategies/fingerprint/fingerprint';
import { isControl, kindOf } from '@pw-heal/strategies/fingerprint/kind';
import { partsOf } from '@pw-heal/strategies/fingerprint/unit';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator, printString } from '@pw-heal/strategies/locator/print';
import { holds, resolveLocator } from '@pw-heal/strategies/locator/resolve';
import {
  ancestors,
  elementsAt,
  isVisible,
  ownTexts,
  readPage,
  siblings,
  textOf,
  type PageElement,
} from '@pw-heal/strategies/snapshot/page';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import { textWords } from '@pw-heal/strategies/words/words';
import type { LabelledCase } from '../../packages/cli/src/calibrate/corpus';
import { addNamesake, crop, redesign, removeElement, replaceElement, rewordElement, strip } from './mutations';
import type { Random } from './random';
import { toSnapshot, toTree, type Tree } from './tree';
import type { Stock } from './wording';

export type Source =
  'real' | 'story' | 'removed' | 'elsewhere' | 'replaced' | 'reworded' | 'relocated' | 'redesigned' | 'small';

export interface Example {
  name: string;
  source: Source;
  problem: Case;
  /** Each way to be right. None when the element is gone. */
  answers: number[][];
}

type Sample = Pick<Example, 'problem' | 'answers'>;

/** Pages larger than this take long, and teach no more. */
const LARGEST_PAGE = 2500;

export function* examplesFrom(
  real: LabelledCase,
  all: LabelledCase[],
  stock: Stock,
  random: Random,
): Generator<Example> {
  const { name, problem } = real;
  const named = (source: Source, sample: Sample | undefined): Example[] =>
    sample ? [{ ...sample, name, source }] : [];
  yield* named('real', real);
  if (!problem.baseline) return;
  const isSmall = problem.snapshot.nodes.length < LARGEST_PAGE;
  if (real.answers.length) {
    yield* named('removed', mutate(real, removeElement, false));
    yield* named('removed', removeRecord(real));
    yield* named('elsewhere', onOtherPage(problem, random.pick(all).problem));
    if (hasOwnLabel(real) && isSmall) {
      const replaced = mutate(real, (tree, one) => replaceElement(tree, one, stock, random), true);
      const [was, now] = [real, replaced].map(targetOf);
      yield* named('replaced', was && now && readsOtherwise(was, now) ? { ...replaced, answers: [] } : undefined);
      if (random.chance(0.5))
        yield* named(
          'reworded',
          mutate(real, (tree, one) => rewordElement(tree, one, stock, random), true),
        );
    }
  }
  const other = isSmall ? relocate(problem, random) : undefined;
  yield* named('relocated', other && (random.chance(0.3) ? mutate(other, removeElement, false) : other));
  for (const most of [random.pick([3, 8]), random.pick([20, 60]), ...(isSmall && random.chance(0.5) ? [Infinity] : [])])
    yield* named('redesigned', redesignAround(problem.baseline.snapshot, most, stock, random.forKey(String(most))));
}

/** Another label for it is a case that the locator does not rule out by its own expected value. */
function hasOwnLabel(sample: Sample): boolean {
  const [element, { problem }] = [targetOf(sample), sample];
  return !!element && !takesList(problem.call) && !expectsValue(problem.call) && element.end - element.order < 10;
}

function targetOf({ problem, answers }: Sample): PageElement | undefined {
  return readPage(problem.snapshot).byNode.get(answers[0]?.[0] ?? -1);
}

/** A replacement that a person could not tell from the original is no other element. */
function readsOtherwise(was: PageElement, now: PageElement): boolean {
  const gist = (element: PageElement): string[] => {
    const { labels, before, styleWords } = fingerprintOf(element);
    if (!labels.length) return [[...styleWords].join()];
    return labels.map((label) => textWords(/\p{L}{2}/u.test(label) ? label : (before[0] ?? '')).join());
  };
  return !gist(was).some((one) => gist(now).includes(one));
}

function mutate(
  { problem, answers }: Sample,
  change: (tree: Tree, element: PageElement) => void,
  survives: boolean,
): Sample {
  const tree = toTree(problem.snapshot);
  const page = readPage(problem.snapshot);
  for (const element of elementsAt(page, survives ? (answers[0] ?? []) : [...new Set(answers.flat())]))
    change(tree, element);
  const { snapshot, moved } = toSnapshot(tree);
  return {
    problem: { ...problem, snapshot, matched: find(problem.locator, snapshot) },
    answers: survives ? answers.map((nodes) => nodes.map((node) => moved.get(node) ?? -1)) : [],
  };
}

/** The row or panel that the locator names goes as a whole, and those beside it stay. */
function removeRecord(real: Sample): Sample | undefined {
  const { clues } = beginSearch(real.problem);
  const element = targetOf(real);
  const names = clues.all.filter(
    ({ place, name, condition }) => place === 'above' && name && condition.kind !== 'class',
  );
  const record = element && ancestors(element).find((above) => names.some(({ condition }) => holds(condition, above)));
  return record?.parent?.parent?.parent && mutate({ ...real, answers: [[record.node]] }, removeElement, false);
}

/** The test has ended up on another page of the same app. Only a baseline can show that. */
function onOtherPage(problem: Case, { baseline, snapshot }: Case): Sample | undefined {
  const [was] = problem.baseline ? elementsAt(readPage(problem.baseline.snapshot), problem.baseline.matched) : [];
  if (!was || !baseline || !isOwnContent(was) || !factsOfPages(was.page)(readPage(baseline.snapshot)).isRetitled)
    return undefined;
  return { problem: { ...problem, snapshot, matched: find(problem.locator, snapshot) }, answers: [] };
}

/** Another element of a real pair of pages, whose label leaves no doubt what it has become, under a new locator. */
function relocate({ baseline, snapshot }: Case, random: Random): Sample | undefined {
  const [old, page] = [readPage(baseline?.snapshot ?? snapshot), readPage(snapshot)];
  const alignment = align(old, page);
  for (let tries = 0; tries < 8; tries++) {
    const was = random.pick(old.elements.filter(isTestable));
    const now = was && alignment.counterpartOf(was);
    if (
      !now ||
      alignment.likeness(was, now).own < 5 ||
      alignment.likeness(was, now).place < 1 ||
      fingerprintOf(was).kind !== fingerprintOf(now).kind
    )
      continue;
    const locator = pickLocator(was, snapshot, random);
    const call = locator && callOn(was, locator);
    if (!locator || !call || (expectsValue(call) && textOf(was) !== textOf(now))) continue;
    return {
      problem: {
        locator,
        call,
        snapshot,
        matched: find(locator, snapshot),
        baseline: { snapshot: old.snapshot, matched: [was.node] },
      },
      answers: partsOf(now)
        .filter((part) => supports(call, part))
        .map(({ node }) => [node]),
    };
  }
  return undefined;
}

/** The old page, or a part of it, against a redesign of itself in which some element lives on, goes or is replaced. */
export function redesignAround(page: Snapshot, most: number, stock: Stock, random: Random): Sample | undefined {
  const source = readPage(page);
  const picked = random.pick(source.elements.filter(isTestable));
  if (!picked) return undefined;
  const whole = toTree(source.snapshot);
  if (most < Infinity) crop(whole, picked, most);
  if (most < 10 && random.chance(0.5)) strip(whole, random);
  const { snapshot: before, moved: kept } = toSnapshot(whole);
  const was = readPage(before).byNode.get(kept.get(picked.node) ?? -1);
  if (!was) return undefined;

  const tree = toTree(before);
  const fate = random.pick(['lives', 'lives', 'lives', 'lives', 'lives', 'lives', 'removed', 'removed', 'replaced']);
  if (fate === 'removed') removeElement(tree, was);
  if (fate === 'replaced') replaceElement(tree, was, stock, random);
  const isCrowded = fate === 'lives' && random.chance(0.15);
  if (isCrowded) addNamesake(tree, was, stock, random);
  if (random.chance(fate === 'lives' && !isCrowded ? 1 : 0.5)) redesign(tree, stock, random);
  const { snapshot, moved } = toSnapshot(tree);
  const items = siblings(was).filter(({ tag, attrs }) => tag === was.tag && attrs.class === was.attrs.class);
  if (was.tag === 'li' && was.classes[0] && items.length > 1 && fate === 'lives' && !isCrowded) {
    const locator = chain(`locator(${printString(`.${was.classes[0]}`)})`);
    const baseline = { snapshot: before, matched: find(locator, before) };
    const problem = {
      locator,
      call: hasCount(baseline.matched.length),
      snapshot,
      matched: find(locator, snapshot),
      baseline,
    };
    return { problem, answers: [baseline.matched.map((node) => moved.get(node) ?? -1).sort((a, b) => a - b)] };
  }
  const locator = pickLocator(was, snapshot, random);
  const standing = readPage(snapshot).byNode.get(moved.get(was.node) ?? -1);
  if (fate === 'replaced' && standing && !readsOtherwise(was, standing)) return undefined;
  const now = fate === 'lives' ? standing : undefined;
  return (
    locator && {
      problem: {
        locator,
        call: callOn(was, locator),
        snapshot,
        matched: find(locator, snapshot),
        baseline: { snapshot: before, matched: [was.node] },
        // Page objects often name a control after its label.
        names: isControl(was) && random.chance(0.25) ? fingerprintOf(was).labels.slice(0, 1) : undefined,
      },
      answers: now ? [now, ...partsOf(fingerprintOf(now).unit)].map(({ node }) => [node]) : [],
    }
  );
}

function isTestable(element: PageElement): boolean {
  if (!isVisible(element) || element.document !== element.page.document) return false;
  const isNamed =
    'id' in element.attrs ||
    'class' in element.attrs ||
    'data-testid' in element.attrs ||
    kindOf(element) === 'heading';
  return isControl(element) || (isNamed && ownTexts(element).length === 1 && textOf(element).length < 60);
}

/** One that finds the element alone on its own page, and nothing or several on the new one. */
function pickLocator(was: PageElement, now: Snapshot, random: Random): Locator | undefined {
  const codes = locatorsFor(was).map((code) => ({
    code,
    order: random.number() + (/xpath=|nth-child|\/\//.test(code) ? 0.6 : 0),
  }));
  for (const { code } of codes.sort((a, b) => a.order - b.order)) {
    const locator = chain(code);
    if (find(locator, was.page.snapshot).join() === String(was.node) && find(locator, now).length !== 1) return locator;
  }
  return undefined;
}

function callOn(element: PageElement, locator: Locator): Call {
  if (supports(FILL, element)) return FILL;
  if (element.tag === 'select') return { action: 'selectOption', strict: true };
  if (isControl(element)) return supports(CHECK, element) ? CHECK : CLICK;
  return printLocator(locator).includes(textOf(element)) ? VISIBLE : hasText(textOf(element));
}

function find(locator: Locator, snapshot: Snapshot): number[] {
  return resolveLocator(locator, readPage(snapshot).document).map(({ node }) => node);
}
