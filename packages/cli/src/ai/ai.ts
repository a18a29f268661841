import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import type { Decision } from '@pw-heal/strategies/diagnose/decide';
import type { Folder } from '../project';
import type { ProviderName } from './endpoint';

export interface AiOptions {
  /** `--ai` or `--no-ai`. Left out, the settings decide. */
  ai?: boolean;
  /** Collect the requests instead of sending them. */
  preview?: boolean;
  /** Whether a person can be asked for consent. */
  interactive: boolean;
  signal?: AbortSignal;
  notify: Notify;
}

export interface Preview {
  provider: ProviderName;
  model: string;
  /** Its JSON is the request's body. */
  body: object;
}

export interface AiStrategy {
  /** The same decision, unless the other strategies are unsure and the model picks an element. Trouble is a notice. */
  reconsider(decision: Decision, threshold: number): Promise<Decision>;
  /** In preview mode, each request that would have been sent so far. */
  previews(): Preview[];
}

/** Undefined when AI is off, or cannot be used, in which case `notify` hears why. Limits last as long as the result. */
export async function openAi(project: Folder, options: AiOptions): Promise<AiStrategy | undefined> {
  if (!(options.ai ?? (options.preview || project.settings.ai.enabled))) return undefined;
  const { createStrategy } = await import('./strategy');
  try {
    return await createStrategy(project, options);
  } catch (error) {
    if (!(error instanceof KnownError) || error.code === 'INTERRUPTED') throw error;
    options.notify(`AI is off, and nothing was sent. ${error.message} ${error.cure} [${error.code}]`);
    return undefined;
  }
}
