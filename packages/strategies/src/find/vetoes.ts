// The promises that hold whatever the model says: the same record, the same numbers, the same meaning, the same state.
import { isAssertion, takesList } from '../call';
import { isShown } from '../diff/bearers';
import { threadTo } from '../diff/evidence';
import { quote } from '../fingerprint/describe';
import { toneOf } from '../fingerprint/fingerprint';
import { isControlKind } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { controlCount, shownText } from '../fingerprint/unit';
import { closest } from '../snapshot/page';
import type { View } from '../strategies/strategy';
import { matchOf, ownTexts } from '../strategies/text';
import { compareLabels, hasSameShape, type LabelMatch } from '../words/labels';
import { DESTRUCTIVE, TROUBLE } from '../words/lexicon';
import { textWords } from '../words/words';
import { isPickedByScope, isWithinScope, plainText, stillReads, wordsIn, type Clue } from './clues';
import { bondWith, isOtherNumber, isRow, isSaidOn, keepsRecord, lostNumber, picksRecord } from './records';
import { lostMark, lostState } from './states';
import { unremembered } from './unremembered';
import { expectsText, expectsValue, expectsWholeText, meetsExpectation } from './suits';

export interface Veto {
  /**
   * `record`: it is the element's like, and not the element. `fact`: it may be the element, but a repair would hide what
   * has changed. `effect`: it was tried, and did something else. `review`: only a person can say that it is right.
   */
  kind: 'record' | 'fact' | 'effect' | 'review';
  reason: string;
}

const VETOES: [Veto['kind'], (view: View) => string | undefined][] = [
  ['record', otherRecord],
  ['record', otherNumber],
  ['fact', failedAssertion],
  ['fact', changedMeaning],
  ['fact', changedTone],
  ['record', lostState],
  ['review', lostMark],
  ['review', newThreat],
  ['review', otherStatement],
  ['review', unremembered],
];

/** The gravest veto on any of a candidate's elements. */
export function vetoOf(views: View[]): Veto | undefined {
  for (const [kind, find] of VETOES)
    for (const view of views) {
      const reason = find(view);
      if (reason) return { kind, reason };
    }
  return undefined;
}

function otherRecord({ search, clues, call, element, now, past }: View): string | undefined {
  // Among namesakes, such as each card's "Add to basket", only the text beside one says which it is.
  const isNamesake = !!past && isControlKind(now.kind) && past.old.labels[0] === now.labels[0];
  const record = past && !takesList(call) ? keepsRecord(past.old, now) : undefined;
  const isBinding = (clue: Clue): boolean => {
    if (picksRecord(clue, clues, past?.was)) return true;
    // With a baseline, the alignment can follow a heading that was reworded. Without one, only a dialog's name may go.
    return past
      ? isNamesake && !!record
      : clue.isAlive || clue.condition.kind !== 'text' || clue.condition.source !== 'name';
  };
  const lost = search.anchorTexts.find(
    (clue) =>
      bondWith(clue, element) === undefined &&
      !(takesList(call) && isPickedByScope(clue, clues, element)) &&
      !(!past && search.matched.includes(element)) &&
      isBinding(clue),
  );
  const text = quote(lost?.text?.plain ?? '');
  if (lost)
    return isSaidOn(lost, element.page) ? `it does not go with ${text}` : `nothing on the page says ${text} any more`;
  const isPickedByPlace = clues.isPositional && clues.scope?.length === 1 && isWithinScope(clues, element);
  const isLost = record && !record.isKept && (isNamesake || !!closest(element, isRow));
  return isLost && !isPickedByPlace && !search.anchorTexts.length
    ? `the one that the test used went with ${quote(record.text)}, and this one does not`
    : undefined;
}

function otherNumber({ clues, call, element, past }: View): string | undefined {
  const clue = clues.all.find(
    (one) =>
      (one.place === 'target' && !takesList(call) && isOtherNumber(one, element, past?.was)) ||
      lostNumber(one, element, past?.was),
  );
  return clue && `it has another number than ${quote(clue.name ?? '')}`;
}

function failedAssertion({ call, group, element }: View): string | undefined {
  if (meetsExpectation(call, group) !== false) return undefined;
  if (takesList(call))
    return `the list is there, but its ${group.length === 1 ? 'one item is' : `${group.length} items are`} not what the test expects`;
  const fault = call.check?.includes('.text') ? `it reads ${quote(shownText(element))}` : 'it would fail the assertion';
  return `the element is still there under new markup, but ${fault}`;
}

