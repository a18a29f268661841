// The ways to describe one element in a single link. Whether a description is unique is for the writer to find out.
import { isControl, kindOf } from '../fingerprint/kind';
import { marksInside } from '../fingerprint/surroundings';
import { isIconLigature, isInPieces } from '../fingerprint/unit';
import { isGeneratedClass, isGeneratedId, mayBeHash, stablePart } from '../fragility/generated';
import { isStateWord } from '../find/clues';
import type { Link } from '../locator/link';
import { quoteForSelector } from '../locator/selector';
import { labelsOf, nameOf } from '../snapshot/name';
import { isVisible, ownTexts, textOf, type PageElement } from '../snapshot/page';
import { headingLevel, isHiddenFromAria, roleOf } from '../snapshot/role';
import { TYPED_MARK } from '../snapshot/snapshot';
import { isGeneric, nameWords } from '../words/words';

export interface Descriptor {
  /** The recommended form. */
  link: Link;
  /** The same as a selector string, for a definition that can hold nothing else. */
  selector?: string;
  /** The selector is CSS, so another can be joined to it with a space. */
  isCss?: boolean;
  /** It spells out what the element says. */
  readsText?: boolean;
  /** Orders descriptions that are equally sturdy, as Playwright's guide does. Lower is better. */
  rank: number;
}

export interface Vocabulary {
  testIdAttribute: string;
  /** The texts of the old locator. One that still fits is kept, since it may be a parameter. */
  texts: string[];
  /** Those that it wanted whole, and that should not become part of a longer name. */
  wholeTexts: string[];
  /** Its attribute values, which are kept only to the letter. */
  values: string[];
  /** The states by which the old locator picked its element. */
  states: string[];
}

const LONGEST_NAME = 60;
const LOOSENED = 2;
const IDENTIFIER = /^-?[A-Za-z_][\w-]*$/;
const STABLE_ATTRIBUTE =
  /^(name|for|href|slot|type|value|formcontrolname|ref|([a-z]+-)?icon|(?!aria)[a-z]+-(field|key|name)|col-id|data-(?!v-|react|state|index)[\w-]+)$/;
const STATE_ATTRIBUTE = /^(aria-(current|selected|expanded|checked|pressed|invalid|disabled|sort)|data-state)$/;
const ATTRIBUTE_GETTERS = { placeholder: 'getByPlaceholder', alt: 'getByAltText', title: 'getByTitle' } as const;

export function describeWays(element: PageElement, vocabulary: Vocabulary): Descriptor[] {
  return [
    ...byTestId(element, vocabulary),
    ...byRole(element, vocabulary),
    ...byText(element, vocabulary),
    ...byMarkup(element, vocabulary),
  ];
}

export function css(selector: string, rank: number): Descriptor {
  return { link: { method: 'locator', arg: selector }, selector, isCss: true, rank };
}

function byTestId({ attrs }: PageElement, { testIdAttribute }: Vocabulary): Descriptor[] {
  return testIdAttribute.split(',').flatMap((name) => {
    const value = attrs[name.trim()];
    if (!value || !isWritable(value)) return [];
    return { ...css(`[${name.trim()}=${quoteForSelector(value)}]`, 0), link: { method: 'getByTestId', arg: value } };
  });
}

function byRole(element: PageElement, vocabulary: Vocabulary): Descriptor[] {
  const role = roleOf(element);
  if (!role || !IDENTIFIER.test(role) || isHiddenFromAria(element)) return [];
  const way = (options: Link['options'], selector: string | undefined, rank: number): Descriptor => ({
    link: { method: 'getByRole', arg: role, ...(options && { options }) },
    selector: selector === undefined ? undefined : `role=${role}${selector}`,
    readsText: options?.name !== undefined,
    rank,
  });
  const name = nameOf(element);
  const level = role === 'heading' ? Number(headingLevel(element)) : NaN;
  const states = vocabulary.states.length
    ? ['selected', 'expanded', 'pressed', 'checked'].filter((state) => element.attrs[`aria-${state}`] === 'true')
    : [];
  return [
    ...spellings(name, vocabulary, marksInside(element)[0]?.text).map(({ text, exact, rank }) =>
      way(
        { name: text, ...(exact && { exact }) },
        text === name ? `[name=${quoteForSelector(text)}]` : undefined,
        1 + rank,
      ),
    ),
    ...states.map((state) => way({ [state]: true }, `[${state}]`, 2)),
    ...(level ? [way({ level }, `[level=${level}]`, 5)] : []),
    way(undefined, '', /^(paragraph|img|group|rowgroup|strong|emphasis|code|document)$/.test(role) ? 20 : 6),
  ];
}

