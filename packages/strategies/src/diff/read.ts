// Cuts a file into pieces, in the order in which they stand.
import { readMessages } from './messages';
import {
  HOLE,
  isNaming,
  isSetting,
  isStyle,
  TEXT,
  toLiteral,
  toSourceFile,
  type Piece,
  type SourceFile,
} from './piece';
import { readCode, wordsOfName, type Expression } from './strings';
import { afterBraces, evenOut, nextTag, type Attribute, type Span, type Tag } from './tags';

/** Where a control leads, or what it is to the server. */
const WIRED =
  /^(name|href|to|routerlink|(form)?action|value|formcontrolname|hx-\w+|data-(?!test|qa|cy|e2e|pw)[\w-]+)$/i;
const CONTROL = /^(a|button|label|summary|option|th|legend|h\d)$|(button|link|tab|item|field)$/i;
const FIELD = /(input|select|textarea|checkbox|switch)$/i;
const MOST_PARTS = 5;

interface Open {
  piece: Piece;
  /** How many of the braces in its text are still open: `{rows.map((row) => (` holds tags of its own. */
  depth: number;
  /** What its text's holes hold. */
  holes: Expression[];
  /** Its place in the list of pieces. */
  index: number;
}

export function readPieces(path: string, text: string): Piece[] {
  const plain = toSourceFile(path, text);
  const messages = readMessages(plain) ?? (/\.(json[c5]?|arb)$/.test(path) && readCode(plain, 0, text.length).strings);
  if (messages) return messages;
  const file = { ...plain, text: evenOut(text) };
  const closed = new Set([...file.text.matchAll(/<\/([\w.:-]+)/g)].map(([, name]) => name));
  const pieces: Piece[] = [];
  readMarkup(file, { start: 0, end: text.length }, pieces, (name) => closed.has(name));
  const ordered = pieces.sort((a, b) => a.offset - b.offset);
  ordered.forEach(
    (piece, i) => piece.isTag && /label$/i.test(piece.head) && takeField(piece, ordered.slice(i + 1, i + 5)),
  );
  // A component with no attributes may still be what took another piece's place.
  const isKept = ({ head, literals, wiring, references }: Piece): boolean =>
    /^[A-Z]|-/.test(head) || literals.length + wiring.length + references.length > 0;
  for (const piece of ordered) while (piece.parent && !isKept(piece.parent)) piece.parent = piece.parent.parent;
  return ordered.filter(isKept);
}

function readMarkup(
  file: SourceFile,
  { start, end }: Span,
  pieces: Piece[],
  isClosed: (name: string) => boolean,
): void {
  const stack: Open[] = [];
  const inner = (span: Span): void => readMarkup(file, span, pieces, isClosed);
  const closeTo = (depth: number): void =>
    stack
      .splice(depth)
      .reverse()
      .forEach((one) => finish(one, pieces));
  for (let at = start; at < end;) {
    const tag = nextTag(file.text, at, end, isClosed);
    const top = stack.at(-1);
    const between = { start: at, end: tag?.start ?? end };
    if (top) readText(file, between, top, pieces);
    else for (const piece of readCode(file, between.start, between.end).strings) pieces.push(piece);
    at = tag?.end ?? end;
    if (!tag) break;
    if (tag.isClosing) {
      const depth = stack.findLastIndex(({ piece }) => piece.head === tag.name);
      if (depth >= 0) closeTo(depth);
    } else if (tag.name === 'script') {
      const close = file.text.indexOf('</script', at);
      inner({ start: at, end: (at = close < 0 ? end : close) });
    } else {
      const piece = toPiece(file, tag, top?.piece, inner);
      const index = pieces.push(piece) - 1;
      if (!tag.isEmpty) stack.push({ piece, depth: 0, holes: [], index });
    }
  }
  closeTo(0);
}

function toPiece(file: SourceFile, tag: Tag, parent: Piece | undefined, inner: (span: Span) => void): Piece {
  const { name: head, start: offset } = tag;
  const piece: Piece = {
    isTag: true,
    head,
    file: file.path,
    line: file.lineAt(offset),
    offset,
    literals: [],
    wiring: [],
    references: [],
    parent,
  };
  for (const attribute of tag.attributes)
    if (attribute.isCode && /<\/|\/>/.test(file.text.slice(attribute.value.start, attribute.value.end)))
      inner(attribute.value);
    else takeAttribute(file, piece, attribute);
  return piece;
}

function takeAttribute(file: SourceFile, piece: Piece, { name, value, isCode }: Attribute): void {
  const slot = name.replace(/^(v-bind:|:|\[(attr\.)?|th:)|\]$/g, '');
  const { written, holes } = isCode ? { written: '', holes: [value] } : splitHoles(file.text, value);
  const literals = toLiteral(file, value.start, slot, written);
  piece.literals.push(...literals);
  if (WIRED.test(slot)) piece.wiring.push(...literals.map((one) => one.value));
  if (name && value.start === value.end) piece.literals.push(...toLiteral(file, value.start, 'aria-flag', name));
  for (const hole of holes) takeExpression(file, piece, slot, readCode(file, hole.start, hole.end));
}

