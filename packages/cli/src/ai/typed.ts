// The probe masks what a test types, except a value that the locator itself spells out: `fill(name)` followed by
// `getByText(name)`. Those are found here, in the files that the locator was made in.
import fs from 'node:fs';
import path from 'node:path';
import { allLinks, type Locator } from '@pw-heal/strategies/locator/link';

const STRING = /(["'`])((?:\\.|(?!\1)[^\\\n])*)\1/g;
const TYPING_CALL = /\.(?:fill|type|pressSequentially|insertText)\(((?:(["'`])(?:\\.|(?!\2)[^\\\n])*\2|[^)"'`])*)/g;
const LAST_NAME = /([\w$]+)[\s!,]*(?:\{[^}]*\})?\s*$/;

/** Reads the text and not a syntax tree, since a wrong guess only hides one more string. */
export function typedValues(root: string, locator: Locator): string[] {
  const files = new Set(allLinks(locator).flatMap(({ origin = [] }) => origin.map(({ file }) => file)));
  const source = [...files].map((file) => readSource(path.resolve(root, file))).join('\n');
  return [...source.matchAll(TYPING_CALL)].flatMap(([, args = '']) => {
    const name = LAST_NAME.exec(args)?.[1];
    // In `page.fill(selector, value)` the value comes last.
    if (!name) return stringsIn(args).slice(-1);
    const assignment = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}\\s*[:=]\\s*([^\\n]*)`, 'g');
    return [...source.matchAll(assignment)].flatMap(([, value = '']) => stringsIn(value).slice(0, 1));
  });
}

function stringsIn(code: string): string[] {
  return [...code.matchAll(STRING)].map(([, , text = '']) => text.replace(/\\(.)/g, '$1'));
}

function readSource(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
