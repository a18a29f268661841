// A dialog asks one question, and the one button that goes ahead with it is the same button whatever it is called.
import { closest, descendants, isVisible, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { COMMANDS, REFUSALS } from '../words/lexicon';
import { stem, textWords } from '../words/words';
import { markupWordsOf, type Fingerprint } from './fingerprint';
import { isControl, kindOf } from './kind';
import { marksInside } from './surroundings';
import { shownText, unitOf } from './unit';

/** The dialog whose only way ahead this is, unless it gives a command that the dialog does not speak of. */
export function dialogAnsweredBy({ unit, kind }: Fingerprint): PageElement | undefined {
  const dialog =
    closest(unit, (at) => /dialog/.test(roleOf(at))) ??
    closest(unit, (at) => at.tag !== 'body' && markupWordsOf(at).has('dialog') && titleOf(at) !== '');
  const [only, other] = dialog && kind === 'action' ? descendants(dialog).filter(goesAhead) : [];
  if (!dialog || !only || other || unitOf(only) !== unit) return undefined;
  const said = statementsIn(dialog)
    .flatMap(textWords)
    .map((word) => stem(word));
  return textWords(shownText(only)).some((word) => COMMANDS.has(word) && !said.includes(stem(word)))
    ? undefined
    : dialog;
}

function goesAhead(element: PageElement): boolean {
  const text = shownText(element);
  return (
    kindOf(element) === 'action' &&
    isVisible(element) &&
    !element.attrs['aria-haspopup'] &&
    /\p{L}{2}/u.test(text) &&
    !textWords(text).some((word) => REFUSALS.has(word))
  );
}

function titleOf(dialog: PageElement): string {
  return statementsIn(dialog)[0] ?? '';
}

function statementsIn(dialog: PageElement): string[] {
  return marksInside(dialog).flatMap(({ element, text }) => (closest(element, isControl) ? [] : text));
}
