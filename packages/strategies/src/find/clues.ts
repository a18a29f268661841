// Reads a locator as a description of its element: what it says about the element itself, and about its surroundings.
import { memo } from '../cache';
import type { Case } from '../case';
import { isNamingKey, type Fingerprint } from '../fingerprint/fingerprint';
import { partsOf, unitOf } from '../fingerprint/unit';
import { isUtilityClass } from '../fragility/utility';
import { compileLocator } from '../locator/compile';
import { isPattern, type TextMatch } from '../locator/link';
import { holds, resolveSteps, satisfies } from '../locator/resolve';
import type { Condition, Step, TextRule } from '../locator/step';
import { ancestors, closest, contains, readPage, type Page, type PageElement } from '../snapshot/page';
import { LOOKS, SAME_STATES, STATE_STAND_INS, STATES } from '../words/lexicon';
import { canonical, nameWords, spelledOut, textWords } from '../words/words';

/** The element itself, something inside it, an ancestor, something close to it, or something close and outside it. */
export type Place = 'target' | 'inside' | 'above' | 'near' | 'beside';

export interface Clue {
  condition: Condition;
  place: Place;
  /** For an id, class or attribute: the value as written, and its words. */
  name?: string;
  words: string[];
  /** For a condition on what people read. */
  text?: { rule: TextRule; plain: string };
  /** Some element of the page still meets the condition. */
  isAlive: boolean;
}

export interface Clues {
  page: Page;
  root: PageElement;
  steps: Step[];
  all: Clue[];
  /** What the longest start of the chain that still matches finds, when that is less than the whole chain. */
  scope: PageElement[] | undefined;
  /** The words of the source's names for the locator, and of its `describe()`. */
  sourceWords: string[];
  /** The words of its most specific name alone. */
  sourceName: string[];
  titleWords: string[];
  /** States that the locator picks its element by, such as "current". */
  states: string[];
  /** A final `first()`, `last()` or `nth()`. */
  position: number | undefined;
  isPositional: boolean;
}

const READABLE_ATTRIBUTE = /^(aria-label|title|placeholder|alt|data-(original-|bs-original-)?title|data-tooltip)$/;
const DOWNWARD = /^(descendant|descendant-or-self|child|self|frame)$/;

export function readClues({
  locator,
  snapshot,
  root: rootNode = 0,
  names = [],
  testTitle = '',
  testIdAttribute,
}: Case): Clues {
  const page = readPage(snapshot);
  const root = page.byNode.get(rootNode) ?? page.document;
  const steps = compileLocator(locator, testIdAttribute);
  const last = Math.max(
    0,
    steps.findLastIndex(({ axis }) => axis !== 'self'),
  );
  const all = steps.flatMap((step, index) => {
    const isAbove = steps.slice(index + 1).every(({ axis }) => DOWNWARD.test(axis));
    const place =
      index >= last
        ? 'target'
        : isAbove
          ? 'above'
          : /following|preceding|next/.test(steps[index + 1]?.axis ?? '')
            ? 'beside'
            : 'near';
    return step.conditions.flatMap((condition) => cluesOf(condition, place, page));
  });
  const descriptions = locator.flatMap(({ method, arg }) =>
    method === 'describe' && typeof arg === 'string' ? textWords(arg) : [],
  );
  const final = steps.at(-1)?.conditions.at(-1);
  return {
    page,
    root,
    steps,
    all,
    scope: scopeOf(steps.slice(0, last), steps[last], root),
    sourceWords: [...new Set([...descriptions, ...names.flatMap(nameWords)])],
    sourceName: descriptions.length ? descriptions : nameWords(names[0] ?? ''),
    titleWords: textWords(testTitle),
    states: [...new Set(all.filter(({ place }) => place === 'target').flatMap(statesIn))],
    position: final?.kind === 'position' && final.among === 'all' ? final.index : undefined,
    isPositional: all.some(({ condition }) => condition.kind === 'position' || condition.kind === 'sibling-position'),
  };
}

function cluesOf(condition: Condition, place: Place, page: Page): Clue[] {
  if (condition.kind === 'has' && condition.paths.length === 1) {
    const inner: Place = place === 'target' ? 'inside' : 'near';
    return condition.paths.flat().flatMap(({ conditions }) => conditions.flatMap((one) => cluesOf(one, inner, page)));
  }
  // Of alternatives, the first is the author's main one.
  const main = condition.kind === 'is' ? condition.paths[0] : undefined;
  if (main)
    return main.flatMap(({ conditions }, i) =>
      conditions.flatMap((one) => cluesOf(one, i === main.length - 1 ? place : 'above', page)),
    );

  const isAlive = page.elements.some((element) => holds(condition, element));
  const rule =
    condition.kind === 'text' || (condition.kind === 'attribute' && READABLE_ATTRIBUTE.test(condition.name))
      ? condition.rule
      : undefined;
  if (rule)
    return [
      {
        condition,
        place,
        words: [],
        text: { rule, plain: spelledOut(plainText(rule.value)) },
        isAlive,
      },
    ];
  const name = nameIn(condition);
  // In `[data-dismiss="modal"]` the attribute's name says more than its value.
  const attribute =
    condition.kind === 'attribute' &&
    condition.rule &&
    !isNamingKey(`${condition.name}=`) &&
    /^data-(.+)/.exec(condition.name)?.[1];
  return [
    {
      condition,
      place,
      name,
      words: name === undefined ? [] : [...nameWords(attribute || ''), ...nameWords(name)],
      isAlive,
    },
  ];
}