function byText(element: PageElement, vocabulary: Vocabulary): Descriptor[] {
  const ways = (
    method: Link['method'],
    whole: string,
    rank: number,
    selector: (text: string, isWhole: boolean) => Partial<Descriptor>,
  ): Descriptor[] =>
    spellings(whole, vocabulary).map(({ text, exact, rank: extra }) => ({
      ...selector(text, text === whole),
      link: { method, arg: text, ...(exact && { options: { exact } }) },
      readsText: true,
      rank: rank + extra,
    }));
  const byAttribute =
    (name: string) =>
    (text: string, isWhole: boolean): Partial<Descriptor> =>
      name in element.attrs ? css(`[${name}${isWhole ? '' : '*'}=${quoteForSelector(text)}]`, 0) : {};
  const isField = isControl(element) && kindOf(element) !== 'action';
  const text = textOf(element);

  const isOneText = ownTexts(element).length > 0 || isInPieces(element);
  const hasLigature = [element, ...element.children].some(isIconLigature);
  const ownText = isOneText && isVisible(element) && !hasLigature ? text : '';
  return [
    // A label that wraps a <select> contains the options' text as well.
    ...labelsOf(element)
      .slice(0, 1)
      .map((label) => (text && label.includes(text) && label !== text ? label.replace(text, TYPED_MARK) : label))
      .flatMap((label) =>
        ways('getByLabel', label, isField && !element.attrs['aria-label'] ? 0.5 : 3, byAttribute('aria-label')),
      ),
    ...Object.entries(ATTRIBUTE_GETTERS).flatMap(([name, method]) =>
      ways(method, element.attrs[name] ?? '', 3, byAttribute(name)),
    ),
    ...ways('getByText', ownText, 4, (part, isWhole) =>
      css(
        `${/^(a|button|label|h\d)$/.test(element.tag) ? element.tag : ''}:${isWhole ? 'text-is' : 'text'}(${quoteForSelector(part)})`,
        0,
      ),
    ),
  ];
}

/** The ways to spell a name: as the old locator did, in full, or without its icons, counts and shortcuts. */
function spellings(
  whole: string,
  { texts, wholeTexts, values }: Vocabulary,
  lead?: string,
): { text: string; exact: boolean; rank: number }[] {
  const pieces = whole
    .split(
      new RegExp(
        `\\p{Co}|${TYPED_MARK}|\\s[-–—|·]\\s|\\s\\(?\\d+\\)?$|\\s\\*$|\\s\\((?:Ctrl|Cmd|Shift|Alt|⌘).*|\\b[a-z]+_[a-z_]+\\b`,
        'u',
      ),
    )
    .map((piece) => piece.replace(/^[\s,;:]+|\s+$/g, ''));
  // Of a name made of several texts, such as a title and a duration, the first is the one that stays.
  const core = [...(lead && whole.startsWith(`${lead} `) ? [lead] : []), ...pieces].find((piece) =>
    /\p{L}/u.test(piece),
  );
  const kept = [
    ...texts.filter((text) => text && whole.toLowerCase().includes(text.toLowerCase())),
    ...values.filter((value) => value === whole),
  ];
  const isPlain = !/\p{Co}/u.test(whole);
  const options = [
    ...kept.map((text) => ({ text, rank: text !== whole && wholeTexts.includes(text) ? LOOSENED : -1 })),
    ...(isPlain ? [{ text: whole, rank: 0 }] : []),
    ...(core ? [{ text: core, rank: core === whole ? 0 : -0.25 }] : []),
  ];
  const unique = options.filter(
    ({ text }, i) =>
      text &&
      text.length <= LONGEST_NAME &&
      isWritable(text) &&
      options.findIndex((other) => other.text === text) === i,
  );
  return unique.flatMap(({ text, rank }) => {
    // "3" is also in "13", and a page that has no 13 today may have one tomorrow.
    const needsExact = text === whole && (text.length < 3 || /^\d+$/.test(text));
    return [
      ...(needsExact ? [] : [{ text, exact: false, rank }]),
      ...(text === whole ? [{ text, exact: true, rank: rank + 0.2 }] : []),
    ];
  });
}

