// Finds known private values in text. A selector can hide thousands, which is too many for one regular expression.

/** Anything shorter is as likely to be the app's own text. */
const SHORTEST = 3;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const TOKEN_CHARACTER = /[\w.@+-]/;

/**
 * Replaces each value with `mark`, whatever its case. As `words`, only where it stands alone. Otherwise anywhere, and
 * with the rest of the word, so that no part of an address or a token that holds the value is left behind.
 */
export function literalReplacer(values: string[], mark: string, as: 'words' | 'parts'): (text: string) => string {
  const known = new Set(values.filter(({ length }) => length >= SHORTEST).map(fold));
  const lengthsByStart = new Map<string, Set<number>>();
  for (const value of [...known].sort((a, b) => b.length - a.length)) {
    const start = value.slice(0, SHORTEST);
    lengthsByStart.set(start, (lengthsByStart.get(start) ?? new Set<number>()).add(value.length));
  }

  return (text) => {
    if (!known.size) return text;
    const folded = fold(text);
    const isAt = (start: number, length: number): boolean =>
      known.has(folded.slice(start, start + length)) &&
      (as === 'parts' || !WORD_CHARACTER.test(text.charAt(start - 1) + text.charAt(start + length)));
    let [result, copied] = ['', 0];
    for (let at = 0; at < text.length; at++) {
      const lengths = lengthsByStart.get(folded.slice(at, at + SHORTEST));
      const length = lengths && [...lengths].find((one) => isAt(at, one));
      if (!length) continue;
      let [start, end] = [at, at + length];
      while (as === 'parts' && start > copied && TOKEN_CHARACTER.test(text.charAt(start - 1))) start--;
      while (as === 'parts' && TOKEN_CHARACTER.test(text.charAt(end))) end++;
      // Values may overlap, so the search goes on inside a match.
      if (start >= copied) result += text.slice(copied, start) + mark;
      copied = Math.max(copied, end);
    }
    return result + text.slice(copied);
  };
}

/** Lower case of the same length: only the Turkish İ grows. */
function fold(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase();
}
