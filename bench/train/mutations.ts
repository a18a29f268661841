// What a team does to a page: a redesign, after which an element is still there, or a bug, after which it is not.
import { censusOf, fingerprintOf } from '@pw-heal/strategies/fingerprint/fingerprint';
import { controlOf, unitOf } from '@pw-heal/strategies/fingerprint/unit';
import { labelElements } from '@pw-heal/strategies/snapshot/name';
import { ancestors, contains, textOf, type PageElement } from '@pw-heal/strategies/snapshot/page';
import { isGeneric, nameWords } from '@pw-heal/strategies/words/words';
import type { Random } from './random';
import { copyOf, elementsIn, remove, shift, within, wrap, type Branch, type Tree } from './tree';
import { hashOf, namingScheme, nearLabel, otherName, restyledLabel, unrelatedLabel, type Stock } from './wording';

const NAME = /^(id|for|name|aria-labelledby|data-(test|qa|cy)[\w-]*)$/;
const LABEL = /^(aria-label|placeholder|title|alt)$/;
const CAPTION_TAG = /^(a|button|label|h\d|th|legend|summary)$/;
const NEW_TAGS: Record<string, string> = {
  a: 'button',
  button: 'a',
  section: 'div',
  h2: 'h3',
  h3: 'h2',
  span: 'strong',
  p: 'div',
};

type Mutation = (elements: Branch[], reaches: (key: string) => boolean, random: Random, stock: Stock) => void;

const REDESIGNS: [chance: number, mutation: Mutation][] = [
  [
    0.5,
    function renameClasses(elements, reaches, random) {
      const scheme = namingScheme(random);
      const style = random.pick([
        scheme,
        scheme,
        (name: string) => `css-${hashOf(random.forKey(name))}`,
        (name: string) => `Page_${scheme(name)}__a1B2c`,
        () => '',
      ]);
      change(elements, /^class$/, (all) => all.replace(/\S+/g, (name) => (reaches(name) ? style(name) : name)).trim());
    },
  ],
  [
    0.55,
    function renameIds(elements, reaches, random, stock) {
      const scheme = namingScheme(random);
      const isFree = random.chance(0.15);
      const style = (name: string): string =>
        isFree ? otherName(name, random.forKey(name).chance(0.5), stock, random.forKey(name)) : scheme(name);
      change(elements, random.pick([NAME, /^(id|for|aria-labelledby|data-(test|qa|cy)[\w-]*)$/]), (name) =>
        reaches(name) ? style(name) : name,
      );
    },
  ],
  [
    0.2,
    function generateIds(elements, reaches, random) {
      change(elements, /^(id|for|aria-labelledby)$/, (id) => (reaches(id) ? `:r${hashOf(random.forKey(id))}:` : id));
    },
  ],
  [
    0.15,
    function dropNames(elements, reaches) {
      for (const { data } of elements.filter(
        ({ data }) => !/^(input|select|textarea)$/.test(data.tag ?? '') && reaches(sortOf(data)),
      ))
        for (const name of ['id', 'data-testid']) delete data.attrs?.[name];
    },
  ],
  [
    0.3,
    function addWrappers(elements, reaches) {
      for (const one of elements)
        if (/^(div|button|a|input|select|p|ul|table|form)$/.test(one.data.tag ?? '') && reaches(sortOf(one.data)))
          wrap(one, {});
    },
  ],
  [
    0.2,
    function reorder(elements, reaches) {
      for (const { data, children } of elements) {
        const [first, second] = children.filter((child) => child.data.box);
        if (!first?.data.box || !second?.data.box || first.data.tag !== second.data.tag || !reaches(sortOf(data)))
          continue;
        const [x, y] = [second.data.box[0] - first.data.box[0], second.data.box[1] - first.data.box[1]];
        const [i, j] = [children.indexOf(first), children.indexOf(second)];
        [children[i], children[j]] = [second, first];
        shift(first, x, y);
        shift(second, -x, -y);
      }
    },
  ],
  [
    0.2,
    function changeTags(elements, reaches) {
      for (const { data } of elements) {
        const tag = NEW_TAGS[data.tag ?? ''];
        if (!tag || !data.attrs || !reaches(sortOf(data))) continue;
        if (data.tag === 'a') delete data.attrs.href;
        data.tag = tag;
        if (tag === 'a') data.attrs.href = '#';
      }
    },
  ],
  [
    0.45,
    function reword(elements, reaches, random, stock) {
      const isMild = random.chance(0.5);
      const captions = elements.filter(
        ({ data }) => CAPTION_TAG.test(data.tag ?? '') && !/\d/.test(data.attrs?.href ?? ''),
      );
      const some = (label: string): string =>
        reaches(label) && !/\d/.test(label) ? rewording(label, isMild, stock, random.forKey(label)) : label;
      change(elements, LABEL, some);
      for (const { data } of new Set(captions.flatMap(within)))
        if (data.text?.trim()) data.text = some(data.text.trim());
    },
  ],
  [
    0.25,
    function addControls(elements, reaches, random, stock) {
      for (const one of elements
        .filter(({ data }) => data.tag === 'button' && reaches(sortOf(data)))
        .filter(() => random.chance(0.3))
        .slice(0, 4)) {
        const copy = copyOf(one, one.parent);
        turnIntoAnother([copy], () => true, random.chance(0.5), stock, random);
        one.parent?.children.splice(one.parent.children.indexOf(one) + random.pick([0, 1]), 0, copy);
      }
    },
  ],
];

