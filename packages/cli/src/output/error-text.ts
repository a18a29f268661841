import type { KnownError } from '@pw-heal/reporter/error';
import { printableLines } from './printable';

/** The cause with its code, and then the cure, ending in a newline. */
export function formatError({ code, message, cure }: KnownError): string {
  return `${printableLines(`pw-heal: ${message} [${code}]\n${cure}`).join('\n')}\n`;
}
