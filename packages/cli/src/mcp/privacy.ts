import { createRedactor, type Redact } from '../ai/redact';
import type { Project } from '../project';

/** For text whose page is not at hand, so that `ai.redact.selectors` cannot be matched. */
export function redactorFor({ settings }: Project): Redact {
  return createRedactor([], settings.ai.redact.patterns);
}