function nameIn(condition: Condition): string | undefined {
  if (condition.kind === 'id' || condition.kind === 'class') return condition.value;
  if (condition.kind === 'attribute') {
    const value = condition.rule && plainText(condition.rule.value);
    const isSwitchedOn =
      condition.name.startsWith('aria-') &&
      (value === 'true' || (condition.name === 'aria-current' && value !== 'false'));
    return value === undefined || isSwitchedOn ? condition.name.replace(/^(data|aria)-/, '') : value;
  }
  if (condition.kind === 'tag' && condition.name.includes('-')) return condition.name;
  // A registered engine's argument is usually a name too.
  return condition.kind === 'opaque' ? /^[\w-]+=(.+)/.exec(condition.source)?.[1] : undefined;
}

/** The literal text of a pattern: `/^Scale \d+x$/` reads "Scale x". */
export function plainText(value: TextMatch): string {
  if (!isPattern(value)) return value;
  const literal = value.regex
    .replace(/\|.*/, '')
    .replace(/\\[a-zA-Z]|\[.*?\]|\{[\d,]+\}|\(\?[:=!]|(?<!\\)[\^$*+?().]/g, ' ');
  return literal.replace(/\\(.)/g, '$1').replace(/\s+/g, ' ').trim();
}

const STATE_WORDS = new Set([...STATES].map(canonical));

export function isStateWord(word: string): boolean {
  return STATE_WORDS.has(word) || (word.length > 4 && word.endsWith('ed') && !LOOKS.has(word));
}

export function isSameState(a: string, b: string): boolean {
  return a === b || SAME_STATES.some((group) => group.includes(a) && group.includes(b));
}

/** Whether markup that says `word` may mean the state. */
export function showsState(word: string, state: string): boolean {
  return isSameState(state, word) || STATE_STAND_INS.some((group) => group[0] === state && group.includes(word));
}

/** A state ends a class (`is-active`, `tab--selected`); at the start of one (`open-menu`) it is a verb. */
export function statesIn({ condition, words, name }: Clue): string[] {
  const last = words.at(-1);
  if (condition.kind === 'class' && name && last && isStateWord(last) && !isUtilityClass(name) && words[0] !== 'button')
    return [last];
  if (condition.kind === 'attribute' && condition.name !== 'href' && words.length === 1 && last && isStateWord(last))
    return [last];
  return [];
}

function scopeOf(before: Step[], final: Step | undefined, root: PageElement): PageElement[] | undefined {
  for (let length = before.length; length > 0; length--) {
    const rest = [...before.slice(length), ...(final ? [final] : [])];
    // A step's filters belong to it: all the rows are no scope for "the row with 1003".
    if (rest[0]?.axis === 'self' || !rest.every(({ axis }) => DOWNWARD.test(axis))) continue;
    const found = resolveSteps(before.slice(0, length), [root]);
    const saysSomething = before
      .slice(0, length)
      .some(({ conditions }) =>
        conditions.some((one) => one.kind !== 'tag' || !/^(html|body|div|span)$/.test(one.name)),
      );
    const hasName = before
      .slice(0, length)
      .some(({ conditions }) => conditions.some(({ kind }) => kind !== 'tag' && kind !== 'position'));
    if (found.length) return saysSomething && (hasName || found.length === 1) ? found : undefined;
  }
  return undefined;
}

/** Every word that the locator and its names in the source say. */
export function wordsIn({ all, sourceWords }: Clues): string[] {
  return [...sourceWords, ...all.flatMap(({ words, text }) => (text ? textWords(text.plain) : words))];
}

const scopeSetOf = memo((clues: Clues): Set<PageElement | undefined> => new Set(clues.scope));

/** Whether the start of the chain that still matches holds the element. */
export function isWithinScope(clues: Clues, element: PageElement): boolean {
  const owner = element.document?.owner;
  const around = [...partsOf(unitOf(element)), ...ancestors(element), element.document];
  return around.some((at) => scopeSetOf(clues).has(at)) || (!!owner && isWithinScope(clues, owner));
}

/** Whether the text has picked out one element, which holds this one and all that the chain still finds. */
export function isPickedByScope({ condition }: Clue, { scope = [] }: Clues, element: PageElement): boolean {
  const only = scope[0] && closest(scope[0], (at) => holds(condition, at));
  return !!only && scope.every((one) => contains(only, one)) && contains(only, element);
}

/** Whether one of the candidate's labels still meets the locator's text, wherever the locator looked for it. */
export function stillReads({ text, condition }: Clue, { labels }: Fingerprint): boolean {
  if (!text) return false;
  const isLoose = condition.kind === 'text' && text.rule.mode === 'contains';
  // "Save" is in "Save draft" and in "Unsaved", so a text that moved elsewhere has to be there in whole words.
  const isWhole = (label: string): boolean =>
    ` ${textWords(label).join(' ')} `.includes(` ${textWords(text.plain).join(' ')} `);
  return labels.some(
    (label) => satisfies(label, text.rule) && (!isLoose || typeof text.rule.value !== 'string' || isWhole(label)),
  );
}

/** The texts that the locator asks of its element itself. */
export function targetTexts({ all }: Clues): string[] {
  return all.flatMap(({ place, text }) => (place === 'target' && text?.plain) || []);
}
