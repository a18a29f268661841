// The texts around an element, which stay put when its own markup is rewritten.
import { bisect } from '../bisect';
import { memo } from '../cache';
import { nameOf } from '../snapshot/name';
import { ancestors, closest, contains, hasFlag, normalizeSpace, type Page, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { isControl, kindOf } from './kind';
import { controlCount, isIconLigature, shownText } from './unit';

const NEIGHBOURS = 3;

export interface Mark {
  text: string;
  element: PageElement;
  /** Where it comes, on the scale of the elements' order. */
  place: number;
}

/** Every piece of text on the page, and the name of every control that has none, in document order. */
export const marksOf = memo((page: Page): Mark[] => {
  const marks: Mark[] = [];
  for (const element of page.elements) {
    if (hasFlag(element, 'unrendered') || element.tag === 'option' || isIconLigature(element)) continue;
    const name =
      isControl(element) &&
      !shownText(element) &&
      (element.attrs['aria-label'] ?? element.attrs.title ?? element.attrs.placeholder);
    if (name) marks.push({ text: name, element, place: element.order });
    let place = element.order;
    for (const part of [...element.content, ...(element.shadow ?? [])]) {
      if (typeof part !== 'string') place = part.end;
      else if (/[\p{L}\p{N}]/u.test(part))
        marks.push({ text: normalizeSpace(part).slice(0, 120), element, place: place + 0.5 });
    }
  }
  return marks.sort((a, b) => a.place - b.place);
});

function firstFrom(marks: Mark[], place: number): number {
  return bisect(marks, (mark) => mark.place < place);
}

export function marksInside(element: PageElement): Mark[] {
  const marks = marksOf(element.page);
  return marks
    .slice(firstFrom(marks, element.order), firstFrom(marks, element.end + 1))
    .filter((mark) => contains(element, mark.element));
}

/** The nearest texts on each side of the element, nearest first. */
export function neighboursOf(element: PageElement): { before: string[]; after: string[] } {
  const marks = marksOf(element.page);
  const start = firstFrom(marks, element.order);
  let end = firstFrom(marks, element.end);
  while (
    marks[end] &&
    (marks[end]?.place ?? 0) <= element.end + 0.5 &&
    contains(element, marks[end]?.element ?? element)
  )
    end++;
  const texts = (some: Mark[]): string[] =>
    some.filter((mark) => mark.element.document === element.document).map(({ text }) => text);
  return {
    before: texts(marks.slice(Math.max(0, start - NEIGHBOURS), start).reverse()),
    after: texts(marks.slice(end, end + NEIGHBOURS)),
  };
}

/** What a control with no name goes by: the text that it shares a wrapper with, else the text in front of it. */
export function captionOf(unit: PageElement): string | undefined {
  const wrapper = ancestors(unit).find((above) => shownText(above) !== '');
  const [own, more] = wrapper && controlCount(wrapper) === 1 ? marksInside(wrapper) : [];
  if (own && !more) return own.text;
  const marks = marksOf(unit.page);
  const start = firstFrom(marks, unit.order);
  return marks
    .slice(Math.max(0, start - NEIGHBOURS), start)
    .findLast(({ element }) => element.document === unit.document && !closest(element, isControl))?.text;
}

const firstHeading = memo((element: PageElement): PageElement | undefined => {
  if (hasFlag(element, 'unrendered')) return undefined;
  if (kindOf(element) === 'heading' || element.tag === 'legend' || element.tag === 'caption') return element;
  for (const child of element.children) {
    const heading = firstHeading(child);
    if (heading) return heading;
  }
  return undefined;
});

/** The title of the nearest dialog, card or section around the element. */
export function sectionOf(element: PageElement): string {
  for (const above of ancestors(element)) {
    const name = /dialog|region|form/.test(roleOf(above)) && nameOf(above);
    const heading = firstHeading(above);
    if (name) return name;
    if (heading && heading.end < element.order) return shownText(heading);
  }
  return '';
}
