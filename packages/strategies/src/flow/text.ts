// The test expects a text that the app has reworded. The app's diff has to show just that, in that very element.
import { assertsPresence, type Call } from '../call';
import type { Case } from '../case';
import { decide } from '../diagnose/decide';
import { bearersOf, isShown as isForPeople, wantedAsText } from '../diff/bearers';
import type { SourceCause } from '../diff/cause';
import type { Trace } from '../diff/diff';
import { HOLE, type Literal } from '../diff/piece';
import { meetsExpectation } from '../find/suits';
import { quote } from '../fingerprint/describe';
import type { Link, Locator } from '../locator/link';
import { toLogOdds } from '../model/model';
import { areNested, normalizeSpace, textOf, type PageElement } from '../snapshot/page';
import { changeOfSense } from './rewording';
import { writeLocators } from '../write/write';
import type { Detour, Move, Rewording } from './detour';
import { AS_WRITTEN } from './pick';
import { isShown } from './shown';
import { find, type Tour } from './tour';

interface Replacement extends Rewording {
  cause: SourceCause;
  bearers: PageElement[];
}

export function reword(tour: Tour): Detour | undefined {
  const { call, locator, diff } = tour.flow.problem;
  if (!diff || call.isNot) return undefined;
  const expected = call.check?.match(/\.text|accessible\.name/)
    ? (call.expectedText ?? []).map(({ value }) => value)
    : [];
  const asserted = expected.length || !assertsPresence(call) ? [] : textsOf(locator);
  const texts = [...new Set([...expected, ...asserted])].filter((one) => typeof one === 'string');
  const replacements = texts.flatMap((text) => replacementOf(tour, text) ?? []);
  const [first] = replacements;
  const found = first && (expected.length ? checkAnew(tour, replacements) : locateAnew(tour, replacements));
  if (
    !found ||
    !replacements.every(({ bearers }) => bearers.some((one) => found.elements.some((own) => areNested(one, own))))
  )
    return undefined;
  return {
    sort: 'text',
    changes: [{ offset: 0, moves: [found.move] }],
    odds: found.odds,
    cause: first.cause,
    strategy: 'text_match',
    reasons: replacements.map(
      ({ before, after }) =>
        `the app's diff replaces ${quote(before)} with ${quote(after)} in this element, and no number, name, negation or outcome differs`,
    ),
  };
}

interface Found {
  move: Move;
  elements: PageElement[];
  odds: number;
}

function checkAnew(tour: Tour, texts: Rewording[]): Found | undefined {
  const { problem, planned } = tour.flow;
  const call: Call = {
    ...problem.call,
    expectedText: problem.call.expectedText?.map((rule) => ({
      ...rule,
      value: typeof rule.value === 'string' ? reworded(rule.value, texts) : rule.value,
    })),
  };
  const move = { action: 'own' as const, texts: texts.map(({ before, after }) => ({ before, after })) };
  const matched = planned ? find(tour, planned, tour.page) : tour.start.matched;
  if (matched.length)
    return meetsExpectation(call, matched) ? { move, elements: matched, odds: AS_WRITTEN } : undefined;

  // The element's markup has changed along with its text.
  const decision = decide({ ...problem, call } satisfies Case);
  if (decision.kind !== 'repair') return undefined;
  const { elements, confidence } = decision.best;
  const [writing] = writeLocators(decision.search, elements);
  return writing && { move: { ...move, locator: writing.locator }, elements, odds: toLogOdds(confidence) };
}

/** A check that some text is visible has that text in its locator. */
function locateAnew(tour: Tour, texts: Rewording[]): Found | undefined {
  const change = (value: Link['arg']): Link['arg'] => (typeof value === 'string' ? reworded(value, texts) : value);
  const locator = tour.flow.problem.locator.map((link): Link => {
    const options = Object.entries(link.options ?? {}).map(([key, value]) => [key, change(value) ?? value] as const);
    return {
      ...link,
      ...(link.arg !== undefined && { arg: change(link.arg) }),
      ...(link.options && { options: Object.fromEntries(options) }),
    };
  });
  const elements = find(tour, locator, tour.page);
  const [only, other] = elements;
  const isThere = only && !other && isShown(only) && !tour.start.matched.length;
  return isThere ? { move: { action: 'own', locator }, elements, odds: AS_WRITTEN } : undefined;
}

function textsOf(locator: Locator): Link['arg'][] {
  const { method, arg, options } = locator.at(-1) ?? {};
  return [method === 'getByText' ? arg : undefined, options?.name, options?.hasText];
}

function reworded(text: string, texts: Rewording[]): string {
  return texts.find(({ before }) => before === text)?.after ?? text;
}

function replacementOf({ flow: { problem }, page }: Tour, text: string): Replacement | undefined {
  const said = normalizeSpace(text);
  const traces = problem.diff?.trace(wantedAsText({ value: said, mode: 'equals', ignoreCase: false })) ?? [];
  const found = traces.flatMap((trace) =>
    successorsIn(trace).flatMap((literal): Replacement[] => {
      const after = fill(literal.value, fillingOf(trace.literal.value, said));
      const shows = (one: PageElement): boolean =>
        [textOf(one), one.attrs['aria-label']].some((own) => !!after && own?.includes(after));
      const bearers = trace.now && after ? bearersOf(trace.now, page, true) : [];
      const holders = (
        bearers.length ? bearers : page.elements.filter((one) => one.parent && textOf(one) === after)
      ).filter(shows);
      const cause = {
        change: 'text changed',
        file: literal.file,
        line: literal.line,
        lost: { file: trace.literal.file, raw: trace.literal.raw },
      };
      return after && holders.length && !changeOfSense(said, after)
        ? [{ before: text, after, bearers: holders, cause }]
        : [];
    }),
  );
  return new Set(found.map(({ after }) => after)).size === 1 ? found[0] : undefined;
}

/** The new strings that stand where the old one did, which has to be gone. */
function successorsIn({ old, literal, now }: Trace): Literal[] {
  if (!now || now.literals.some(({ value }) => value === literal.value)) return [];
  return now.literals.filter(
    (one) => isForPeople(one) && one.slot === literal.slot && !old.literals.some(({ value }) => value === one.value),
  );
}

/** What the template's holes held when it made the text. */
function fillingOf(template: string, text: string): string[] | undefined {
  const pattern = template.split(HOLE).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${pattern.join('(.+?)')}$`, 'u').exec(text)?.slice(1);
}

function fill(template: string, filling: string[] | undefined): string | undefined {
  const parts = template.split(HOLE);
  return filling?.length === parts.length - 1 ? parts.map((part, i) => part + (filling[i] ?? '')).join('') : undefined;
}
