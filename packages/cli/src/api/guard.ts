// What the API promises of every call: its options are checked, and it rejects with nothing but a HealError.
import { KnownError } from '@pw-heal/reporter/error';
import { interrupted } from '../run/trouble';
import { assertOptions, type OptionKinds } from './options';
import type { CommonOptions, ProgressEvent } from './types';

export async function guarded<Options extends CommonOptions, Result>(
  options: Options,
  kinds: OptionKinds<Options>,
  work: (options: Options) => Promise<Result>,
): Promise<Result> {
  assertOptions(options, kinds);
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let listenerError: KnownError | undefined;
  // Most events come from a timer, where a throw would end the caller's process and leave Playwright running.
  const onProgress = (event: ProgressEvent): void => {
    try {
      options.onProgress?.(event);
    } catch (error) {
      listenerError ??= wrap('USAGE', `onProgress threw: ${messageOf(error)}`, 'Catch the error inside it.', error);
      abort();
    }
  };
  options.signal?.addEventListener('abort', abort);
  try {
    if (options.signal?.aborted) throw interrupted();
    return await work({ ...options, signal: controller.signal, onProgress });
  } catch (error) {
    throw (
      listenerError ??
      (controller.signal.aborted && !(error instanceof KnownError) ? interrupted() : toHealError(error))
    );
  } finally {
    options.signal?.removeEventListener('abort', abort);
  }
}

export function toHealError(error: unknown): KnownError {
  if (error instanceof KnownError) return error;
  const detail = (process.env.PW_HEAL_DEBUG && error instanceof Error && error.stack) || messageOf(error);
  const cure = 'This is a fault in pw-heal. Run again with PW_HEAL_DEBUG=1 and report the output.';
  return wrap('INTERNAL', detail, cure, error);
}

function wrap(code: string, message: string, cure: string, cause: unknown): KnownError {
  return Object.assign(new KnownError(code, message, cure), { cause });
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
