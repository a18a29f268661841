// What the `pw-heal-ignore` comment and the `ignore` settings mean, for `check` and `heal` alike.
import picomatch from 'picomatch';
import type { Settings } from '@pw-heal/reporter/settings/schema';

const WORD = 'pw-heal-ignore';
/** It opens the comment or one of its lines, or follows another tool's directive after a second `//`. */
const DIRECTIVE = new RegExp(String.raw`(?:^|//|/\*)[\s*]*${WORD}\b`, 'm');
const LINE_END = /\r\n|[\n\r\u2028\u2029]/;

export interface Range {
  start: number;
  end: number;
}

/** An ignore comment. Lines count from 1. */
export interface Mark {
  line: number;
  /** The comment's own line when it follows code, and otherwise the next line of code. */
  covers: number;
}

/** Where a piece of code stands. */
export interface Lines {
  first: number;
  last: number;
  /** The last line of the statement or member that it is in. */
  unitEnd: number | undefined;
  /** The first line of each node around it. */
  outerStarts: number[];
}

/** Only a parser can tell a comment from a string. `findComments` is not called for a file without the word. */
export function readMarks(text: string, findComments: () => Range[]): Mark[] {
  if (!text.includes(WORD)) return [];
  return findComments()
    .filter(({ start, end }) => DIRECTIVE.test(text.slice(start, end)))
    .map(({ start, end }) => {
      const above = text.slice(0, start).split(LINE_END);
      const line = above.length;
      return { line, covers: above.at(-1)?.trim() ? line : text.slice(0, nextCode(text, end)).split(LINE_END).length };
    });
}

/** A comment holds for the code around it, the statement that ends beside it, and all that starts on the line it covers. */
export function isMarked(marks: Mark[], { first, last, unitEnd, outerStarts }: Lines): boolean {
  const isOwn = (line: number): boolean => line >= first && line <= last;
  return marks.some(
    ({ line, covers }) => isOwn(line) || isOwn(covers) || line === unitEnd || outerStarts.includes(covers),
  );
}

/** Tests a path from the project root against `ignore.files`. */
export function ignoredFileTest({ files }: Settings['ignore']): (file: string) => boolean {
  const matches = picomatch(files.filter(Boolean), { dot: true });
  return (file) => matches(file);
}

/** The entry of `ignore.locators` that a locator holds. `spellings` gives it as it is written and as it runs. */
export function ignoredPart({ locators }: Settings['ignore'], spellings: () => string[]): string | undefined {
  const codes = locators.length ? spellings() : [];
  return locators.find((part) => part && codes.some((code) => code.includes(part)));
}

function nextCode(text: string, from: number): number {
  const blank = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  blank.lastIndex = from;
  return from + (blank.exec(text)?.[0].length ?? 0);
}
