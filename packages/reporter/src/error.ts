/** A failure that the user can act on. The message names the cause; commands print it without a stack and exit 2. */
export class KnownError extends Error {
  override readonly name = 'HealError';

  constructor(
    /** Stable, in capitals: `NO_CONFIG`. Each is listed in docs/errors.md. */
    readonly code: string,
    message: string,
    readonly cure: string,
  ) {
    super(message);
  }
}
