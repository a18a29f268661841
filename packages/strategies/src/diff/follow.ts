// Resolves a broken locator again, with each of its strings standing for what the app's diff has made of it.
import { memo } from '../cache';
import type { Case } from '../case';
import type { Clue, Clues } from '../find/clues';
import { areOneThing, controlOf, unitOf } from '../fingerprint/unit';
import { holds, resolveSteps } from '../locator/resolve';
import type { Condition, Step } from '../locator/step';
import { areNested, contains, elementsAt, type PageElement } from '../snapshot/page';
import { bearersOf, keepsFilling, wantedBy } from './bearers';
import type { Trace, Wanted } from './diff';
import { HOLE } from './piece';

/** A string of the locator, followed from a piece of the old source to the elements of the new page. */
export interface Thread {
  clue: Clue;
  trace: Trace;
  /** The new piece no longer has the string. */
  isLost: boolean;
  bearers: PageElement[];
}

export interface Trail {
  threads: Thread[];
  /** What the diff leads to. */
  found: PageElement[];
  /** The whole chain leads there, and not only its last step. */
  isWhole: boolean;
  /** A piece that the locator named, and that nothing has succeeded. */
  removal: Thread | undefined;
}

/** A string that more pieces had says nothing about which one the test meant. */
const MOST_TRACES = 24;

export function followDiff({ diff, matched }: Case, clues: Clues): Trail | undefined {
  const threads = diff ? clues.all.flatMap((clue) => threadsOf(clue, wantedBy(clue), diff.trace, clues)) : [];
  if (!threads.length) return undefined;
  if (matched.length) {
    // Of several matches, the one that the old source had already is the one that the test meant.
    const own = threads.filter(({ clue }) => clue.place === 'target');
    const known = elementsAt(clues.page, matched).filter((one) => own.some((thread) => leadsTo(thread, one)));
    return { threads, found: known.length < matched.length ? known : [], isWhole: true, removal: undefined };
  }
  const live = threads.filter(({ isLost, bearers }) => isLost && bearers.length);
  const whole = live.length ? clues.steps.reduce((from, step) => takeStep(step, from, live), [clues.root]) : [];
  const last = live.filter(({ clue }) => clue.place === 'target' && !clue.isAlive).flatMap(({ bearers }) => bearers);
  const removals = threads.filter(
    ({ clue, trace }) => !trace.now && !clue.isAlive && !live.some((one) => one.clue === clue),
  );
  return {
    threads,
    found: whole.length ? whole : [...new Set(last)],
    isWhole: whole.length > 0,
    removal: removals.find(({ trace }) => trace.old.isTag) ?? removals[0],
  };
}

export function threadsOf(
  clue: Clue,
  wanted: Wanted | undefined,
  trace: (wanted: Wanted) => Trace[],
  { page }: Clues,
): Thread[] {
  const all = wanted ? trace(wanted) : [];
  // "Save" is in "Save draft" too, and a template fits many texts.
  const asked = (clue.text?.plain ?? clue.name ?? '').toLowerCase();
  const exact = all.filter(({ literal }) => literal.value.toLowerCase().replaceAll(HOLE, '').trim() === asked);
  const traces = clue.text && exact.length ? exact : all;
  return (traces.length > MOST_TRACES ? [] : traces).map((one) => ({
    clue,
    trace: one,
    isLost: !one.now?.literals.some((literal) => wanted?.fits(literal)),
    bearers: one.now
      ? bearersOf(one.now, page, !!clue.text).filter((unit) => keepsFilling(unit, one.literal, asked))
      : [],
  }));
}

/** Whether the text was the app's own wording, and not its data, and the page shows what it has become. */
export function isRewordedCopy(trail: Trail | undefined, clue: Clue): boolean {
  const isCopy = ({ trace: { old } }: Thread): boolean => old.isTag || !!old.key;
  return !clue.isAlive && !!trail?.threads.some((one) => one.clue === clue && one.bearers.length && isCopy(one));
}

export function leadsTo({ bearers }: Thread, element: PageElement): boolean {
  return bearers.some((unit) => areOneThing(unit, element));
}

/** The threads without which the locator would not find the element, by clue. */
export function threadsTo({ threads }: Trail, element: PageElement, isAmbiguous: boolean): Thread[][] {
  const reaches = (thread: Thread): boolean =>
    thread.clue.place === 'target'
      ? leadsTo(thread, element)
      : thread.bearers.some((unit) => /^(near|beside)$/.test(thread.clue.place) || areNested(unit, element));
  const needed = threads.filter((thread) => (isAmbiguous || thread.isLost) && reaches(thread));
  return [...new Set(needed.map(({ clue }) => clue))].map((clue) => needed.filter((one) => one.clue === clue));
}

const innerConditions = memo((condition: Condition): Condition[] =>
  'paths' in condition
    ? condition.paths.flat().flatMap(({ conditions }) => conditions.flatMap(innerConditions))
    : [condition],
);

function takeStep(step: Step, from: PageElement[], threads: Thread[]): PageElement[] {
  const bearersFor = (condition: Condition): PageElement[] =>
    threads.filter(({ clue }) => innerConditions(condition).includes(clue.condition)).flatMap(({ bearers }) => bearers);
  const traced = step.conditions.filter((condition) => bearersFor(condition).length);
  if (!traced.length) return resolveSteps([step], from);

  const only = (...kinds: string[]): Condition[] => step.conditions.filter(({ kind }) => kinds.includes(kind));
  const [sorts, positions] = [only('tag', 'role'), only('position')];
  const others = step.conditions.filter((one) => ![...traced, ...sorts, ...positions].includes(one));
  const within = (conditions: Condition[], mayHold: boolean): PageElement[] =>
    traced.reduce(
      (elements, condition) => {
        const bearers = new Set(bearersFor(condition));
        const controls = new Set([...bearers].map(controlOf));
        // A row goes by a text inside it, and a dialog by its heading.
        const isAround =
          mayHold &&
          (condition.kind === 'has' || (condition.kind === 'text' && /^(inside|name)$/.test(condition.source)));
        return elements.filter(
          (one) =>
            bearers.has(unitOf(one)) ||
            controls.has(one) ||
            holds(condition, one) ||
            (isAround && [...bearers].some((unit) => contains(one, unit))),
        );
      },
      resolveSteps([{ ...step, conditions }], from),
    );
  // A button may have become a link in the same change.
  const strict = within(
    [...sorts, ...others],
    sorts.length + others.length > 0 || step.axis === 'self' || traced.length > 1,
  );
  const found = strict.length ? strict : within(others, false);
  const distinct = found.filter((one, i) => found.findIndex((other) => areOneThing(one, other)) === i);
  return resolveSteps([{ ...step, axis: 'self', conditions: positions }], distinct);
}
