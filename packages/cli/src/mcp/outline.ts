// A page as an indented list of roles and names. It hides nothing itself: give it a concealed page.
import { nameOf, renderedContent } from '@pw-heal/strategies/snapshot/name';
import { hasFlag, normalizeSpace, type Page, type PageElement } from '@pw-heal/strategies/snapshot/page';
import { isChecked, isDisabled, isHiddenFromAria, roleOf } from '@pw-heal/strategies/snapshot/role';
import type { Redact } from '../ai/redact';
import { cut } from '../output/wording';

export interface OutlineOptions {
  testIdAttribute: string;
  /** Notes by node. These elements are always listed, and a long page is cut around the first. */
  marks: Map<number, string>;
  /** Cut a long page around this text instead. */
  around?: string;
  /** For what only comes together here: a name made of several nodes, and ids. */
  redact: Redact;
}

interface Line {
  text: string;
  node?: number;
}

/** About 2,000 tokens. */
export const LONGEST_OUTLINE = 6000;
const LONGEST_TEXT = 80;
const DEEPEST_INDENT = 12;
const SILENT_ROLE = /^(|document|generic|none|presentation|paragraph|rowgroup)$/;

export function writeOutline(page: Page, options: OutlineOptions): string {
  const lines = listLines(page, options);
  const [first] = options.marks.keys();
  const wanted = options.around?.toLowerCase();
  const centre = lines.findIndex(({ text, node }) =>
    wanted ? text.toLowerCase().includes(wanted) : first !== undefined && node === first,
  );
  const texts = lines.map(({ text }) => text);
  const [start, end] = windowAround(texts, Math.max(centre, 0));
  return [
    ...(wanted && centre < 0 ? ['… no line holds the text asked for'] : []),
    ...(start ? [`… ${start} lines above`] : []),
    ...texts.slice(start, end),
    ...(end < texts.length ? [`… ${texts.length - end} lines below`] : []),
  ].join('\n');
}

function listLines(page: Page, { testIdAttribute, marks, redact }: OutlineOptions): Line[] {
  const lines: Line[] = [];
  // As JSON, so that no text can end its line or pass for a mark.
  const quote = (text: string): string => JSON.stringify(cut(redact(text), LONGEST_TEXT));
  const add = (depth: number, text: string, node?: number): void =>
    void lines.push({ text: `${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}- ${text}`, node });

  const visit = (element: PageElement, depth: number, said: string): void => {
    const { attrs, node, tag, frame } = element;
    const isHidden = isHiddenFromAria(element);
    const role = SILENT_ROLE.test(roleOf(element)) ? '' : roleOf(element);
    const isListed =
      marks.has(node) || (!isHidden && !!(role || frame || attrs[testIdAttribute] || attrs.id || tag === 'input'));
    // A row's name only repeats its cells.
    const name = isListed && role !== 'row' ? nameOf(element) : '';
    if (isListed) {
      const facts = [
        cut(redact(role || `<${tag}>`), LONGEST_TEXT),
        name && quote(name),
        ...[testIdAttribute, 'id', 'placeholder', ...(marks.has(node) ? ['class'] : [])].map(
          (key) => attrs[key] && `${key}=${quote(attrs[key])}`,
        ),
        isHidden && '[hidden]',
        isDisabled(element) && '[disabled]',
        isChecked(element) && '[checked]',
        marks.has(node) && `← ${marks.get(node)}`,
      ];
      add(depth, facts.filter(Boolean).join(' '), node);
    }
    const [inner, known] = [depth + Number(isListed), name || said];
    for (const part of frame ? [frame] : renderedContent(element)) {
      if (typeof part !== 'string') {
        visit(part, inner, known);
        continue;
      }
      const text = normalizeSpace(part);
      // What a text area holds is a value, and values are never shown.
      const isShown = !isHidden && !hasFlag(element, 'unrendered') && tag !== 'textarea';
      if (isShown && text && !known.includes(text)) add(inner, `text ${quote(text)}`);
    }
  };
  visit(page.document, 0, '');
  return lines;
}

/** The most lines on both sides of the centre that fit. */
function windowAround(lines: string[], centre: number): [number, number] {
  let [start, end, room] = [centre, centre, LONGEST_OUTLINE];
  const fits = (line: string | undefined): boolean => {
    if (line === undefined || line.length >= room) return false;
    room -= line.length + 1;
    return true;
  };
  for (let size = -1; size < end - start;) {
    size = end - start;
    if (fits(lines[end])) end++;
    if (fits(lines[start - 1])) start--;
  }
  return [start, end];
}
