// Records the page around a working locator, when its baseline is missing or out of date, and around a watched action.
import { setTimeout as sleep } from 'node:timers/promises';
import { checksAbsence, hasEffect, isAssertion, isQuery, usesPointer } from '@pw-heal/strategies/call';
import { isGeneratedId } from '@pw-heal/strategies/fragility/generated';
import {
  elementsAt,
  isVisible,
  ownTexts,
  readPage,
  siblings,
  type PageElement,
} from '@pw-heal/strategies/snapshot/page';
import { TYPED_MARK } from '@pw-heal/strategies/snapshot/snapshot';
import { currentWitnesses } from '../store/baselines';
import type { Attempt, Step } from './attempt';
import { countMatches, glanceAt, isCaptured, markupOf, PageTooLarge, takeSnapshot } from './camera';
import { beginAction, finishPending, noteCheck, noteEchoes, notePage, seeksEchoes } from './effects';
import { recallShot, type StillShot } from './recent-shots';
import type { Swap } from './swap';

const NAMING_ATTRIBUTES = ['id', 'name', 'type', 'role', 'aria-label', 'placeholder', 'title', 'data-testid'];
const COUNTED_TAGS = /^(a|button|input|select|textarea|label|h\d)$/;

// Weak, since an attempt holds its captured pages, and this lasts as long as the worker.
const lookedAt = new Map<string, WeakRef<Attempt>>();

/** The attempt will record no baseline, so the worker's later tests have to look for themselves. */
export function forgetLooks(attempt: Attempt): void {
  for (const [key, by] of lookedAt) if (by.deref() === attempt) lookedAt.delete(key);
}

/** Sends a call, and looks at its element on the way: before an action can change it, or once an assertion holds. */
export async function sendWithLook(step: Step, send: () => Promise<boolean>, swap?: Swap): Promise<boolean> {
  const { attempt, use, code } = step;
  const { timeline } = attempt;
  if (isQuery(use.call)) return send();
  // One look at each definition in each worker: a browser call at every step would show in a fast suite's time.
  const key = JSON.stringify([attempt.test.project, code, use.route, use.occurrence, use.locator.at(-1)?.origin?.[0]]);
  const isFirst = (!swap || !!swap.isWritten) && !lookedAt.has(key) && !checksAbsence(use.call);
  const witnesses = isFirst ? currentWitnesses(attempt.root, attempt.test.project, use) : undefined;
  if (hasEffect(use.call)) beginAction(timeline, isFirst || swap?.wantsEffect ? step : undefined, swap);

  const tryLook = (): Promise<boolean> =>
    look(step, witnesses, swap).catch((error) => {
      if (error instanceof PageTooLarge) attempt.warnings.push(`No baseline for ${use.route}: ${error.message}.`);
      return true;
    });
  let isDone = !isAssertion(use.call) && (await tryLook());
  let isOver = false;
  const sending = send().finally(() => (isOver = true));
  const lookWhileWaiting = async (): Promise<void> => {
    for (let round = 0; !isDone && !isOver && !isAssertion(use.call); round++) {
      // The call's answer must not wait for the next round: a test that has timed out would end without it.
      await Promise.race([sending, sleep(round < 50 ? 10 : 100)]);
      isDone = !isOver && (await tryLook());
    }
  };
  const [passed] = await Promise.all([sending, lookWhileWaiting()]);
  // After a click the locator may match something else, such as the next row's button.
  if (passed && !isDone && !usesPointer(use.call) && !checksAbsence(use.call)) isDone = await tryLook();
  if (passed && isDone && isFirst) lookedAt.set(key, new WeakRef(attempt));
  // An action that came before a look at the page has mixed its effect with the previous one's.
  if (passed && hasEffect(use.call) && timeline.pending?.step !== step) timeline.pending = undefined;
  if (passed && isAssertion(use.call) && timeline.pending) await finishPending(timeline);
  if (passed && isAssertion(use.call) && seeksEchoes(timeline)) await noteEchoes(timeline, step);
  if (passed && isAssertion(use.call) && !checksAbsence(use.call)) noteCheck(timeline, step);
  return passed;
}

