// Addresses carry credentials: in their query, before their host, and as a part of their path.
import { TYPED_MARK } from '@pw-heal/strategies/snapshot/snapshot';

const SECRET_NAME =
  /token|secret|pass|pwd|key|sig|auth|session|sid$|csrf|xsrf|jwt|code|otp|nonce|ticket|invite|credential|hash|mail/i;
const SECRET_ATTRIBUTE = /token|secret|password|csrf|xsrf|signature|api-?key|access-?key|session/;
// A mask is given many texts at once, with NUL between them, and no match may reach across that.
const PARAMETER = /(?<=[?&#;]([\w.%[\]-]{1,60})=)[^&#;\s"'<>\0]+/g;
const CREDENTIALS = /(?<=:\/\/)[^\s/@\0]+(?=@)/g;
const SEGMENT = /(?<=[/#])[\w=~+-]{12,}/g;
const KNOWN_SHAPE =
  /\beyJ[\w-]{6,}(?:\.[\w-]*){0,4}|\b(?:[spr]k_(?:live|test)_|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|whsec_|AKIA|AIza)[\w-]{8,}/g;

/** Hides what may be a token, and keeps what says where a link leads: `?tab=orders`, `/orders/1002`. */
export function hideTokens(text: string, locatorCode: string): string {
  const hide = (value: string): string => (locatorCode.includes(value) ? value : TYPED_MARK);
  return text
    .replace(KNOWN_SHAPE, hide)
    .replace(CREDENTIALS, hide)
    .replace(PARAMETER, (value, name: string) => (SECRET_NAME.test(name) || !isPlain(value) ? hide(value) : value))
    .replace(SEGMENT, (segment) => (looksRandom(segment) ? hide(segment) : segment));
}

export function holdsSecret(attribute: string, value: string): boolean {
  return SECRET_ATTRIBUTE.test(attribute) && !isPlain(value);
}

/** Words, short numbers and dates, alone or in a path. */
function isPlain(value: string): boolean {
  const parts = value.split(/%2[0CF]|[-_.,:/+ ]/i);
  return parts.every((part) => /^(\p{L}{0,20}\d{0,2}|\d{1,7})$/u.test(part) && !(part.length > 7 && looksRandom(part)));
}

/** `shipping-address-line-2` and `confirmOrderButton` are names. A token changes between letters, digits and cases. */
export function looksRandom(word: string): boolean {
  const digitEdges = word.match(/[a-z](?=\d)|\d(?=[a-z])/gi)?.length ?? 0;
  const humps = word.match(/[a-z][A-Z]/g)?.length ?? 0;
  return digitEdges >= 3 || humps > word.length / 5 || /[a-z\d]{32}/i.test(word);
}

/** An address without its credentials and the values of its query. */
export function bareUrl(url: string): string {
  if (url.startsWith('data:')) return 'data:';
  return url.replace(/\/\/[^/@]*@/, '//').replace(/([?&#;][^=&#]*=)[^&#]*/g, '$1');
}

/** A message with every address in it made bare. */
export function withBareUrls(message: string): string {
  return message.replace(/\b(https?|wss?):\/\/[^\s"']+/g, bareUrl);
}
