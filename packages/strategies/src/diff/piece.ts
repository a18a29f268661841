// A piece of an app's source that may show on a page: a tag with its attributes and text, or a string in code or in a
// message file. Nothing here knows a framework: only quotes, brackets and angle brackets.

import { bisect } from '../bisect';
/** Stands for what a template fills in. */
export const HOLE = '\u0001';

export interface Literal {
  /** The attribute or key that it is the value of, or `TEXT`. */
  slot: string;
  value: string;
  file: string;
  line: number;
  /** A stretch of it just as the file has it, by which git can find the commit. */
  raw: string;
}

export const TEXT = '#text';

export interface Piece {
  isTag: boolean;
  /** The tag's name, or what the string is given to. */
  head: string;
  /** A message's or a constant's whole name: `form.save`. */
  key?: string;
  file: string;
  line: number;
  /** Its place in the file. */
  offset: number;
  literals: Literal[];
  /** What it is wired to: handlers, bindings, link targets and the values that it shows. */
  wiring: string[];
  /** Names that may be the key of a message or of a constant. */
  references: string[];
  /** The keys of those that it was found to show. */
  messages?: string[];
  parent?: Piece;
}

export interface SourceFile {
  path: string;
  text: string;
  lineAt: (offset: number) => number;
}

const LONGEST = 300;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', hellip: '…' };
/** `${n}`, `{{ n }}`, `{n}`, `%s`, `%(n)s`, `%{n}`. */
const PLACEHOLDER = /[$%]?\{+[^{}]*\}+|%(\(\w+\))?[sd]/g;

export function toSourceFile(path: string, text: string): SourceFile {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return { path, text, lineAt: (offset) => bisect(starts, (start) => start <= offset) };
}

/** None for a string that says nothing by itself. */
export function toLiteral({ path, lineAt }: SourceFile, offset: number, slot: string, written: string): Literal[] {
  const value = written
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\[nt]/g, ' ')
    .replace(/\\(.)/g, '$1')
    .replace(/&#(\d{1,5});/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/&([a-z]+);/g, (_, name: string) => ENTITIES[name] ?? HOLE)
    .replace(PLACEHOLDER, HOLE)
    .replace(/\s+/g, ' ')
    .trim();
  if (!/[\p{L}\p{N}\p{S}]/u.test(value) || value.length > LONGEST) return [];
  const raw = written
    .split(new RegExp(`[\n${HOLE}]`))
    .reduce((a, b) => (b.trim().length > a.length ? b.trim() : a), '');
  return [{ slot, value, file: path, line: lineAt(offset), raw }];
}

export function isNaming(slot: string): boolean {
  return /^(id|name|formcontrolname|(data-?)?(test|qa|cy|e2e|pw|automation)[\w-]*)$/i.test(slot);
}

export function isStyle(slot: string): boolean {
  return /class|^styleName$/i.test(slot);
}

/** What many elements have alike, and so names none. */
export function isSetting(slot: string): boolean {
  return /^(type|role|variant|size|colou?r|kind|tone|style|method|rel|target|scope|width|height|rows|m(in|ax)\w*|step|tabindex|colspan|autocomplete|inputmode|key|ref|d|viewbox|fill|stroke.*|xmlns|aria-(?!label$).*)$/i.test(
    slot,
  );
}

/** Whether a text could have come from the literal, with its holes filled. */
export function couldBe(value: string, text: string): boolean {
  const [first = '', ...parts] = value
    .toLowerCase()
    .split(HOLE)
    .map((part, _, { length }) => (length > 1 ? part.trim() : part));
  const [last, whole] = [parts.pop(), text.toLowerCase()];
  if (last === undefined) return whole === first;
  let at = whole.startsWith(first) ? first.length : -1;
  for (const part of parts) at = at < 0 || !whole.includes(part, at) ? -1 : whole.indexOf(part, at) + part.length;
  return at >= 0 && whole.slice(at).endsWith(last);
}
