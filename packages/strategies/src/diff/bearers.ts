// Between the page and the source: the strings that a locator asks for, and the elements that a piece has made.
import { memo, remember } from '../cache';
import { plainText, type Clue } from '../find/clues';
import { fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { controlOf, partsOf } from '../fingerprint/unit';
import { satisfies } from '../locator/resolve';
import type { TextRule } from '../locator/step';
import { ownTexts, type Page, type PageElement } from '../snapshot/page';
import type { Wanted } from './diff';
import { couldBe, HOLE, isNaming, isSetting, isStyle, TEXT, type Literal, type Piece } from './piece';

export function wantedBy({ condition, text, name }: Clue): Wanted | undefined {
  if (text) return wantedAsText(text.rule);
  if (!name) return undefined;
  const isClass = condition.kind === 'class' || (condition.kind === 'attribute' && condition.name === 'class');
  const rule = condition.kind === 'attribute' ? condition.rule : undefined;
  const is = (value: string): boolean => (rule ? satisfies(value, rule) : value === name) || isTemplateOf(value, name);
  const fits = ({ slot, value }: Literal): boolean =>
    slot !== TEXT && (isStyle(slot) ? isClass && value.split(' ').some(is) : is(value));
  return { words: wordsOf(name), fits };
}

export function wantedAsText(rule: TextRule): Wanted {
  const plain = plainText(rule.value);
  return {
    words: wordsOf(plain),
    fits: (literal) => isShown(literal) && (satisfies(literal.value, rule) || isTemplateOf(literal.value, plain)),
  };
}

/** Whether people may read it, as opposed to a name, a class or a setting. */
export function isShown({ slot }: Literal): boolean {
  return !isNaming(slot) && !isStyle(slot) && !isSetting(slot) && !/^(href|to|src|(html)?for|action)$/i.test(slot);
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+|[^\s\p{P}]/gu) ?? [];
}

function isTemplateOf(value: string, text: string): boolean {
  return value.includes(HOLE) && saysEnough(value) && couldBe(value, text);
}

function saysEnough(value: string): boolean {
  return !value.includes(HOLE) || /\p{L}.*\p{L}/u.test(value);
}

const stringsOn = memo((unit: PageElement): { names: string[]; texts: string[]; classes: string[] } => {
  const parts = [...partsOf(unit), controlOf(unit) ?? unit];
  const names = parts.flatMap(({ attrs }) =>
    Object.keys(attrs).flatMap((name) => (name !== 'class' && attrs[name]) || []),
  );
  return {
    names,
    texts: [...fingerprintOf(unit).labels, ...parts.flatMap(ownTexts)],
    classes: partsOf(unit).flatMap(({ classes }) => classes),
  };
});

/** `row-${id}` made `row-7`, so of all that its successor makes, only the one with 7 is that row. */
export function keepsFilling(unit: PageElement, { value }: Literal, asked: string): boolean {
  const fixed = wordsOf(value.replaceAll(HOLE, ' '));
  const filling = isTemplateOf(value.split(' ').find((part) => couldBe(part, asked)) ?? value, asked)
    ? wordsOf(asked).filter((word) => !fixed.includes(word))
    : [];
  const own = filling.length ? Object.values(stringsOn(unit)).flat().flatMap(wordsOf) : [];
  return filling.every((word) => own.includes(word));
}

const knownOn = memo((_: Page) => [new Map<Piece, PageElement[]>(), new Map<Piece, PageElement[]>()] as const);

/** The units that show most of the piece. A loop makes many of one piece. With `byText`, they have to show its words. */
export function bearersOf(piece: Piece, page: Page, byText: boolean): PageElement[] {
  return remember(knownOn(page)[byText ? 1 : 0], piece, () => {
    const telling = piece.literals.filter(({ slot, value }) => !isStyle(slot) && !isSetting(slot) && saysEnough(value));
    const classes = piece.literals.flatMap(({ slot, value }) =>
      isStyle(slot) ? value.split(' ').filter(saysEnough) : [],
    );
    // A component may do anything with what it is given. A plain tag shows its names.
    const isPlain = piece.isTag && /^[a-z]+\d?$/.test(piece.head);
    const names = isPlain ? telling.filter(({ slot }) => isNaming(slot) && slot !== 'name') : [];
    const said = byText ? telling.filter((one) => isShown(one) && !one.slot.startsWith('data-')) : [];
    const scoreOf = (unit: PageElement): number => {
      const on = stringsOn(unit);
      const bears = ({ slot, value }: Literal): boolean =>
        [...(slot === TEXT ? [] : [on.names]), ...(isNaming(slot) && piece.isTag ? [] : [on.texts, on.classes])].some(
          (some) => some.some((text) => couldBe(value, text)),
        );
      const borne = telling.filter(bears);
      if ([names, said].some((needed) => needed.length && !needed.some((one) => borne.includes(one)))) return 0;
      const styled =
        classes.filter((name) => on.classes.some((other) => couldBe(name, other))).length / (classes.length || 1);
      if (!borne.length && (telling.some(({ slot }) => slot === TEXT || isPlain) || styled < 0.5)) return 0;
      const isSameTag = partsOf(unit).some(({ tag }) => tag === piece.head.toLowerCase());
      return borne.reduce((sum, { slot }) => sum + (isNaming(slot) ? 2 : 1), 0) + styled / 2 + Number(isSameTag) / 4;
    };
    const scores = unitsOf(page).map(scoreOf);
    const top = scores.reduce((a, b) => Math.max(a, b), 0);
    // One of a loop's elements may have a class that the others lack.
    return top ? unitsOf(page).filter((_, i) => (scores[i] ?? 0) > top - 0.2 && scores[i]) : [];
  });
}
