// Reads an error response. The SDKs' errors will not do: OpenAI's drops any body that is not in its own shape.
import { z } from 'zod';

export interface Rejection {
  status: number;
  /** Every name that the server gives the cause. */
  codes: string[];
  /** The server's own words: untrusted. */
  message: string;
  /** How many milliseconds the server asks for before another try. Infinity when it says not to try again. */
  wait: number | undefined;
}

const text = z.string().optional().catch(undefined);
/** Anthropic gives one object, and Google a list of its standard details. */
const detail = z.object({
  error_code: text,
  reason: text,
  retryDelay: text,
  violations: z.array(z.object({ quotaId: text })).catch([]),
});
const fault = z.object({
  message: text,
  code: text,
  type: text,
  status: text,
  details: z.preprocess((details) => [details].flat(), z.array(detail)).catch([]),
});
const envelope = z.union([z.object({ error: fault }).transform(({ error }) => error), fault]);

export function readRejection({ status, headers }: Response, body: string): Rejection {
  // Gemini wraps its error in a list.
  const {
    message = body,
    code,
    type,
    status: name,
    details = [],
  } = envelope.safeParse([parse(body)].flat()[0]).data ?? {};
  const exact = details.flatMap(({ error_code, reason, violations }) => [
    error_code,
    reason,
    ...violations.map(({ quotaId }) => quotaId),
  ]);
  return {
    status,
    codes: [...exact, code, type, name].filter((one) => one !== undefined),
    message,
    wait: readWait(headers, details.find(({ retryDelay }) => retryDelay)?.retryDelay),
  };
}

function readWait(headers: Headers, retryDelay = ''): number | undefined {
  if (headers.get('x-should-retry') === 'false') return Infinity;
  const after = headers.get('retry-after') ?? '';
  const wait = [
    parseFloat(headers.get('retry-after-ms') ?? ''),
    parseFloat(after) * 1000,
    Date.parse(after) - Date.now(),
    parseFloat(retryDelay) * 1000,
  ].find(Number.isFinite);
  return wait && Math.max(0, wait);
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
