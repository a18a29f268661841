import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { sha256 } from '../store/files';

export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'latin1';

export interface DecodedText {
  /** Without the byte-order mark. */
  text: string;
  encoding: Encoding;
  /** The length of the byte-order mark in bytes; 0 without one. */
  bomLength: number;
}

export interface TextFile extends DecodedText {
  bytes: Buffer;
  /** The SHA-256 of `bytes`. */
  hash: string;
}

/** Offsets count UTF-16 code units of the decoded text. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export interface ByteEdit {
  start: number;
  end: number;
  bytes: Buffer;
}

export function readTextFile(file: string): TextFile {
  const bytes = fs.readFileSync(file);
  return { ...decodeText(bytes), bytes, hash: sha256(bytes) };
}

/** Bytes that are not valid UTF-8 are read as Latin-1, which maps every byte to one character and so loses none. */
export function decodeText(bytes: Buffer): DecodedText {
  const { encoding, bomLength } = detectEncoding(bytes);
  const body = bytes.subarray(bomLength);
  const text =
    encoding === 'utf16be'
      ? Buffer.from(body.subarray(0, body.length - (body.length % 2)))
          .swap16()
          .toString('utf16le')
      : body.toString(encoding);
  return { text, encoding, bomLength };
}

/** Every byte outside the edits' ranges stays. Identical edits count once; overlapping ones throw. */
export function editBytes(bytes: Buffer, edits: readonly TextEdit[]): Buffer {
  return spliceBytes(bytes, toByteEdits(bytes, edits));
}

/** The same edits in the file's own bytes, in order. */
export function toByteEdits(bytes: Buffer, edits: readonly TextEdit[]): ByteEdit[] {
  const { text, encoding, bomLength } = decodeText(bytes);
  const offsetOf = (index: number): number =>
    bomLength + Buffer.byteLength(text.slice(0, index), encoding === 'utf16be' ? 'utf16le' : encoding);
  return orderEdits(text, edits).map((edit) => ({
    start: offsetOf(edit.start),
    end: offsetOf(edit.end),
    bytes: encode(edit.text, encoding),
  }));
}

/** `edits` must be in order and must not overlap. */
export function spliceBytes(bytes: Buffer, edits: readonly ByteEdit[]): Buffer {
  const parts: Buffer[] = [];
  let position = 0;
  for (const edit of edits) {
    parts.push(bytes.subarray(position, edit.start), edit.bytes);
    position = edit.end;
  }
  return Buffer.concat([...parts, bytes.subarray(position)]);
}

function detectEncoding(bytes: Buffer): Omit<DecodedText, 'text'> {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return { encoding: 'utf16le', bomLength: 2 };
  if (first === 0xfe && second === 0xff) return { encoding: 'utf16be', bomLength: 2 };
  // Code and JSON open with an ASCII character, so a zero byte beside it gives away UTF-16 that has no mark.
  if (first && second === 0) return { encoding: 'utf16le', bomLength: 0 };
  if (first === 0 && second) return { encoding: 'utf16be', bomLength: 0 };
  const marked = first === 0xef && second === 0xbb && third === 0xbf;
  return { encoding: isUtf8(bytes) ? 'utf8' : 'latin1', bomLength: marked ? 3 : 0 };
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding !== 'latin1') return Buffer.from(text, encoding);
  // The real code page is unknown, and Node reads the file as UTF-8 anyway. An escape means the same in all of them,
  // in strings, templates, regular expressions, identifiers and JSON.
  return Buffer.from(text.replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`));
}

function orderEdits(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const ordered: TextEdit[] = [];
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const { start, end } = edit;
    if (start > end || !isBoundary(text, start) || !isBoundary(text, end))
      throw new RangeError(`The edit at ${start}-${end} does not fit a text of ${text.length} characters.`);
    const last = ordered.at(-1);
    const sameRange = last?.start === start && last.end === end;
    if (sameRange && last.text === edit.text) continue;
    if (last && (sameRange || start < last.end))
      throw new RangeError(`The edits at ${last.start}-${last.end} and ${start}-${end} overlap.`);
    ordered.push(edit);
  }
  return ordered;
}

function isBoundary(text: string, index: number): boolean {
  const splitsPair = (text.codePointAt(index - 1) ?? 0) > 0xffff;
  return Number.isInteger(index) && index >= 0 && index <= text.length && !splitsPair;
}