export function redesign(tree: Tree, stock: Stock, random: Random): void {
  // Most commits change one thing.
  const only = random.chance(0.35)
    ? random.pick([...REDESIGNS, ...REDESIGNS.slice(0, 2), ...REDESIGNS.slice(0, 2)])[1]
    : undefined;
  for (const [chance, mutation] of REDESIGNS) {
    const own = random.forKey(mutation.name);
    const reach = own.pick([0.3, 0.6, 1, 1]);
    if (only ? mutation === only : own.chance(chance))
      mutation(elementsIn(tree.root), (key) => own.forKey(`reaches ${key}`).chance(reach), own, stock);
  }
  renumber(elementsIn(tree.root), random);
  if (random.chance(0.5)) shift(tree.root, random.number() * 200, random.number() * 150);
}

/** Ids that are counted off follow the new order, and so no longer say which element is which. */
function renumber(elements: Branch[], random: Random): void {
  const [counted, prefix] = [
    elements.filter(({ data }) => /^(c|question-)\d$/.test(data.attrs?.id ?? '')),
    random.pick(['k', 'field-', 'survey-question-']),
  ];
  counted.forEach(({ data }, i) => Object.assign(data.attrs ?? {}, { id: `${prefix}${i + 1}` }));
}

/** The hard negative: the element goes, with its label, and all its lookalikes stay. */
export function removeElement(tree: Tree, element: PageElement): void {
  for (const branch of branchesOf(tree, element)) remove(branch);
}

/** The hardest: another control, built the same, stands in its place. It may come out no different, so check. */
export function replaceElement(tree: Tree, element: PageElement, stock: Stock, random: Random): void {
  const isOwn = (name: string): boolean =>
    nameWords(name).some((word) => !isGeneric(word) && (censusOf(element.page).get(`.${word}`)?.length ?? 0) < 2);
  // A figure is what its caption says it is.
  const isFigure = !controlOf(unitOf(element)) && !/\p{L}{2}/u.test(textOf(element)) && textOf(element) !== '';
  const caption = isFigure ? tree.branches[unitOf(element).parent?.node ?? -1] : undefined;
  turnIntoAnother(caption ? [caption] : branchesOf(tree, element), isOwn, random.chance(0.45), stock, random);
}

/** The element stays what it is, under another label. */
export function rewordElement(tree: Tree, element: PageElement, stock: Stock, random: Random): void {
  relabel(branchesOf(tree, element), (label) => rewording(label, false, stock, random.forKey(label)));
}

/** Something that the element's locator may find too: its like in another part of the page, or one with a longer label. */
export function addNamesake(tree: Tree, element: PageElement, stock: Stock, random: Random): void {
  const [own] = branchesOf(tree, element);
  const top = tree.branches[ancestors(element).findLast(({ tag }) => !/^(html|body|main)$/.test(tag))?.node ?? -1];
  const beside = (top && random.chance(0.7) ? top : own) as Branch;
  if (!own || !beside.parent) return;
  const copy = copyOf(own, beside.parent);
  change(elementsIn(copy), NAME, (name) => otherName(name, false, stock, random.forKey(name)));
  if (beside === own || random.chance(0.3))
    relabel([copy], (label) => `${label} ${random.forKey(label).pick(stock.words)}`);
  shift(copy, 0, 60);
  beside.parent.children.splice(beside.parent.children.indexOf(beside) + random.pick([0, 1]), 0, copy);
}