function changedMeaning(view: View): string | undefined {
  const { clues, call, now, past } = view;
  const lost = ownTexts(clues).filter((clue) => !stillReads(clue, now));
  const isOnlyRead = !lost.length && (takesList(call) || isWholeValue(view));
  const matches = [
    ...lost.map(({ text }) => compareLabels([text?.plain ?? ''], now.labels)),
    isOnlyRead ? undefined : (matchOf(view) ?? matchInSource(view)),
  ];
  const changed = matches.find((match) => {
    // "Describe the problem" asks for something; it does not report it.
    if (!match?.conflict || (match.conflict === 'a failure' && /^(field|choice)$/.test(now.kind))) return false;
    // "Reject" and "Not a fit" say the same. Only with much else in common does a negation reverse a label.
    if (match.conflict === 'a negation') return match.similarity >= (isControlKind(now.kind) ? 0.5 : 0.1);
    if (match.conflict !== 'a different number' || lost.length) return true;
    // A badge's count, or a figure that the test does not spell out, is not the element's name.
    return !!past && isControlKind(now.kind) && !hasSameShape(match);
  });
  return (
    changed && `it read ${quote(changed.before)} and now reads ${quote(changed.after)}, which is ${changed.conflict}`
  );
}

/** A test id says nothing of what its control read, but the old source does. */
function matchInSource({ search, group, now }: View): LabelMatch | undefined {
  const said = isControlKind(now.kind) ? threadTo(search, group)?.trace.old.literals.filter(isShown) : undefined;
  return (
    said &&
    compareLabels(
      said.map(({ value }) => value),
      now.labels,
    )
  );
}

function isWholeValue({ call, now }: View): boolean {
  return expectsValue(call) && expectsText(call) && expectsWholeText(call, now.unit);
}

/** A check for a message must not be pointed at an error that stands in its place. */
function changedTone(view: View): string | undefined {
  const { clues, call, now, past } = view;
  if (isControlKind(now.kind) || takesList(call) || isWholeValue(view) || matchOf(view)?.relation === 'same')
    return undefined;
  const tone = toneOf(now.unit);
  if (past) {
    const before = toneOf(past.old.unit);
    const hasTurned = tone && tone !== before && (tone === 'trouble' || before === 'trouble');
    return hasTurned
      ? `it reports ${tone === 'trouble' ? 'a problem' : 'success'}, and the one that the test used did not`
      : undefined;
  }
  const reports = (words: string[]): boolean => words.some((word) => TROUBLE.has(word) || word === 'not');
  const expected = (call.expectedText ?? []).flatMap(({ value }) => textWords(plainText(value)));
  // A panel of settings may mention failures without reporting one.
  const said = controlCount(now.unit) > 1 || marksInside(now.unit).length > 2 ? [] : now.labels.flatMap(textWords);
  const isAskedFor = reports([...wordsIn(clues), ...expected]) || ownTexts(clues).some((clue) => stillReads(clue, now));
  return (tone === 'trouble' || reports(said)) && !isAskedFor
    ? 'it reports a problem, and the locator does not ask for one'
    : undefined;
}

/** Whatever its markup says, a person would not press "Terminate" to copy something. */
function newThreat(view: View): string | undefined {
  const match =
    view.now.kind === 'action' && !isAssertion(view.call) ? (matchOf(view) ?? matchInSource(view)) : undefined;
  const destroys = (label: string): boolean => textWords(label).some((word) => DESTRUCTIVE.has(word));
  return match && destroys(match.after) && !destroys(match.before)
    ? `${quote(match.after)} destroys something, and ${quote(match.before)} did not`
    : undefined;
}

/** When a test looks for a message by its words, those words are what it asserts. */
function otherStatement(view: View): string | undefined {
  const { clues, call, now } = view;
  const lost =
    isAssertion(call) && !expectsText(call) && !isControlKind(now.kind)
      ? ownTexts(clues).find((clue) => !stillReads(clue, now))
      : undefined;
  const match = lost?.text && compareLabels([lost.text.plain], now.labels);
  const isCaption = now.kind === 'heading' && match?.relation !== 'extended';
  return match && !isCaption && !/^(same|paraphrased)$/.test(match.relation)
    ? `the test asserts ${quote(match.before)}, and the page now says ${quote(match.after)}`
    : undefined;
}