function byMarkup({ tag, attrs, classes }: PageElement, { states, values }: Vocabulary): Descriptor[] {
  const name = IDENTIFIER.test(tag) ? tag : '*';
  const prefix = name === 'div' || name === 'span' || name === '*' ? '' : name;
  const attribute = (key: string, value: string): string => `[${key}=${quoteForSelector(value)}]`;
  const stateOf = (className: string): string | undefined => nameWords(className).slice(-1).find(isStateWord);
  // Styling libraries give an element a second class, whose hash may happen to look like a word.
  const isBesideHash = (className: string): boolean =>
    /^[A-Za-z\d]{5,9}$/.test(className) &&
    /.[A-Z\d]|^e[a-z]{6,}$/.test(className) &&
    classes.some((other) => /^(css|sc)-|-sc-/.test(other));
  const asSelector = (className: string): string | undefined => {
    const stable = stablePart(className);
    if (stable) return `[class*=${quoteForSelector(stable)}]`;
    return IDENTIFIER.test(className) &&
      !isGeneratedClass(className) &&
      !isBesideHash(className) &&
      !mayBeHash(className)
      ? `.${className}`
      : undefined;
  };
  // A class that says what the element is for outlasts one that says how it looks.
  const vagueness = (className: string): number =>
    (nameWords(className).slice(-1).every(isGeneric) ? 1.5 : 0) + (nameWords(className).every(isGeneric) ? 4 : 0);
  const plain = classes
    .filter((className) => !stateOf(className) && !/(^|[-_])(odd|even)$/.test(className))
    .slice(0, 6)
    .flatMap((className) => ({ selector: asSelector(className), rank: 10 + vagueness(className) }));
  const usable = plain.flatMap(({ selector, rank }) => (selector ? [{ selector, rank }] : []));
  const marks = [
    ...(states.length && 'open' in attrs ? ['[open]'] : []),
    ...classes.filter(stateOf).flatMap((className) => asSelector(className) ?? []),
    ...Object.entries(attrs).flatMap(([key, value]) =>
      states.length && STATE_ATTRIBUTE.test(key) && value !== 'false' ? attribute(key, value) : [],
    ),
  ];
  const stable = Object.entries(attrs).filter(
    ([key, value]) =>
      (STABLE_ATTRIBUTE.test(key) || (values.includes(value) && key !== 'id' && key !== 'class')) &&
      IDENTIFIER.test(key) &&
      value.length <= LONGEST_NAME &&
      isWritable(value) &&
      !/^(#|javascript:.*|true|false|)$/.test(value) &&
      (!isGeneratedId(value) || values.includes(value)),
  );
  return [
    ...(attrs.id &&
    isWritable(attrs.id) &&
    (!(isGeneratedId(attrs.id) || mayBeHash(attrs.id)) ||
      values.some((text) => /\d/.test(text) && attrs.id?.includes(text)))
      ? [css(IDENTIFIER.test(attrs.id) ? `#${attrs.id}` : attribute('id', attrs.id), 7)]
      : []),
    ...stable.map(([key, value]) =>
      css(
        (key.includes('-') ? '' : prefix) + attribute(key, value),
        values.includes(value) ? 0 : /^(name|data-(test|qa|cy))/.test(key) ? 7.5 : 12,
      ),
    ),
    ...usable.flatMap(({ selector, rank }) => [css(selector, rank), css(name + selector, rank + (prefix ? 1 : 5))]),
    ...usable.flatMap((first, i) =>
      usable.slice(i + 1, i + 3).map((second) => css(first.selector + second.selector, 14)),
    ),
    ...marks.flatMap((mark) => [
      ...usable.map(({ selector, rank }) => css(selector + mark, rank + (states.length ? -1 : 20))),
      css(prefix + mark, states.length ? 11 : 32),
    ]),
    css(name, prefix ? 9 : 25),
  ];
}

/** A snapshot hides typed values and cuts long ones, and neither would match the live page. */
function isWritable(text: string): boolean {
  return !text.includes(TYPED_MARK) && text.length < 300;
}
