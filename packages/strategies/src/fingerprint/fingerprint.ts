import { memo, roomForFacts } from '../cache';
import { isGeneratedId } from '../fragility/generated';
import { labelElements, nameOf } from '../snapshot/name';
import { contains, normalizeSpace, textOf, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { SUCCESS, TROUBLE } from '../words/lexicon';
import { nameWords, spelledOut } from '../words/words';
import { isControlKind, isNamedAsControl, kindOf, looksClickable, type Kind } from './kind';
import { captionOf, neighboursOf, sectionOf } from './surroundings';
import { controlCount, controlOf, isInPieces, partsOf, shownText, trimmingsOf, unitOf } from './unit';

/** What identifies a unit, in forms that outlast a change of markup. */
export interface Fingerprint {
  unit: PageElement;
  kind: Kind;
  /** What people call it: its text, accessible name, label, placeholder, title. */
  labels: string[];
  /** It has no name of its own, and `labels` holds the text that a person would take for one. */
  isLabelImplied: boolean;
  /** What developers call it, as `attribute=value`: test id, id, name, href, data attributes. */
  keys: string[];
  /** The words of its classes and custom tags, and of its icon's. */
  styleWords: Set<string>;
  /** The words of its ancestors, each weighted by how near it is. */
  pathWords: Map<string, number>;
  before: string[];
  after: string[];
  section: string;
  /** Where `memo` keeps what has been worked out about it. */
  facts: unknown[];
}

const LABEL_ATTRIBUTES = [
  'aria-label',
  'title',
  'placeholder',
  'alt',
  'aria-placeholder',
  'label',
  'data-title',
  'data-original-title',
  'data-bs-original-title',
  'data-tooltip',
];
const NAMING_KEY = /^(id|name|formcontrolname|(data-)?(test|qa|cy|e2e|pw|automation)[\w-]*)=/;
const KEY_ATTRIBUTE =
  /^(id|name|for|href|src|value|slot|formcontrolname|routerlink|datetime|test-?id|data-(?!react|v-|bind|state|index|title|(bs-)?original-title|tooltip)[\w-]+)$/;
const ICON_ATTRIBUTE = /(^|-)icon(-name)?$|^data-(lucide|feather)$/;
// A cross is an icon, though it is typed as a letter.
const CROSS_OR_NOTHING = /^[x×✕✖]?$/;
// Each level up counts this much less.
const PATH_DECAY = 0.85;
const PATH_DEPTH = 10;

/** Whether the key was chosen to name this one element, as opposed to a link target or a data value. */
export function isNamingKey(key: string): boolean {
  return NAMING_KEY.test(key);
}

export function keyValue(key: string): string {
  return key.slice(key.indexOf('=') + 1);
}

export function fingerprintOf(element: PageElement): Fingerprint {
  return fingerprintOfUnit(unitOf(element));
}

const fingerprintOfUnit = memo((unit: PageElement): Fingerprint => {
  const control = controlOf(unit);
  const parts = !control || partsOf(unit).includes(control) ? partsOf(unit) : [...partsOf(unit), control];
  const kind = control
    ? kindOf(control)
    : (parts.map(kindOf).find((one) => one !== 'other') ??
      (parts.some(
        (part) => looksClickable(part) || (isNamedAsControl(part) && !controlCount(part) && shownText(part) !== ''),
      )
        ? 'action'
        : 'other'));
  const labels = [
    ...(control
      ? [nameOf(control), ...labelElements(control).map(shownText)]
      : parts.filter((part) => part.attrs['aria-labelledby']).map(nameOf)),
    ...parts.flatMap(labelAttributesOf),
    ...parts.map(shownText),
    ...parts.filter(isInPieces).map(textOf),
  ];

  const isLabelImplied = isControlKind(kind) && kind !== 'action' && !labels.some(Boolean);
  if (isLabelImplied) labels.push(captionOf(unit) ?? '');
  const tidy = labels
    .map((label) => normalizeSpace(label.replace(/\p{Co}/gu, '')))
    .filter((label) => !CROSS_OR_NOTHING.test(label))
    .map(spelledOut);
  const styleWords = new Set(trimmingsOf(unit).flatMap(styleWordsOf));
  return new UnitFingerprint(unit, kind, distinct(tidy), isLabelImplied, distinct(parts.flatMap(keysOf)), styleWords);
});

/** Alignment reads every unit of a page. Only candidates are asked for their surroundings, so those wait until then. */
class UnitFingerprint implements Fingerprint {
  readonly facts = roomForFacts();

  constructor(
    readonly unit: PageElement,
    readonly kind: Kind,
    readonly labels: string[],
    readonly isLabelImplied: boolean,
    readonly keys: string[],
    readonly styleWords: Set<string>,
  ) {}

  get pathWords(): Map<string, number> {
    return pathWordsOf(this.unit.parent ?? this.unit);
  }

  get before(): string[] {
    return neighboursOfUnit(this.unit).before;
  }

  get after(): string[] {
    return neighboursOfUnit(this.unit).after;
  }

  get section(): string {
    return sectionOfUnit(this.unit);
  }
}

const neighboursOfUnit = memo(neighboursOf);

const sectionOfUnit = memo((unit: PageElement): string => {
  const control = controlOf(unit);
  // A dialog that holds nothing but one control is part of its unit.
  return sectionOf(control && contains(unit, control) ? control : unit);
});

function distinct(texts: string[]): string[] {
  return texts.length > 1 ? [...new Set(texts)] : texts;
}

function labelAttributesOf({ attrs }: PageElement): string[] {
  return LABEL_ATTRIBUTES.map((name) => attrs[name]).filter((value) => value !== undefined);
}

function keysOf({ attrs, tag }: PageElement): string[] {
  return Object.entries(attrs).flatMap(([name, raw]) => {
    if (!KEY_ATTRIBUTE.test(name)) return [];
    // These name a picture or a place in a component, not the element.
    if (name === 'name' && (tag === 'slot' || isIconTag(tag))) return [];
    const value = name === 'href' || name === 'src' ? raw.replace(/^\w+:\/\/[^/]+|^(\.\.?\/)+/, '') : raw;
    const saysNothing = /^(#|true|false|on|javascript:.*|data:.*|)$/.test(value) || value.length > 100;
    const isMadeUp = (name === 'id' || name === 'for' || name === 'name') && isGeneratedId(value);
    return saysNothing || isMadeUp ? [] : `${name}=${value}`;
  });
}

function isIconTag(tag: string): boolean {
  return /(^|-)icon(-|$)/.test(tag);
}

const styleWordsOf = memo(({ classes, tag, attrs }: PageElement): string[] => {
  const namesIcon = (name: string): boolean =>
    ICON_ATTRIBUTE.test(name) || (tag === 'use' && name.endsWith('href')) || (isIconTag(tag) && name === 'name');
  const icons = Object.keys(attrs).flatMap((name) => (namesIcon(name) && attrs[name]) || []);
  return [...classes, ...(tag.includes('-') ? [tag] : []), ...icons].flatMap(nameWords);
});

/** Every word in the element's own markup. */
export const markupWordsOf = memo((element: PageElement): Set<string> => {
  const { id, type, role, color, variant, part } = element.attrs;
  const names = [
    ...keysOf(element).map((key) => (key.startsWith('data-') && !isNamingKey(key) ? key : keyValue(key))),
    ...[id, type, role, color, variant, part, element.attrs['aria-sort']].filter((value) => value !== undefined),
  ];
  const states = ['current', 'selected', 'expanded', 'pressed', 'invalid'].filter(
    (state) => (element.attrs[`aria-${state}`] ?? 'false') !== 'false',
  );
  return new Set([
    ...states,
    ...('open' in element.attrs ? ['open'] : []),
    ...styleWordsOf(element),
    ...names.flatMap(nameWords),
    ...nameWords(roleOf(element)),
    ...(roleOf(element) === 'spinbutton' ? ['number'] : []),
    ...nameWords(element.tag),
  ]);
});

const pathWordsOf = memo((element: PageElement): Map<string, number> => {
  const words = new Map<string, number>();
  let at: PageElement | undefined = element;
  for (let depth = 0; at?.parent && at.tag !== 'body' && depth < PATH_DEPTH; depth++, at = at.parent)
    for (const word of markupWordsOf(at)) if (!words.has(word)) words.set(word, PATH_DECAY ** depth);
  return words;
});

/** The page's units: everything that a locator can mean. */
export const unitsOf = memo((page: Page): PageElement[] =>
  page.elements.filter(
    (element) =>
      element.parent &&
      unitOf(element) === element &&
      !/^(html|head|title|desc|script|style|link|meta|template|noscript|br)$/.test(element.tag),
  ),
);

/** How many units of the page have each key, label and style word. */
export const censusOf = memo((page: Page): Map<string, PageElement[]> => {
  const census = new Map<string, PageElement[]>();
  for (const unit of unitsOf(page)) {
    const { keys, labels, styleWords } = fingerprintOf(unit);
    for (const feature of [
      ...keys,
      ...labels.map((label) => `"${label}`),
      ...[...styleWords].map((word) => `.${word}`),
    ])
      if (!census.get(feature)?.push(unit)) census.set(feature, [unit]);
  }
  return census;
});

export type Tone = 'trouble' | 'success' | undefined;

/** Whether the markup of the element, or of the notice around it, says that things went well or badly. */
export function toneOf(element: PageElement): Tone {
  const unit = unitOf(element);
  for (const at of [...partsOf(unit), unit.parent, unit.parent?.parent]) {
    const words = at && at.tag !== 'body' ? [...markupWordsOf(at)] : [];
    if (words.some((word) => TROUBLE.has(word))) return 'trouble';
    if (words.some((word) => SUCCESS.has(word))) return 'success';
  }
  return undefined;
}
