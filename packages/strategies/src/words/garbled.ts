// Text that was meant for a programmer, and has reached a reader.

/** Never what anyone meant to show. */
const FAULTS: [pattern: RegExp, what: string][] = [
  [/\[object \w+\]|\bInvalid Date\b|(?<![\p{L}_-])(?:undefined|null|NaN)(?![\p{Ll}_-]{3})/u, 'a missing value'],
  [
    /\{\{[^{}]*\}\}|[$%#]?\{\s*[\w.$]+\s*(?:,[^}]*)?\}|<%.*%>|(?<![\d%])%(?:\d+\$|\(\w+\))?[sd@](?![\p{L}\d])|\[\[\w+\]\]/u,
    'an unfilled placeholder',
  ],
  [
    /__[A-Za-z]\w*__|(?<![\p{L}\d])%[A-Za-z_]{3,}%|(?<=^|\s):[a-z_]{3,}(?=$|[\s.,!?])|<\/\d>/u,
    'an unfilled placeholder',
  ],
  [
    /translation[ _]missing|missing[ _]translation|\[missing .*\]|\?{2,3}[\w.-]+\?{2,3}|\$t\(/i,
    'a missing translation',
  ],
  // UTF-8 read as Windows-1252: a lead byte, then as many continuation bytes as it calls for.
  [
    /\uFFFD|[ÂÃÄÅÎÏÐÑ×ØÙ][\u0080-\u00bfŒœŠšŸŽžƒˆ˜–—‘’‚“”„†‡•…‰‹›€™]|[à-ð][\u0080-\u00bfŒœŠšŸŽžƒˆ˜–—‘’‚“”„†‡•…‰‹›€™]{2}|\p{Ll}Ã(?: |$)/u,
    'text in the wrong encoding',
  ],
  [
    /&(?:[a-zA-Z]{2,8}|#x?[\da-fA-F]{2,6});|\\u[\da-fA-F]{4}|\p{L}\?{1,2}\p{Ll}{2}|^\?{3,}(?: \?+)*$/u,
    'text in the wrong encoding',
  ],
];
// Real words that have the shape of a fault: German's "null", and a capital before a closing quote or an ellipsis.
const INNOCENT = /\S*(?:\/\/|\?\w+=)\S*|\p{Lu}{2}[…’”»]|[à-ð][\u00a0…][»”“…]|\bnull(?:e|en|s|ify)\b/gu;

const JOINED = /^[A-Za-z][A-Za-z\d-]+(?:(?:[._/]|::?|__)[A-Za-z][A-Za-z\d-]*)+$/;
// Files, hosts, products and pairs of words are spelled with dots and slashes too.
const FILE_OR_HOST =
  /\.(?:com|org|net|io|dev|app|ai|co|de|fr|uk|eu|test|js|ts|pdf|csv|txt|md|json|xml|ya?ml|zip|gz|png|jpe?g|svg|gif|html?|css|xlsx?|docx?|mp[34])$/i;
const ALTERNATIVES = /^[^/._:]+\/[^/._:]+$|^\p{Lu}\p{Ll}+(?:\/\p{Lu}\p{Ll}+)+$/u;
const CAMEL_OR_KEBAB = /^[a-z]{2,}(?:(?:[A-Z][a-z]+\d*)+|(?:-[a-z]{2,}\d*)+)$/;
const PASCAL = /^(?:[A-Z][a-z]+){2,}$/;

/** What is wrong with the text, whatever it said before. `known` is text in which the same would be no news. */
export function faultIn(text: string, known: string[]): string | undefined {
  const has = (pattern: RegExp, one: string): boolean => pattern.test(one.replace(INNOCENT, ' '));
  return FAULTS.find(([pattern]) => has(pattern, text) && !known.some((one) => has(pattern, one)))?.[1];
}

/** Whether words for people have given way to an identifier: `team.add`, `ADD_TEAM`, `addTeam`, `add-team`. */
export function hasBecomeKey(before: string[], text: string): boolean {
  if (!before.length || before.some((old) => old.includes(text) || keysIn(old).length > 0)) return false;
  // Beside the whole of the old label, it is the name of an icon.
  if (keysIn(text).length) return !text.includes(' ') || !before.some((old) => text.includes(old));
  if (CAMEL_OR_KEBAB.test(text)) return before.every((old) => !CAMEL_OR_KEBAB.test(old) && old.toLowerCase() !== text);
  // Brands are spelled this way, but seldom with three humps, and not by closing up a label.
  const isClosedUp = before.some(
    (old) => old.includes(' ') && old.replaceAll(' ', '').toLowerCase() === text.toLowerCase(),
  );
  return PASCAL.test(text) && (isClosedUp || /(?:[A-Z].*){3}/.test(text));
}

function keysIn(text: string): string[] {
  return text
    .split(/\s+/)
    .map((token) => token.replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, ''))
    .filter((token) => JOINED.test(token) && !FILE_OR_HOST.test(token) && !ALTERNATIVES.test(token));
}
