// The SDKs reach the network only through this, so what leaves does not depend on what they find in the environment.
import type { Endpoint } from '../endpoint';
import { readRejection, type Rejection } from './rejection';

/** Far more than any answer. */
const MOST_BYTES = 256 * 1024;

export function guardedFetch(
  { provider, workspace }: Endpoint,
  key: string,
  onRejection: (rejection: Rejection) => void,
): typeof fetch {
  return async (url, init) => {
    // The SDKs add whatever *_CUSTOM_HEADERS holds, which is often another service's credential.
    const headers: Record<string, string> = {
      accept: 'application/json',
      'content-type': 'application/json',
      'user-agent': 'pw-heal',
      ...(provider === 'anthropic'
        ? { 'x-api-key': key, 'anthropic-version': new Headers(init?.headers).get('anthropic-version') ?? '' }
        : { authorization: `Bearer ${key}` }),
      ...(workspace && { 'anthropic-workspace-id': workspace }),
    };
    // On a redirect to another host, fetch drops `authorization`, but keeps `x-api-key` and the body.
    const response = await fetch(url, { ...init, headers, redirect: 'manual' });
    const body = await readStart(response);
    if (!response.ok) onRejection(readRejection(response, body));
    return new Response(body.length ? body : null, { status: response.status, headers: response.headers });
  };
}

/** A body that is too long is cut, and then fails to parse. */
async function readStart({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    if ((size += chunk.length) > MOST_BYTES) break;
  }
  return Buffer.concat(chunks).toString();
}
