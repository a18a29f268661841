// A locator that picks its element by a state has to go on doing so.
import { quote } from '../fingerprint/describe';
import { isNamingKey, markupWordsOf } from '../fingerprint/fingerprint';
import { trimmingsOf, unitOf } from '../fingerprint/unit';
import { holds } from '../locator/resolve';
import { ancestors, siblings, type PageElement } from '../snapshot/page';
import { isChecked, roleOf } from '../snapshot/role';
import type { Evidence } from '../strategies/strategy';
import { CEILING } from '../strategies/weights';
import { textWords } from '../words/words';
import { isSameState, showsState, statesIn, type Clues } from './clues';

/** How far up an ancestor's state, as in `li.active > a`, is looked for. */
const STATE_REACH = 8;

export function statesEvidence(
  { states, all }: Clues,
  element: PageElement,
  remembered: PageElement | undefined,
): Evidence[] {
  const statesAround = (subject: PageElement): string[] =>
    [subject, ...ancestors(subject).slice(0, STATE_REACH)].flatMap(statesOf);
  const above = all.filter(({ place }) => place === 'above').flatMap(statesIn);
  return [
    ...states.map((state) => stateEvidence(state, element, remembered, statesOf)),
    ...above.map((state) => stateEvidence(state, element, remembered, statesAround)),
  ];
}

/** `.tab.active` means whichever tab is active, so a tab that is not cannot be its repair. */
function stateEvidence(
  state: string,
  element: PageElement,
  remembered: PageElement | undefined,
  read: typeof statesOf,
): Evidence {
  const before = remembered && read(remembered);
  // A word that stood beside the state's own was about something else.
  const isIn = read(element).some(
    (word) => isSameState(state, word) || (showsState(word, state) && !before?.includes(word)),
  );
  if (isIn || before?.every((word) => !isSameState(state, word))) return { weight: 0 };
  return { weight: -1, doubt: { ceiling: CEILING.unlikely, reason: `nothing marks it as ${quote(state)}` } };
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
export function markEvidence({ all }: Clues, element: PageElement, remembered: PageElement): Evidence {
  const lost = all.find(({ place, name, condition }) => {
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
  return {
    weight: 0,
    doubt: lost && {
      ceiling: CEILING.doubtful,
      reason: `it has lost "${lost.name}", and now looks like the others beside it`,
    },
  };
}

function marksOn({ attrs }: PageElement): string {
  return JSON.stringify(
    Object.entries(attrs)
      .filter(([name]) => name === 'class' || name.startsWith('data-'))
      .sort(),
  );
}
