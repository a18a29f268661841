// Turns a page into a story: a locator for one of its elements, and the page after a redesign.
import { defaultTreeAdapter as tree, html, parse, serialize, type DefaultTreeAdapterTypes } from 'parse5';
import { CHECK, chain, CLICK, FILL, hasText, readMarked, VISIBLE, type Story } from '../case.fixture';
import { printString as quote } from '../locator/print';
import { resolveLocator } from '../locator/resolve';
import { labelsOf, nameOf } from '../snapshot/name';
import { ancestors, readPage, siblingIndex, siblings, textOf, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { PAGES } from './pages.fixture';

type Element = DefaultTreeAdapterTypes.Element;
type Parent = DefaultTreeAdapterTypes.ParentNode;

export interface Target {
  page: keyof typeof PAGES;
  /** Among the page's `data-pick` elements. */
  index: number;
  locator: string;
}

/** `salt` decides which elements a mutation reaches; 0 is all of them. */
export type Mutation = [name: keyof typeof MUTATIONS, salt: number];

const REWORDINGS = Object.entries({
  'Sign in': 'Log in',
  'Sign up': 'Register',
  Delete: 'Remove',
  Add: 'New',
  Cart: 'Basket',
  cart: 'basket',
  Edit: 'Modify',
  Search: 'Find',
  Close: 'Dismiss',
  Previous: 'Prev',
  Save: 'Save changes',
  Submit: 'Place',
  'Last name': 'Surname',
  Settings: 'Preferences',
});
const NEW_TAGS: Record<string, string> = {
  a: 'button',
  button: 'a',
  section: 'div',
  h2: 'h3',
  h3: 'h4',
  span: 'strong',
  ul: 'ol',
};
const NAMES = ['id', 'for', 'name', 'data-testid'];

const camel = (name: string): string => name.replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
const hash = (text: string): number =>
  [...text].reduce((sum, char) => (sum * 131 + char.charCodeAt(0)) % 99_999_989, 7);
const reword = (text: string): string =>
  REWORDINGS.reduce(
    (now, [from, to]) => (now.includes(to) ? now : now.replace(new RegExp(`^\\s*${from}\\b|\\b${from}$`), to)),
    text,
  );

/** `reaches` is asked about a name or a kind of element, since a redesign changes a template and not one copy of it. */
export const MUTATIONS = {
  renameClasses: (element, reaches) =>
    change(element, ['class'], (all) => all.replace(/\S+/g, (name) => (reaches(name) ? `ui-${camel(name)}` : name))),
  hashClasses: (element, reaches) =>
    change(element, ['class'], (all) => (reaches(all) ? `css-1${hash(all).toString(36)}` : all)),
  renameIds: (element, reaches) => change(element, NAMES, (name) => (reaches(name) ? camel(`app-${name}`) : name)),
  generateIds: (element, reaches) =>
    change(element, ['id', 'for'], (id) => (reaches(id) ? `:r${hash(id).toString(36)}:` : id)),
  dropTestIds: (element, reaches) => {
    if (reaches(sortOf(element))) element.attrs = element.attrs.filter(({ name }) => name !== 'data-testid');
  },
  wrap: (element, reaches) => {
    const parent = element.parentNode as Element;
    if (!reaches(sortOf(element)) || /^(html|head|body|li|t[rdh]|thead|tbody)$/.test(element.tagName)) return;
    const wrapper = tree.createElement(/^(p|label)$/.test(parent.tagName) ? 'span' : 'div', html.NS.HTML, []);
    tree.insertBefore(parent, wrapper, element);
    tree.detachNode(element);
    tree.appendChild(wrapper, element);
  },
  reorder: (element, reaches) => {
    if (/^(nav|div|ul|tbody|form|header)$/.test(element.tagName) && reaches(sortOf(element)))
      element.childNodes.reverse();
  },
  reword: (element, reaches) => {
    const some = (text: string): string => (reaches(text) ? reword(text) : text);
    change(element, ['placeholder', 'aria-label'], some);
    if (/^(a|button|label|h1)$/.test(element.tagName))
      for (const child of element.childNodes) if ('value' in child) child.value = some(child.value);
  },
  changeTags: (element, reaches) => {
    const tag = NEW_TAGS[element.tagName];
    if (!tag || !reaches(sortOf(element))) return;
    element.tagName = element.nodeName = tag;
    element.attrs = element.attrs.filter(({ name }) => name !== 'href');
    if (tag === 'a') element.attrs.push({ name: 'href', value: '#' });
  },
} satisfies Record<string, (element: Element, reaches: (key: string) => boolean) => void>;

/** Every marked element, with each style of locator that finds it alone. */
export const TARGETS: Target[] = (Object.keys(PAGES) as Target['page'][]).flatMap((page) => {
  const { elements, document } = readPage(readMarked(PAGES[page]).snapshot);
  return elements
    .filter(({ attrs }) => attrs['data-pick'])
    .flatMap((element, index) =>
      [...new Set(locatorsFor(element))]
        .filter((code) => {
          const found = resolveLocator(chain(code), document);
          return found.length === 1 && found[0] === element;
        })
        .map((locator) => ({ page, index, locator })),
    );
});

export function redesign({ page, index, locator }: Target, mutations: Mutation[], removes: boolean): Story {
  const document = parse(PAGES[page]);
  const target = elementsIn(document).filter((element) => attribute(element, 'data-pick'))[index] as Element;
  const names = [attribute(target, 'data-pick') ?? ''];
  const call = callOn(target, locator);
  for (const element of elementsIn(document)) element.attrs = element.attrs.filter(({ name }) => name !== 'data-pick');
  const before = serialize(document);

  target.attrs.push({ name: 'data-answer', value: '' });
  // A field goes with its label.
  const parent = target.parentNode as Element;
  const isLabelled = target.tagName === 'input' && /^(label|div)$/.test(parent.tagName);
  if (removes) tree.detachNode(isLabelled ? parent : target);
  for (const [name, salt] of mutations)
    for (const element of elementsIn(document))
      MUTATIONS[name](element, (key) => salt === 0 || hash(`${salt} ${key} ${salt}`) % 7 < 4);
  return { before, after: serialize(document), locator, call, names };
}

/** Ways in which a test might ask for the element. Not all of them find it alone. */
export function locatorsFor(element: PageElement): string[] {
  const { tag, attrs, classes, parent } = element;
  const [name, text, [label]] = [nameOf(element), textOf(element), labelsOf(element)];
  const css = (selector: string): string => `locator(${quote(selector)})`;
  const own = [
    attrs.id && css(`#${attrs.id}`),
    attrs.name && css(`${tag}[name="${attrs.name}"]`),
    attrs.href && css(`a[href="${attrs.href}"]`),
    attrs['data-testid'] && `getByTestId(${quote(attrs['data-testid'])})`,
    attrs.placeholder && `getByPlaceholder(${quote(attrs.placeholder)})`,
    classes.length && css(`.${classes.at(-1)}`),
    name && `getByRole(${quote(roleOf(element))}, { name: ${quote(name)} })`,
    label && `getByLabel(${quote(label)})`,
    text && `getByText(${quote(text)}, { exact: true })`,
    text && css(`${tag}:has-text("${text}")`),
    text && css(`//${tag}[text()="${text}"]`),
  ].filter((code): code is string => !!code);

  const holder = ancestors(element).find((above) => /^(li|tr|section|nav|footer)$/.test(above.tag) || above.attrs.role);
  const title = holder?.children[0] && textOf(holder.children[0]);
  const scopes = holder
    ? [css(`.${holder.classes[0]}`), `locator('${holder.tag}').filter({ hasText: ${quote(title ?? '')} })`]
    : [];
  const path = [element, ...ancestors(element)].reverse().map((at) => {
    const place = siblings(at).filter((other) => other.tag === at.tag);
    return `/${at.tag}${place.length > 1 ? `[${place.indexOf(at) + 1}]` : ''}`;
  });
  return [
    ...own,
    ...scopes.flatMap((scope) => own.filter((code) => !/#|TestId|\/\//.test(code)).map((code) => `${scope}.${code}`)),
    css(`xpath=${path.join('')}`),
    css(`.${parent?.classes[0]} > ${tag}:nth-child(${siblingIndex(element) + 1})`),
  ];
}

function callOn(target: Element, locator: string): Story['call'] {
  if (target.tagName === 'input') return attribute(target, 'type') === 'checkbox' ? CHECK : FILL;
  if (/^(a|button)$/.test(target.tagName)) return CLICK;
  const text = target.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
  return locator.includes(text) ? VISIBLE : hasText(text);
}

function elementsIn(parent: Parent): Element[] {
  return parent.childNodes.flatMap((child) => ('tagName' in child ? [child, ...elementsIn(child)] : []));
}

function attribute({ attrs }: Element, name: string): string | undefined {
  return attrs.find((one) => one.name === name)?.value;
}

function sortOf(element: Element): string {
  return `${element.tagName}.${attribute(element, 'class') ?? ''}`;
}

function change({ attrs }: Element, names: string[], to: (value: string) => string): void {
  for (const one of attrs) if (names.includes(one.name)) one.value = to(one.value);
}
