import { KnownError } from '@pw-heal/reporter/error';

/** Whatever was thrown, with a code and a cure. What pw-heal did not foresee is `INTERNAL`. */
export function toHealError(error: unknown): KnownError {
  if (error instanceof KnownError) return error;
  const detail = (process.env.PW_HEAL_DEBUG && error instanceof Error && error.stack) || messageOf(error);
  const cure = 'This is a fault in pw-heal. Run again with PW_HEAL_DEBUG=1 and report the output.';
  return withCause('INTERNAL', detail, cure, error);
}

export function withCause(code: string, message: string, cure: string, cause: unknown): KnownError {
  return Object.assign(new KnownError(code, message, cure), { cause });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
