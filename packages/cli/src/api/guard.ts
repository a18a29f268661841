// What the API promises of every call: its options are checked, and it rejects with nothing but a HealError.
import { KnownError } from '@pw-heal/reporter/error';
import { messageOf, toHealError, withCause } from '../errors';
import { interrupted } from '../run/trouble';
import { assertOptions, type OptionKinds } from './options';
import type { CommonOptions, ProgressEvent } from '../types';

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
      listenerError ??= withCause(
        'USAGE',
        `onProgress threw: ${messageOf(error)}`,
        'Catch the error inside it.',
        error,
      );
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
