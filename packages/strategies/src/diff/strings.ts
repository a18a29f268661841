// The quoted strings of code, in any language with quotes and brackets. JSON is read the same way.
import { isMessageFile } from './messages';
import { TEXT, toLiteral, type Piece, type SourceFile } from './piece';

const TOKEN =
  /(?<![:\\])\/\/.*|\/\*[^]*?\*\/|'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)"|`((?:[^`\\\n]|\\.)*)`|([\p{L}_$][\p{L}\d_$]*(?:\??\.[\p{L}_$][\p{L}\d_$]*)*|\d+)|=>|[=!]==?|[{}()[\],;:=?\n]/gu;
const KEYWORD =
  /^(const|let|var|function|return|export|default|new|await|async|if|else|true|false|null|undefined|this|props|as|of|in|e|event|\$?t|_)$/;
/** A bracket with more than this is a table of things, and not one thing. */
const MOST_MATES = 14;

interface Bracket {
  opener: string;
  /** The key or the function before it. */
  name: string;
  /** The keys that lead to it, while there is no list or call on the way. */
  path: string[] | undefined;
  index: number;
  /** The strings and names of the object, of the call or of the statement. */
  mates: string[];
  pieces: Piece[];
}

export interface Expression {
  strings: Piece[];
  /** The chains of names in it: `order.total`. */
  names: string[];
}

export function readCode(file: SourceFile, start: number, end: number): Expression {
  const tokens = [...file.text.slice(start, end).matchAll(TOKEN)].filter(([token]) => !/^\/[/*]/.test(token));
  const result: Expression = { strings: [], names: [] };
  const open = (opener: string, name: string, path?: string[]): Bracket => ({
    opener,
    name,
    path,
    index: 0,
    mates: [],
    pieces: [],
  });
  const stack = [open('', '', [])];
  const isMessages = isMessageFile(file.path);
  let [key, previous] = ['', ''];

  tokens.forEach((match, i) => {
    const [token, single, double, template, name] = match;
    const top = stack.at(-1) as Bracket;
    const written = single ?? double ?? template;
    const next = tokens[i + 1]?.[0];
    const isKey = (written ?? name) !== undefined && (next === '=' || (next === ':' && /^[{,(]?$/.test(previous)));
    if (isKey) {
      key = written ?? name ?? '';
      if (next === '=') top.mates.push(...wordsOfName(key));
    } else if (written !== undefined && !/^(from|import|require)$/.test(previous === '(' ? top.name : previous)) {
      const head = key || `${top.name}${top.opener}${top.opener === '(' ? top.index : ''}`;
      const offset = start + match.index;
      // A message's key may be any word, such as `name` or `type`. Its plural forms are set apart by bars.
      const literals = isMessages
        ? written.split(' | ').flatMap((form) => toLiteral(file, offset, TEXT, form))
        : toLiteral(file, offset, key || head, written.replace(/^[#.](?=[a-z][\w-]+$)/i, ''));
      const isEntry = key && top.path && /^[:=]$/.test(previous);
      const piece: Piece = {
        isTag: false,
        head,
        key: isEntry ? [...(top.path ?? []), key].join('.') : undefined,
        file: file.path,
        line: file.lineAt(offset),
        offset,
        literals,
        wiring: [],
        references: [written],
      };
      if (literals.length) for (const list of [result.strings, top.pieces]) list.push(piece);
      top.mates.push(...literals.map(({ value }) => value));
    } else if (name) {
      result.names.push(name);
      top.mates.push(...wordsOfName(name));
    } else if (/^[{([]$/.test(token)) {
      const path =
        token === '{' && top.path && previous !== ')' && previous !== '=>'
          ? [...top.path, ...(key ? [key] : [])]
          : undefined;
      stack.push(
        open(token, token === '(' && /[\w$]$/.test(previous) ? (previous.split('.').at(-1) ?? '') : key, path),
      );
      key = '';
    } else if (/^[})\]]$/.test(token) && stack.length > 1) {
      stack.pop();
      close(top, stack.at(-1) as Bracket);
      key = '';
    } else if (token === ',' || token === ';' || (token === '\n' && !top.path?.length && /^[)'"`\w]/.test(previous))) {
      top.index++;
      key = '';
      if (token === ';' || !top.opener) settle(top);
    }
    if (token !== '\n') previous = token;
  });
  stack.forEach(settle);
  return result;
}

/** `t('save')` and `$('#save')` say little alone, so a lone string belongs to what is around its call. */
function close(inner: Bracket, outer: Bracket): void {
  if (inner.opener !== '(' || inner.index > 0) return settle(inner);
  outer.pieces.push(...inner.pieces);
  outer.mates.push(...inner.mates);
}

/** The items of a list and the entries of a table are each other's neighbours, and not each other's wiring. */
function settle(bracket: Bracket): void {
  const { mates, pieces, opener } = bracket;
  const isOneThing = mates.length <= MOST_MATES && (opener !== '[' || pieces.length <= 3);
  for (const piece of isOneThing ? pieces : [])
    if (!piece.key) piece.wiring = mates.filter((mate) => mate !== piece.literals[0]?.value);
  Object.assign(bracket, { mates: [], pieces: [] });
}

export function wordsOfName(name: string): string[] {
  return name.split(/\??\./).filter((part) => !KEYWORD.test(part));
}