/** Leaves only a small part of the page around the element, since small pages have little to go by. */
export function crop(tree: Tree, element: PageElement, most: number): void {
  const kept = [element, ...ancestors(element)].findLast(
    (above) => above.end - above.order < most && !/^(body|html)$/.test(above.tag),
  );
  for (let at = kept && tree.branches[kept.node]; at?.parent; at = at.parent) at.parent.children = [at];
  const [body, region] = [tree.branches.find(({ data }) => data.tag === 'body'), kept && tree.branches[kept.node]];
  if (!body || !region || element.document !== element.page.document) return;
  const heading: Branch = {
    data: { tag: 'h1', attrs: {}, box: [0, 0, 600, 30] },
    children: [{ data: { text: tree.snapshot.title }, children: [] }],
  };
  body.children = [heading, region];
  region.parent = body;
}

/** Hand-written pages have few attributes. */
export function strip(tree: Tree, random: Random): void {
  const kept = random.pick([
    /^(id|for|type|href|role|aria-label|placeholder)$/,
    /^(class|type|href|role|aria-label|placeholder)$/,
  ]);
  for (const { data } of elementsIn(tree.root))
    data.attrs = Object.fromEntries(Object.entries(data.attrs ?? {}).filter(([name]) => kept.test(name)));
}

function branchesOf(tree: Tree, element: PageElement): Branch[] {
  const control = controlOf(unitOf(element));
  const all = [element, ...(control ? [control, ...labelElements(control)] : [])].map(unitOf);
  const outermost = all.filter((one) => !all.some((other) => other !== one && contains(other, one)));
  const isImplied =
    fingerprintOf(element).isLabelImplied && element.parent?.parent && unitOf(element).parent?.children.length === 2;
  return [...new Set(isImplied ? [unitOf(element).parent ?? element] : outermost)].flatMap(
    ({ node }) => tree.branches[node] ?? [],
  );
}

function turnIntoAnother(
  branches: Branch[],
  isOwnClass: (name: string) => boolean,
  isNear: boolean,
  stock: Stock,
  random: Random,
): void {
  const elements = branches.flatMap(elementsIn);
  const seed = random.forKey(String(random.number()));
  const rename = (name: string): string => otherName(name, isNear, stock, seed.forKey(name));
  relabel(branches, (label) => (isNear ? nearLabel : unrelatedLabel)(label, stock, seed.forKey(label)));
  change(elements, NAME, rename);
  change(elements, /^(href|value|on\w+|data-(?!test|qa|cy).+)$/, (value) =>
    /\p{L}{3}/u.test(value) && !/^(true|false)$/.test(value) ? rename(value) : value,
  );
  change(elements, /^class$/, (all) => all.replace(/\S+/g, (name) => (isOwnClass(name) ? rename(name) : name)));
  if (random.chance(0.5))
    change(elements, /^type$/, (type) => (/^(email|tel|number|date|url|search|password)$/.test(type) ? 'text' : type));
}

function rewording(label: string, isMild: boolean, stock: Stock, random: Random): string {
  if (isMild || random.chance(0.2)) return restyledLabel(label, random);
  return (random.chance(0.55) ? nearLabel : unrelatedLabel)(label, stock, random);
}

function relabel(branches: Branch[], to: (label: string) => string): void {
  const some = (label: string): string => (/\p{L}{2}/u.test(label) ? to(label.trim()) : label);
  change(branches.flatMap(elementsIn), LABEL, some);
  for (const { data } of branches.flatMap(within)) if (data.text) data.text = some(data.text);
}

function change(elements: Branch[], names: RegExp, to: (value: string) => string): void {
  for (const {
    data: { attrs = {} },
  } of elements)
    for (const [name, value] of Object.entries(attrs)) if (names.test(name) && value) attrs[name] = to(value);
}

function sortOf({ tag, attrs }: Branch['data']): string {
  return `${tag}.${attrs?.class ?? ''}`;
}
