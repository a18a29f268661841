import { isLocator, isPattern, type Link, type LinkValue, type Locator } from './link';

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

// Controls, line separators, direction overrides, private-use glyphs and lone surrogates: unsafe in code or a terminal.
const UNPRINTABLE = /[\\\p{Cc}\p{Cf}\p{Co}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** A JavaScript string literal. */
export function printString(text: string, quote: "'" | '"' = "'"): string {
  const escaped = text.replace(UNPRINTABLE, (char) => SHORT_ESCAPES[char] ?? escapeCodeUnits(char));
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

/** The locator as code. Two locators are the same locator when they print the same. */
export function printLocator(locator: Locator): string {
  return ['page', ...locator.map(printLink)].join('.');
}

export function printLink(link: Link): string {
  const options = Object.entries(link.options ?? {}).map(([name, value]) => `${name}: ${printValue(value)}`);
  const args = [
    ...(link.arg === undefined ? [] : [printValue(link.arg)]),
    ...(options.length ? [`{ ${options.join(', ')} }`] : []),
  ];
  return `${link.method}(${args.join(', ')})`;
}

function printValue(value: LinkValue): string {
  if (typeof value === 'string') return printString(value);
  if (isPattern(value))
    return `/${value.regex.replace(/\\?[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|\\./gsu, escapeInPattern)}/${value.flags}`;
  return isLocator(value) ? printLocator(value) : String(value);
}

/** Leaves an ordinary escape as it is, so that the second half of `\\\\` is not read as the start of another. */
function escapeInPattern(match: string): string {
  const char = match.replace(/^\\(?=.)/s, '');
  return /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u.test(char) ? escapeCodeUnits(char) : match;
}

function escapeCodeUnits(char: string): string {
  return char
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');
}