function takeExpression(file: SourceFile, piece: Piece, slot: string, { strings, names }: Expression): void {
  const literals = strings.flatMap((one) => one.literals).map((one) => ({ ...one, slot }));
  if (isStyle(slot)) {
    // `styles.saveButton` is a part of the class that the build makes up.
    const classes = names.flatMap((name) => /^(?:\$?styles?|classes|css|s)\.(\w+)$/.exec(name)?.[1] ?? []);
    piece.literals.push(
      ...literals,
      ...classes.flatMap((name) => toLiteral(file, piece.offset, slot, HOLE + name + HOLE)),
    );
  } else if (/^(@|\(|on[A-Z:a-z]|v-on|v-if|v-show|x-)/.test(slot) || !slot)
    piece.wiring.push(...names.flatMap(wordsOfName), ...literals.map(({ value }) => value));
  else {
    piece.literals.push(...literals);
    piece.references.push(...strings.flatMap(({ references }) => references), ...names);
    if (!isSetting(slot) && (!isNaming(slot) || WIRED.test(slot)))
      piece.wiring.push(...names.flatMap(wordsOfName), ...(WIRED.test(slot) ? literals.map(({ value }) => value) : []));
  }
}

function splitHoles(text: string, { start, end }: Span): { written: string; holes: Span[] } {
  const holes: Span[] = [];
  let written = '';
  for (let at = start; at < end;)
    if (text[at] === '{') {
      holes.push({ start: at + 1, end: (at = afterBraces(text, at, end)) - 1 });
      written = written.replace(/\$$/, '') + HOLE;
    } else written += text[at++];
  return { written, holes };
}

function readText(file: SourceFile, { start, end }: Span, open: Open, pieces: Piece[]): void {
  const { text } = file;
  let [written, first, holeStart] = ['', -1, open.depth ? start : -1];
  let isWhole = !open.depth;
  const endHole = (at: number, isOwn: boolean): void => {
    const expression = readCode(file, holeStart, at);
    // Several arguments make an element of their own, as a macro's do.
    if (isOwn && !/['"`]\s*,[^]*['"`]|^\s*[%#/>]|^\{[#/>]/.test(text.slice(holeStart, at))) open.holes.push(expression);
    else pieces.push(...expression.strings.map((piece) => ({ ...piece, parent: open.piece })));
  };
  for (let at = start; at < end; at++) {
    const char = text[at] ?? '';
    if (char === '{' && !open.depth++)
      [holeStart, isWhole, written] = [at + 1, true, written.replace(/\$$/, '') + HOLE];
    else if (char === '}' && open.depth && !--open.depth) endHole(at, isWhole);
    else if (!open.depth) {
      if (first < 0 && /\S/.test(char)) first = at;
      written += char;
    }
  }
  if (open.depth) endHole(end, false);
  // `'<li>' + name + '</li>'`
  open.piece.literals.push(...toLiteral(file, first, TEXT, written.replace(/['"]\s*\+[^]*?\+\s*['"]/g, HOLE)));
  for (const hole of open.holes.splice(0)) takeExpression(file, open.piece, TEXT, hole);
}

/** A control's caption and icon are the control's, whichever tags they are in. */
function finish({ piece, index }: Open, pieces: Piece[]): void {
  const parts = pieces.slice(index + 1, index + 2 + MOST_PARTS);
  if (!CONTROL.test(piece.head) || (parts.length > MOST_PARTS && !/label$/i.test(piece.head))) return;
  for (const part of parts.filter(({ head }) => head !== 'option')) {
    const isOwnThing = FIELD.test(part.head) || part.literals.some(({ slot }) => isNaming(slot));
    piece.literals.push(...part.literals.filter(({ slot }) => slot === TEXT || FIELD.test(part.head)));
    piece.wiring.push(...part.wiring);
    piece.references.push(...part.references);
    if (isOwnThing || CONTROL.test(part.head)) continue;
    if (!part.literals.some(({ slot }) => isStyle(slot)))
      Object.assign(part, { literals: [], wiring: [], references: [] });
  }
}

/** A label is known by its field's wiring. */
function takeField(label: Piece, following: Piece[]): void {
  const field = following.find(({ isTag, head }) => isTag && (FIELD.test(head) || /label$/i.test(head)));
  if (!field || field.parent === label || !FIELD.test(field.head) || label.literals.some(({ slot }) => isNaming(slot)))
    return;
  label.wiring.push(...field.wiring);
  label.literals.push(...field.literals.filter(({ slot }) => isNaming(slot) || slot === 'type'));
}
