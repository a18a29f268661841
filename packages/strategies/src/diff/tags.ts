// Finds the tags in a file, wherever they stand: HTML, JSX, a component's template, a server's, or a string of code.

export interface Span {
  start: number;
  end: number;
}

export interface Attribute {
  /** Empty for a hole among the attributes: `{...rest}`, `{% if done %}`. */
  name: string;
  value: Span;
  /** The whole value is code. */
  isCode: boolean;
}

export interface Tag extends Span {
  name: string;
  attributes: Attribute[];
  isClosing: boolean;
  isEmpty: boolean;
}

const OPENING = /<(\/?)([A-Za-z][\w.:-]*)(?=[\s/>{$])/g;
const NAME = /[\w@:#*[(.-][\w@:.[\]()|-]*/y;
const BOUND = /^([:@#*[(]|v-|x-|ng-|on[a-z]|(wire|bind|th):)/;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const MAY_STAY_OPEN = /^(p|li|td|th|tr|option|dt|dd)$/;
const LONGEST_TAG = 6000;

/** Blanks comments and styles, and puts `<% … %>` and `<? … ?>` in braces. Every offset stays. */
export function evenOut(text: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, ' ');
  return text
    .replace(/<!--[^]*?-->|<style[\s>][^]*?<\/style>|\{#\s[^]*?#\}|\{\{!--[^]*?--\}\}/g, blank)
    .replace(/<([%?])([^]*?)\1>/g, (_, __, code: string) => `{ ${code.replace(/[{}<]/g, ' ')} }`);
}

export function nextTag(text: string, from: number, end: number, isClosed: (name: string) => boolean): Tag | undefined {
  OPENING.lastIndex = from;
  for (let match; (match = OPENING.exec(text)) && match.index < end;) {
    const [opening, slash, name = ''] = match;
    const rest = readAttributes(text, match.index + opening.length);
    const isEmpty = !!rest && (text[rest.end - 2] === '/' || VOID.test(name));
    // `useState<Row>` and `a <b` are no tags, and nothing closes them.
    if (rest && (isEmpty || isClosed(name) || MAY_STAY_OPEN.test(name)))
      return { name, start: match.index, isClosing: !!slash, isEmpty, ...rest };
  }
  return undefined;
}

function readAttributes(text: string, from: number): Pick<Tag, 'attributes' | 'end'> | undefined {
  const attributes: Attribute[] = [];
  const limit = Math.min(text.length, from + LONGEST_TAG);
  for (let at = from; at < limit;) {
    const char = text[at] ?? '';
    if (char === '>') return { attributes, end: at + 1 };
    if (/[\s/$]/.test(char)) at++;
    else if (char === '{') {
      const end = afterBraces(text, at, limit);
      attributes.push({ name: '', value: { start: at + 1, end: end - 1 }, isCode: true });
      at = end;
    } else {
      NAME.lastIndex = at;
      const [name] = NAME.exec(text) ?? [];
      if (!name) return undefined;
      at += name.length;
      const hasValue = text[at] === '=';
      const { value, end } = hasValue ? readValue(text, at + 1, limit) : { value: { start: at, end: at }, end: at };
      attributes.push({ name, value, isCode: hasValue && (text[at + 1] === '{' || BOUND.test(name)) });
      at = end;
    }
  }
  return undefined;
}

function readValue(text: string, start: number, limit: number): { value: Span; end: number } {
  const first = text[start] ?? '';
  if (first === '{') {
    const end = afterBraces(text, start, limit);
    return { value: { start: start + 1, end: end - 1 }, end };
  }
  const isQuoted = first === '"' || first === "'";
  let at = start + Number(isQuoted);
  while (at < limit && (isQuoted ? text[at] !== first : !/[\s>]/.test(text[at] ?? '')))
    at = text[at] === '{' ? afterBraces(text, at, limit) : at + 1;
  return { value: { start: start + Number(isQuoted), end: at }, end: at + Number(isQuoted) };
}

export function afterBraces(text: string, start: number, limit: number): number {
  for (let [at, depth] = [start, 0]; at < limit; at++) {
    depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
    if (!depth) return at + 1;
  }
  return limit;
}
