import { createRedactor, type Redact } from '../ai/redact';
import type { Project } from '../project';

/** For text whose page is not at hand, so that `ai.redact.selectors` cannot be matched. */
export function redactorFor({ settings }: Project): Redact {
  return createRedactor([], settings.ai.redact.patterns);
}

/** For pw-heal's own sentences, where `"Password" is ruled out` would read as a password being given away. */
export function redactProse(sentence: string, redact: Redact): string {
  return sentence
    .split(/(?<=") is (?=ruled out|close|hidden|disabled)/)
    .map(redact)
    .join(' is ');
}
