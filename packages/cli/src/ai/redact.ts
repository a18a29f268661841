// Takes secrets and personal data out of text. Taking too much costs a repair at worst, so doubt goes that way.
import { looksRandom } from '@pw-heal/reporter/privacy/urls';
import { literalReplacer } from './literals';

export type Redact = (text: string) => string;

export const REDACTED = '‹redacted›';

const SECRET_NAME = 'pass(?:word|wd|code|phrase)|pwd|secret|token|api[ _-]?key|session[ _-]?id|otp|pin|cvv|cvc';
const SECRET_VARIABLE = /PASS(?!ED)|_PWD|SECRET|TOKEN|CREDENTIAL|(^|_)(API|ACCESS|PRIVATE)?KEY($|_)/i;
const SHORTEST_VARIABLE = 6;
// From this length a value is hidden inside longer words too.
const DISTINCTIVE = 8;

/** In order: a wide shape comes before the narrow ones that would take only a part of it. */
const SHAPES: [RegExp, string][] = [
  [/-----BEGIN [A-Z ]+-----[^]*?(?:-----END [A-Z ]+-----|$)/g, '‹token›'],
  [/(?<=:\/\/)[^\s/]+@/g, ''],
  [/[?#&][\w.%[\]-]{1,100}=[^\s"'\]]*|(?<=\/[\w.-]{0,100})\?[^\s"'\]]+/g, '?‹query›'],
  [/[\p{L}\p{N}._%+'-]{1,64}(?:@|%40)[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)*/gu, '‹email›'],
  [/(?<=(?:\[|@)value\s*[*^$~|]?=\s*)(?:"[^"]*"|'[^']*'|[^\]\s]+)/g, REDACTED],
  [
    new RegExp(`(?<=(?:${SECRET_NAME})["']?(?: is:? |\\s{0,3}[:=]\\s{0,3}))(?:"[^"]*"|'[^']*'|[^\\s"']\\S*)`, 'gi'),
    REDACTED,
  ],
  [/\bBearer\s+\S{8,}|\bBasic\s+(?=\S*[\d=]|\S+[A-Z])[\w+/=]{8,}/g, '‹token›'],
  [/\beyJ[\w-]{6,}(?:\.[\w-]*){0,4}/g, '‹token›'],
  [/\b(?:[spr]k[-_]|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|npm_|hf_|whsec_|AKIA|ASIA|AIza)[\w-]{8,}/g, '‹token›'],
  [/\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi, '‹token›'],
  [/\b[A-Z]{2}\d{2}(?: ?[A-Z\d]{4}){3,7}(?: ?[A-Z\d]{1,3})?\b/g, '‹number›'],
];

const LONG_WORD = /[\w+=-]{16,}/g;
// Cards, phones and identity numbers, however they are grouped.
const LONG_NUMBER = /[+(]{0,2}\p{Nd}(?:[\s().\p{Pd}/]{0,3}\p{Nd}){6,}/gu;
const DATE = /^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})$/;

/** `literals` are values known to be private; `patterns` are the user's regular expressions. */
export function createRedactor(literals: string[], patterns: string[]): Redact {
  const known = [...literals, ...secretsInEnvironment()].map((value) => plain(value).trim());
  const hideLong = literalReplacer(
    known.filter(({ length }) => length >= DISTINCTIVE),
    REDACTED,
    'parts',
  );
  const hideShort = literalReplacer(
    known.filter(({ length }) => length < DISTINCTIVE),
    REDACTED,
    'words',
  );
  const own = patterns.map((source) => new RegExp(source, 'gi'));
  return (text) => {
    if (!text.trim()) return text;
    let result = plain(text);
    for (const pattern of own) result = result.replace(pattern, (match) => match && REDACTED);
    result = hideLong(result);
    for (const [shape, mark] of SHAPES) result = result.replace(shape, mark);
    result = result
      .replace(LONG_WORD, (word) => (looksRandom(word) ? '‹token›' : word))
      .replace(LONG_NUMBER, (number) => (DATE.test(number) ? number : '‹number›'));
    // Last, since a short value inside an address or a number would hide that shape from the rules above.
    return hideShort(result);
  };
}

/** Invisible characters would split a secret, and can carry instructions that a preview does not show. */
function plain(text: string): string {
  return text.replace(/\p{Cf}/gu, '').replace(/[\s\p{Cc}]+/gu, ' ');
}

function secretsInEnvironment(): string[] {
  return Object.entries(process.env).flatMap(([name, value = '']) =>
    SECRET_VARIABLE.test(name) && value.length >= SHORTEST_VARIABLE ? value : [],
  );
}
