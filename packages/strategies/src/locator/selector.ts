/** One `>>`-separated part of a Playwright selector string. */
export interface SelectorPart {
  engine: string;
  body: string;
}

const NAMED_ENGINE = /^([\w+:*-]+)\s*=/;

/** Splits a selector as Playwright does, and names each part's engine, whether written or implied. */
export function splitSelector(selector: string): SelectorPart[] {
  const parts: string[] = [];
  let start = 0;
  let quote: string | undefined;
  for (let i = 0; i < selector.length; i++) {
    const char = selector[i];
    if (char === '\\') i++;
    else if (quote) quote = char === quote ? undefined : quote;
    else if (char === '"' || char === "'" || char === '`') {
      // In `text=it's here` the quote is only a character.
      if (!/^\s*text\s*=./.test(selector.slice(start, i))) quote = char;
    } else if (char === '>' && selector[i + 1] === '>') {
      parts.push(selector.slice(start, i));
      start = ++i + 1;
    }
  }
  return [...parts, selector.slice(start)].map((part) => readPart(part.trim()));
}

function readPart(part: string): SelectorPart {
  const named = NAMED_ENGINE.exec(part);
  if (named?.[1]) return { engine: named[1], body: part.slice(named[0].length) };
  if (/^(["']).*\1$/s.test(part)) return { engine: 'text', body: part };
  return { engine: /^(\(*\/\/|\.\.)/.test(part) ? 'xpath' : 'css', body: part };
}

/** The text of a quoted selector argument, or undefined when it is not quoted. */
export function unquote(source: string): string | undefined {
  return /^(["'])(.*)\1$/s.exec(source)?.[2]?.replace(/\\(.)/gs, '$1');
}

/** A string inside a CSS or Playwright selector. */
export function quoteForSelector(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\a ')}"`;
}
