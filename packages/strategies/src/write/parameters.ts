// A helper has to go on working for arguments that no test has passed yet. The pages show what those could be.
import { takesList } from '../call';
import type { Case } from '../case';
import { areAlike, fork } from '../find/records';
import { quote } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { marksOf } from '../fingerprint/surroundings';
import { areOneThing } from '../fingerprint/unit';
import { HOLE } from '../fragility/subject';
import type { Locator } from '../locator/link';
import { printLocator } from '../locator/print';
import { resolveLocator } from '../locator/resolve';
import { elementsAt, isVisible, readPage, type Page, type PageElement } from '../snapshot/page';
import { TYPED_MARK } from '../snapshot/snapshot';
import { isGeneric, nameWords, textWords } from '../words/words';

/** An argument of a helper that a locator is made from. */
export interface Parameter {
  value: string;
  /** People read it, as they do not an id. */
  isText: boolean;
  /** What stands on each side of it in its string. */
  before: string;
  after: string;
  /** The locator, had the helper been given another value. */
  passing: (other: string) => Locator;
}

/** What an edit makes of a locator; undefined when it does not reach it. */
export type Rewrite = (locator: Locator) => Locator | undefined;

interface OtherArgument {
  value: string;
  /** What the helper as it stands finds for it, when that still works. */
  found: PageElement | undefined;
}

const MOST_TRIED = 60;
const MOST_ARGUMENTS = 6;

/** Returns a function that says why an edit would leave the helper unfit for other arguments, if it would. */
export function helperCheck(
  problem: Case,
  parameter: Parameter,
  targets: number[],
): (rewrite: Rewrite) => string | undefined {
  const page = readPage(problem.snapshot);
  const root = page.byNode.get(problem.root ?? 0) ?? page.document;
  const [target] = elementsAt(page, targets);
  const findOne = (locator: Locator, from: PageElement): PageElement | undefined => {
    const [first, more] = resolveLocator(locator, from, problem.testIdAttribute);
    return more && !takesList(problem.call) ? undefined : first;
  };
  const findOther = (locator: Locator): PageElement | undefined => {
    const found = findOne(locator, root);
    return found && target && !areOneThing(found, target) ? found : undefined;
  };
  const values = target ? valuesNear(target, parameter) : [];
  const others = new Map<string, OtherArgument>();
  for (const value of values) {
    const found = others.size < MOST_ARGUMENTS && findOther(parameter.passing(value));
    if (found) others.set(value, { value, found });
  }
  const [remembered] = problem.baseline
    ? elementsAt(readPage(problem.baseline.snapshot), problem.baseline.matched)
    : [];
  for (const value of remembered ? valuesNear(remembered, parameter) : []) {
    if (!remembered || others.has(value) || others.size >= MOST_ARGUMENTS) continue;
    const old = findOne(parameter.passing(value), remembered.page.document);
    if (old && !areOneThing(old, remembered) && isStillOffered(page, value, parameter, old))
      others.set(value, { value, found: undefined });
  }

  return (rewrite) => {
    const blank = parameter.passing(/^\d+$/.test(parameter.value) ? '987' : HOLE);
    const edited = rewrite(blank);
    // The edit is to the argument, and leaves the helper alone.
    if (!edited || !target) return undefined;
    if (spellsOut(edited, parameter.value) && !spellsOut(blank, parameter.value))
      return `it would write ${quote(parameter.value)} into the helper`;
    const findWith = (value: string): PageElement | undefined =>
      findOther(rewrite(parameter.passing(value)) ?? parameter.passing(value));
    const failing = [...others.values()].filter(({ value, found }) => {
      const now = findWith(value);
      return !now || (!!found && !areOneThing(found, now));
    });
    // One that is broken too may have changed in a way of its own.
    const lost = failing.find(({ found }) => found) ?? (failing.length * 2 > others.size ? failing[0] : undefined);
    if (lost) return `the helper would not work for ${quote(lost.value)}`;
    const isSingledOut = !remembered && !others.size && hasTwin(target) && parameter.isText && !values.some(findWith);
    return isSingledOut ? `the helper would work for ${quote(parameter.value)} alone` : undefined;
  };
}

/** Values that the page offers for the parameter, those nearest to the element first. */
function valuesNear(element: PageElement, { value, isText, before, after }: Parameter): string[] {
  const { page } = element;
  const byDistance = (a: PageElement, b: PageElement): number =>
    Math.abs(a.order - element.order) - Math.abs(b.order - element.order);
  const [start, end] = [/[\w-]*$/.exec(before)?.[0] ?? '', /^[\w-]*/.exec(after)?.[0] ?? ''];
  const found = isText
    ? marksOf(page)
        .filter((mark) => isVisible(mark.element))
        .sort((a, b) => byDistance(a.element, b.element))
        .map(({ text }) => text)
    : page.elements
        .toSorted(byDistance)
        .slice(0, 20 * MOST_TRIED)
        .flatMap(({ attrs, classes }) => [...Object.values(attrs), ...(before.endsWith(`.${start}`) ? classes : [])])
        .filter((name) => name.length > start.length + end.length && name.startsWith(start) && name.endsWith(end))
        .map((name) => name.slice(start.length, name.length - end.length));
  const positions = /^\d$/.test(value) ? ['0', '1', '2', '3'] : [];
  const isSameSort = (other: string): boolean => /\p{L}/u.test(other) === /\p{L}/u.test(value);
  return [...new Set([...positions, ...found])]
    .filter(
      (other) =>
        other !== value &&
        other.length <= 40 &&
        isSameSort(other) &&
        !/["'\\]/.test(other) &&
        !other.includes(TYPED_MARK),
    )
    .slice(0, MOST_TRIED);
}

/** A record that the app has dropped, or a label that it has reworded, is no argument any more. */
function isStillOffered(page: Page, value: string, { isText }: Parameter, old: PageElement): boolean {
  const says = (text: string | undefined): boolean => !text || marksOf(page).some((mark) => mark.text === text);
  if (isText) return says(value);
  const isNamed = page.elements.some(({ attrs }) => Object.values(attrs).some((name) => name.includes(value)));
  return (isNamed || /^\d$/.test(value)) && says(fingerprintOf(old).labels[0]);
}

function spellsOut(locator: Locator, value: string): boolean {
  const code = printLocator(
    locator.map(({ method, arg, options }) => ({ method, options, arg: method === 'getByRole' ? '' : arg })),
  );
  const written = new Set(
    code
      .replace(/\.\w+\(|\w+:|\w+=/g, ' ')
      .split(/[^\p{L}\p{N}]+/u)
      .flatMap(nameWords),
  );
  const words = textWords(value).filter((word) => !isGeneric(word) && word.length > 1);
  return words.length > 0 && words.every((word) => written.has(word));
}

/** Another element of its sort, in another item of the same list or form. */
function hasTwin(element: PageElement): boolean {
  const labels = fingerprintOf(element).kind === 'action' ? fingerprintOf(element).labels[0] : undefined;
  return element.page.elements.some((other) => {
    if (other === element || other.tag !== element.tag || !isVisible(other)) return false;
    const sides = fork(element, other)?.sides;
    return !!sides && areAlike(...sides) && (!labels || fingerprintOf(other).labels[0] === labels);
  });
}