/** False when the element is not there yet. Without `witnesses`, no baseline is wanted. */
async function look(step: Step, witnesses: string[] | undefined, swap: Swap | undefined): Promise<boolean> {
  const { attempt, frame, use } = step;
  const { selector, wantsEffect, snapshot: seen } = swap ?? { selector: step.selector };
  const ready = whenReady(step, selector);
  const isCurrent =
    !witnesses ||
    (witnesses.length > 0 && (await countMatches(frame, `${ready} >> xpath=self::*[${witnesses.join(' or ')}]`)) > 0);
  if (isCurrent && !wantsEffect && !attempt.timeline.pending) return true;
  if (seen) return (await notePage(attempt.timeline, seen, step), true);
  const shot = await shotAround(step, selector, swap);
  if (!shot) return false;
  const { snapshot, hash, matched, root } = shot;
  const first = readPage(snapshot).byNode.get(matched[0] ?? -1);
  if (!first) return false;
  await notePage(attempt.timeline, snapshot, !isCurrent || wantsEffect ? step : undefined);
  if (isCurrent || (use.call.strict && matched.length > 1)) return true;
  attempt.pages[hash] = snapshot;
  attempt.looks.push({ use, page: hash, matched, root, witness: witnessOf(first) });
  return true;
}

function whenReady({ call }: Step, selector: string): string {
  return usesPointer(call) ? `${selector} >> visible=true` : selector;
}

/** Undefined when the element is not there yet. */
async function shotAround(step: Step, selector: string, swap: Swap | undefined): Promise<StillShot | undefined> {
  const { frame, call, code, mask } = step;
  const isAboutState = /checked|selected/.test(code + (call.check ?? ''));
  const known = isAboutState ? undefined : swap?.glance;
  // An assertion is looked at once it holds, and the page may have moved on by then.
  const isStill = known && (!isAssertion(call) || known.markup === (await markupOf(frame)));
  const earlier = isStill ? recallShot(known, mask) : undefined;
  const [element] = earlier ? elementsAt(readPage(earlier.snapshot), earlier.matched) : [];
  if (element && isVisible(element)) return earlier;

  // A glance is lost time on a page that has never been captured.
  const mayRecall = !isAboutState && isCaptured(frame);
  if ((usesPointer(call) || !mayRecall) && !(await countMatches(frame, whenReady(step, selector)))) return undefined;
  const glance = mayRecall ? await glanceAt(frame, selector) : undefined;
  if (glance?.addresses.length === 0) return undefined;
  return (glance && recallShot(glance, mask)) ?? takeSnapshot(frame, selector, mask, true);
}

/** Holds while the element keeps its names and the page keeps as many of its kind. */
function witnessOf(element: PageElement): string {
  const isPlain = (text: string | undefined): text is string =>
    !!text && text.length < 80 && !/["\\\u00a0]|>>/.test(text) && !text.includes(TYPED_MARK);
  const tests = [`local-name()="${element.tag}"`];
  for (const name of NAMING_ATTRIBUTES) {
    const value = element.attrs[name];
    if (isPlain(value) && !(name === 'id' && isGeneratedId(value))) tests.push(`@${name}="${value}"`);
  }
  if (COUNTED_TAGS.test(element.tag) && element.scope === element.document) {
    const own = element.page.elements
      .slice(element.order, element.end + 1)
      .filter(({ scope }) => scope === element.scope);
    const text = element.tag === 'input' || element.tag === 'select' ? undefined : own.flatMap(ownTexts)[0];
    const word = text?.split(' ').sort((a, b) => b.length - a.length)[0];
    if (isPlain(word)) tests.push(`contains(., "${word}")`);
    const kind = element.page.elements.filter(({ tag, scope }) => tag === element.tag && scope === element.scope);
    tests.push(`count(//*[local-name()="${element.tag}"])=${kind.length}`);
  } else if (element.scope === element.document) tests.push(`count(../*)=${siblings(element).length}`);
  return `(${tests.join(' and ')})`;
}
