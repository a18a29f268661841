// Whether Playwright takes a selector. Its CSS is the browser's with a few pseudo-classes more, and css-what is far
// more forgiving than either: it reads jQuery's selectors, and names that start with a digit.
import xpath from 'xpath';
import type { SelectorPart } from './selector';

const ESCAPE = String.raw`\\[\da-fA-F]{1,6}\s?|\\[^\n]`;
const NAME = String.raw`(?:--|-?(?:[A-Za-z_\u0080-\uffff]|${ESCAPE}))(?:[\w\u0080-\uffff-]|${ESCAPE})*`;
const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const NUMBER = String.raw`[+-]?\d*\.?\d+`;
const FORMULA = String.raw`\s*(?:odd|even|[+-]?\d*n(?:\s*[+-]\s*\d+)?|[+-]?\d+)\s*`;

const TOKEN = {
  space: /(?:\s|\/\*[^]*?\*\/)*/y,
  type: new RegExp(`${NAME}|\\*`, 'y'),
  idOrClass: new RegExp(`[#.]${NAME}`, 'y'),
  attribute: new RegExp(
    String.raw`\[\s*(?:\*?\|)?${NAME}\s*(?:[~|^$*]?=\s*(?:${NAME}|${STRING})\s*(?:[iIsS]\s*)?)?\]`,
    'y',
  ),
  pseudo: new RegExp(String.raw`:${NAME}\(?`, 'y'),
  combinator: /[>+~]/y,
  comma: /,/y,
  close: /\s*\)/y,
  string: new RegExp(String.raw`\s*(?:${STRING})`, 'y'),
  pattern: new RegExp(String.raw`\s*(?:${STRING})(?:\s*,\s*(?:${STRING}))?`, 'y'),
  number: new RegExp(String.raw`\s*${NUMBER}(?=\s*\))`, 'y'),
  place: /\s*\+?0*[1-9]\d*(?=\s*\))/y,
  formula: new RegExp(FORMULA, 'iy'),
  of: /of\s/iy,
  word: new RegExp(String.raw`\s*${NAME}`, 'y'),
};

const PLAIN_PSEUDO = new Set(
  `active active-view-transition after any-link autofill before checked current default defined disabled empty enabled
  first-child first-letter first-line first-of-type focus focus-visible focus-within fullscreen future host hover
  in-range indeterminate invalid last-child last-of-type link modal only-child only-of-type open optional out-of-range
  past paused picture-in-picture placeholder-shown playing popover-open read-only read-write required root scope target
  user-invalid user-valid valid visible visited`.split(/\s+/),
);
const XPATH_FUNCTIONS = new Set(
  `last position count id local-name namespace-uri name string concat starts-with contains substring-before
  substring-after substring string-length normalize-space translate boolean not true false lang number sum floor ceiling
  round text node comment processing-instruction and or div mod`.split(/\s+/),
);
const ROLE =
  /^\s*[\w-]+\s*(?:\[\s*(?:checked|disabled|expanded|include-hidden|level|name|description|pressed|selected)\b(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/(?:\\.|[^/\\])+\/|[^\]])*\]\s*)*$/;

/** An engine that is not Playwright's own may be one that the suite registers, and is given the benefit of the doubt. */
export function isValidPart({ engine, body }: SelectorPart): boolean {
  const name = engine.replace(/^\*|:light$/g, '');
  if (name === 'css') return isValidCss(body);
  if (name === 'xpath') return isValidXPath(body);
  if (name === 'role') return ROLE.test(body);
  const [, pattern, flags] = name === 'text' ? (/^\/(.+)\/(.*)$/s.exec(body) ?? []) : [];
  return pattern === undefined || parses(() => new RegExp(pattern, flags));
}

function isValidXPath(source: string): boolean {
  const calls = [...source.replace(/"[^"]*"|'[^']*'/g, '""').matchAll(/([A-Za-z][\w-]*)\s*\(/g)];
  const { parse } = xpath as unknown as { parse: (source: string) => unknown };
  return calls.every(([, name = '']) => XPATH_FUNCTIONS.has(name)) && !!source.trim() && parses(() => parse(source));
}

function parses(parse: () => unknown): boolean {
  try {
    return !!parse();
  } catch {
    return false;
  }
}

function isValidCss(source: string): boolean {
  let at = 0;
  const take = (token: RegExp): string | undefined => {
    token.lastIndex = at;
    const [text] = token.exec(source) ?? [];
    at += text?.length ?? 0;
    return text;
  };
  const took = (token: RegExp): boolean => take(token) !== undefined;

  /** Selectors with commas between them. `last` is what may stand after the final comma in their place. */
  const list = (last?: RegExp): 'selectors' | 'last' | undefined => {
    for (;;) {
      if (!complex()) return undefined;
      if (!took(TOKEN.comma)) return 'selectors';
      if (last && took(last)) return 'last';
    }
  };
  const complex = (): boolean => {
    take(TOKEN.space);
    do {
      if (took(TOKEN.combinator)) take(TOKEN.space);
      if (!compound()) return false;
      const gap = take(TOKEN.space);
      if (!gap && !/^$|[,)>+~]/.test(source[at] ?? '')) return false;
    } while (!/^$|[,)]/.test(source[at] ?? ''));
    return true;
  };
  const compound = (): boolean => {
    const start = at;
    take(TOKEN.type);
    for (;;) {
      if (took(TOKEN.idOrClass) || took(TOKEN.attribute)) continue;
      const name = take(TOKEN.pseudo)?.slice(1).toLowerCase();
      if (name === undefined) return at > start;
      const isValid = name.endsWith('(')
        ? argumentsOf(name.slice(0, -1)) && took(TOKEN.close)
        : PLAIN_PSEUDO.has(name) || /^-(webkit|moz)-/.test(name);
      if (!isValid) return false;
    }
  };
  const argumentsOf = (name: string): boolean => {
    if (/^(not|is|where|has|light|host|host-context|-webkit-any)$/.test(name)) return !!list();
    if (/^(above|below|left-of|right-of|near)$/.test(name)) return !!list(TOKEN.number);
    if (name === 'nth-match') return list(TOKEN.place) === 'last';
    if (/^(has-text|text|text-is)$/.test(name)) return took(TOKEN.string);
    if (name === 'text-matches') return took(TOKEN.pattern);
    if (/^nth-(last-)?child$/.test(name)) return took(TOKEN.formula) && (!took(TOKEN.of) || !!list());
    if (/^nth-(last-)?of-type$/.test(name)) return took(TOKEN.formula);
    return /^(lang|dir|state)$/.test(name) && took(TOKEN.word);
  };
  return !!list() && at === source.length;
}
