// Controls (and so every ANSI escape), line separators, and the marks that reorder text.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

// GitHub's runner obeys `::command` after any indentation, and the older `##[command]` anywhere in a line.
const COMMAND_START = /(?<=^\s*):(?=:)/g;
const OLD_COMMAND = /(?<=#)#(?=\[)/g;

/** One line that is safe for a terminal or a CI log. What is unsafe is shown as an escape, so nothing is hidden. */
export function printable(text: string): string {
  return text
    .replaceAll('\t', '  ')
    .replace(UNSAFE, escapeCharacter)
    .replace(COMMAND_START, escapeCharacter)
    .replace(OLD_COMMAND, escapeCharacter);
}

export function printableLines(text: string): string[] {
  return text.split(/\r?\n/).map(printable);
}

/** Indented JSON that parses to the same value, and is as safe to print as `printable` text. */
export function printableJson(value: object): string {
  // JSON has escaped the ASCII controls already, and starts no line with a colon. Going line by line is slow on megabytes.
  return JSON.stringify(value, null, 2)
    .replace(/[\x7f-\x9f\p{Bidi_Control}\u2028\u2029]/gu, escapeCharacter)
    .replaceAll('##[', `#${escapeCharacter('#')}[`);
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
