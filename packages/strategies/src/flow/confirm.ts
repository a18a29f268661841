// The action now asks first. Its answer is added only when that brings about what the step used to do.
import { changeBetween } from '../effect/change';
import { hasRequest, writesOf } from '../effect/compare';
import { isTelling, type Effect } from '../effect/effect';
import { describeElement, quote } from '../fingerprint/describe';
import { fingerprintOf, toneOf } from '../fingerprint/fingerprint';
import { kindOf } from '../fingerprint/kind';
import { marksOf } from '../fingerprint/surroundings';
import { shownText } from '../fingerprint/unit';
import { closest, ownTexts, readPage, type Page, type PageElement } from '../snapshot/page';
import { isDisabled, roleOf } from '../snapshot/role';
import type { Snapshot } from '../snapshot/snapshot';
import { textWords } from '../words/words';
import { overlap } from '../words/likeness';
import { objectionTo, answerAmong, type Asking } from './question';
import type { Detour, Move, Steering } from './detour';
import { WAYS_OUT } from './lexicon';
import { namesOf } from './pick';
import { recordTextOf } from './record';
import { isShown, revealedBetween } from './shown';
import { act, order, type Tour } from './tour';
import { waysTo } from './ways';

export interface Confirmation extends Pick<Detour, 'reasons'> {
  /** What stands before the step's own move, and after it. */
  before: Move[];
  after: Move[];
}

/** Call it right after the step's own move, which was made on `before`. */
export function* confirm(tour: Tour, before: Page, own: Move): Steering<Confirmation | undefined> {
  const { flow, start, last } = tour;
  const { effect } = flow;
  if (!effect || !last || writesOf(last.requests).length || bringsAbout(tour, effect, before)) return undefined;
  const asking = (statements: string[]): Asking => ({
    statements,
    action: [...namesOf(start), ...writesOf(effect.requests)],
    known: [...marksOf(before).map(({ text }) => text), ...(effect.change?.added ?? [])],
    record: recordTextOf(start),
  });

  if (last.question !== undefined) {
    if (objectionTo(asking([last.question]))) return undefined;
    const accept = { action: 'accept' } as const;
    yield* order(tour, { move: accept });
    const isDone =
      (yield* order(tour, { move: own.action === 'own' ? { locator: flow.planned, ...own } : own })) === 'done' &&
      bringsAbout(tour, effect, before);
    return isDone
      ? { before: [accept], after: [], reasons: [`the browser now asks ${quote(last.question)}`] }
      : undefined;
  }

  const shown = revealedBetween(before, tour.page);
  const buttons = [...new Set(shown.flatMap((one) => closest(one, isButton) ?? hostButton(one) ?? []))];
  const said = shown.filter((one) => !closest(one, isButton) && !hostButton(one));
  const titles = buttons.flatMap((one) => closest(one, (at) => /dialog/.test(roleOf(at)))?.attrs['aria-label'] ?? []);
  const statements = [...new Set([...said.flatMap(ownTexts), ...titles])];
  const labelOf = (button: PageElement): string => shownText(button) || (button.attrs['aria-label'] ?? '');
  const answer = buttons[answerAmong(buttons.map(labelOf), asking(statements)) ?? -1];
  const isAlarming = said.some(
    (one) =>
      /^(error|failure|invalid)$/.test(one.attrs['data-type'] ?? '') ||
      (toneOf(one) === 'trouble' && one.attrs.role === 'alert'),
  );
  if (
    !answer ||
    isDisabled(answer) ||
    isAlarming ||
    [statements, [...statements, labelOf(answer)]].some((texts) => objectionTo(asking(texts)))
  )
    return undefined;

  // The dialog's button may be a namesake of the one that opened it, on this page or on a caller's.
  const ways = waysTo(answer, start, [], []);
  const inDialog = ways.filter(([scope, more]) => more && /dialog/.test(JSON.stringify(scope?.arg)) && !scope?.options);
  const move = yield* act(tour, answer, { action: 'click' }, [...inDialog.slice(0, 2), ...ways]);
  if (!move || !bringsAbout(tour, effect, before)) return undefined;
  const [question] = [...statements.filter((one) => one.includes('?')), ...statements];
  return {
    before: [],
    after: [move],
    reasons: [`it now asks${question ? ` ${quote(question)}` : ' first'}, and ${describeElement(answer)} goes ahead`],
  };
}

function isButton(element: PageElement): boolean {
  return kindOf(element) === 'action';
}

/** A component whose caption is slotted into the button of its shadow tree. */
function hostButton(element: PageElement): PageElement | undefined {
  return element.shadow && element.children.some(isButton) ? element : undefined;
}

/** Whether the last order did what the step did when it last passed, and changed no other data. */
function bringsAbout({ last, page }: Tour, { requests, change }: Effect, before: Page): boolean {
  const [old, now] = [writesOf(requests), writesOf(last?.requests ?? [])];
  if (old.length || now.length) return now.length > 0 && now.every((request) => hasRequest(old, request));
  const seen = changeBetween(before, page);
  if (change?.route) return seen.route === change.route;
  const texts = ({ added, removed }: typeof seen): Set<string> =>
    new Set([...added.map((one) => `+${one}`), ...removed]);
  return !!change && overlap(texts(change), texts(seen)) >= 0.5;
}

/**
 * Whether a step that passed is worth a second run, in a test that then failed. `now` is what it did this time, and
 * `failure` the page on which the test stopped, where those are known.
 */
export function mayHaveAsked(before: Effect, now: Effect | undefined, failure: Snapshot | undefined): boolean {
  const writes = writesOf(before.requests);
  const made = now && [...now.requests, ...now.otherRequests];
  if (writes.length && made) return !writes.some((request) => hasRequest(made, request));
  if (!failure) return writes.length > 0 || !!before.change?.route;
  const page = readPage(failure);
  const hasWayOut = page.elements.some(
    (one) => isButton(one) && isShown(one) && WAYS_OUT.has(textWords(fingerprintOf(one).labels[0] ?? '')[0] ?? ''),
  );
  const { added = [], removed = [] } = before.change ?? {};
  const texts = new Set(marksOf(page).map(({ text }) => text));
  const isUndone = removed.every((text) => texts.has(text)) && !added.some((text) => texts.has(text));
  return hasWayOut
    ? writes.length > 0 ||
        (isTelling(before) && !added.every((text) => texts.has(text))) ||
        (removed.length > 0 && isUndone)
    : removed.length > 0 && isUndone;
}
