// A locator that picks its element by a state has to go on doing so.
import { quote } from '../fingerprint/describe';
import { markupWordsOf } from '../fingerprint/fingerprint';
import { trimmingsOf, unitOf } from '../fingerprint/unit';
import { ancestors, type PageElement } from '../snapshot/page';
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
