// A locator that picks its element by a state has to go on doing so.
import { isAssertion, type Call } from '../call';
import { quote } from '../fingerprint/describe';
import { isNamingKey, markupWordsOf, toneOf } from '../fingerprint/fingerprint';
import { trimmingsOf, unitOf } from '../fingerprint/unit';
import { holds } from '../locator/resolve';
import { ancestors, siblings, type PageElement } from '../snapshot/page';
import { isChecked, roleOf } from '../snapshot/role';
import type { View } from '../strategies/strategy';
import { SUCCESS } from '../words/lexicon';
import { textWords } from '../words/words';
import { isSameState, showsState, statesIn, type Clue } from './clues';
import { expectsText, expectsValue } from './suits';

/** How far up an ancestor's state, as in `li.active > a`, is looked for. */
const STATE_REACH = 8;

/** `.tab.active` means whichever tab is active, so a tab that is not cannot be its repair. */
export function lostState({ clues, call, element, past }: View): string | undefined {
  const statesAround = (subject: PageElement): string[] =>
    [subject, ...ancestors(subject).slice(0, STATE_REACH)].flatMap(statesOf);
  const isRestyled =
    !!past && !element.classes.some((name) => past.was.classes.includes(name)) && toneOf(element) !== 'trouble';
  const isLost = (state: string, read: typeof statesOf): boolean => {
    const before = past && read(past.was);
    // A word that stood beside the state's own was about something else.
    const isIn = read(element).some(
      (word) => isSameState(state, word) || (showsState(word, state) && !before?.includes(word)),
    );
    return !isIn && !(isRestyled && isToneOfText(state, call)) && !before?.every((word) => !isSameState(state, word));
  };
  const above = clues.all.filter(({ place }) => place === 'above').flatMap(statesIn);
  const lost =
    clues.states.find((state) => isLost(state, statesOf)) ?? above.find((state) => isLost(state, statesAround));
  if (lost) return `nothing marks it as ${quote(lost)}`;
  const isUnmet = ({ place, condition }: Clue): boolean =>
    place === 'target' &&
    condition.kind === 'state' &&
    /^(checked|selected|pressed|expanded|disabled)$/.test(condition.name) &&
    !trimmingsOf(unitOf(element)).some((part) => holds(condition, part));
  return !past && clues.all.some(isUnmet) ? 'it is not in the state that the locator asks for' : undefined;
}

/** A message's words say that all went well, even when its classes no longer do. */
export function isToneOfText(state: string, call: Call): boolean {
  return SUCCESS.has(state) && expectsValue(call) && expectsText(call);
}

function statesOf(element: PageElement): string[] {
  const unit = unitOf(element);
  return [...trimmingsOf(unit), ...(unit.parent ? [unit.parent] : [])].flatMap((part) => [
    ...markupWordsOf(part),
    ...Object.entries(part.attrs).flatMap(([name, value]) =>
      /^(aria-|data-|disabled$|open$)/.test(name) && value !== 'false' ? textWords(name) : [],
    ),
    ...(isChecked(part) ? ['checked'] : []),
    ...(roleOf(part) === 'alert' &&
    ancestors(part)
      .slice(0, STATE_REACH)
      .some((above) => above.tag !== 'body' && markupWordsOf(above).has('error'))
      ? ['error']
      : []),
  ]);
}

/**
 * A check on `li.bargain` asserts that the item is one. If that mark told it from its like, and nothing else about it has
 * changed, then the mark was not renamed but lost.
 */
export function lostMark({ clues, call, element, past }: View): string | undefined {
  if (!past || !isAssertion(call)) return undefined;
  const remembered = past.was;
  const lost = clues.all.find(({ place, name, condition }) => {
    if (name === undefined || !/^(class|attribute)$/.test(condition.kind) || !/^(target|above)$/.test(place))
      return false;
    if (condition.kind === 'attribute' && isNamingKey(`${condition.name}=`)) return false;
    const level = [remembered, ...ancestors(remembered)].findIndex((at) => holds(condition, at));
    const [old, now] = [remembered, element].map((from) => [from, ...ancestors(from)][level]);
    if (!old || !now || old.tag !== now.tag || holds(condition, now)) return false;
    const peer = siblings(old).find(
      (other) => other.tag === old.tag && !holds(condition, other) && marksOn(other) === marksOn(now),
    );
    return !!peer && (now.classes.length > 0 || condition.kind === 'attribute');
  });
  return lost && `it has lost "${lost.name}", and now looks like the others beside it`;
}

function marksOn({ attrs }: PageElement): string {
  return JSON.stringify(
    Object.entries(attrs)
      .filter(([name]) => name === 'class' || name.startsWith('data-'))
      .sort(),
  );
}
