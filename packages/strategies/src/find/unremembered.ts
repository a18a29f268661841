// Without a baseline, nothing shows that a lookalike was not always there. In these cases only a person can say.
import { isAssertion } from '../call';
import { threadTo } from '../diff/evidence';
import { quote } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { ancestors, areNested, isVisible } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { isUsedByOther } from '../strategies/anchor';
import type { View } from '../strategies/strategy';
import { hasKindredVerb, labelInMarkup, matchOf, ownTexts } from '../strategies/text';
import { nameWords } from '../words/words';
import { stillReads } from './clues';
import { tellingWordsOf } from './telling';
import { contextWordsOf, findWords, ownWordsOf } from './vocabulary';

export function unremembered(view: View): string | undefined {
  if (view.past) return undefined;
  // The app's diff remembers too.
  if (threadTo(view.search, view.group)) return ownedByOther(view);
  return ownedByOther(view) ?? onlyPlace(view) ?? exchangedWord(view) ?? longerLabel(view) ?? siblingName(view);
}

/** Two steps of one test seldom act on one element by two names. */
function ownedByOther({ search, call, element }: View): string | undefined {
  return !isAssertion(call) && isUsedByOther(search, element) ? 'another locator in the same test uses it' : undefined;
}

/** The subtotal may well have the total's value, and a path of bare tags does not say which of them it meant. */
function onlyPlace({ clues }: View): string | undefined {
  const saysMore = clues.all.some(({ name, text, condition }) => name ?? text ?? condition.kind === 'role');
  return clues.isPositional && !saysMore && !clues.sourceWords.length
    ? 'without a baseline, a path of bare tags does not say what it meant'
    : undefined;
}

/** "Attach photo" and "Attach plan" may be one button, or two. */
function exchangedWord(view: View): string | undefined {
  const match = ownTexts(view.clues).every((clue) => stillReads(clue, view.now)) ? undefined : matchOf(view);
  if (!match || !/^(reworded|unrelated)$/.test(match.relation) || hasKindredVerb(match) || labelInMarkup(view) === 1)
    return undefined;
  return `without a baseline, nothing shows that ${quote(match.after)} was not always there`;
}

/** Of "Clear" and "Clear response", either may be the one that the test used: a label grows when a namesake arrives. */
function longerLabel({ search: { matched }, clues, call, element, now }: View): string | undefined {
  if (now.kind !== 'action' || isAssertion(call) || !matched.includes(element) || !ownTexts(clues).length)
    return undefined;
  const other = matched
    .filter((match) => isVisible(match) && roleOf(match) === roleOf(element) && !areNested(match, element))
    .map((match) => fingerprintOf(match).labels[0])
    .find((label) => label && !now.labels.includes(label));
  return other && `without a baseline, nothing shows that it was not ${quote(other)}`;
}

/** `#shelf-jars` is gone, and this is in `#shelf-tins`: the name has one word exchanged, and that word is nowhere near. */
function siblingName({ clues, element, now }: View): string | undefined {
  const said = new Set([...contextWordsOf(now), ...ownWordsOf(now)]);
  const lost = clues.all.find((clue) => {
    const { condition, words, isAlive, place } = clue;
    const attribute = condition.kind === 'attribute' ? condition.name : condition.kind === 'id' ? 'id' : undefined;
    if (!attribute || isAlive || words.length < 2) return false;
    const missing = tellingWordsOf(clue, clues.page).filter((word) => !findWords([word], said, false).size);
    return (place === 'target' ? [element] : ancestors(element)).some(({ attrs }) => {
      const others = nameWords(attrs[attribute] ?? '');
      const differing = words.filter((word, i) => others[i] !== word);
      return others.length === words.length && differing.length === 1 && missing.includes(differing[0] ?? '');
    });
  });
  return lost && `without a baseline, nothing shows that it was ever ${quote(lost.name ?? '')}`;
}
