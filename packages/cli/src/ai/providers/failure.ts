// Says why a request failed in pw-heal's own words, since a server's may quote the key or the page.
import { KnownError } from '@pw-heal/reporter/error';
import { PROVIDERS, type Endpoint } from '../endpoint';

export interface Failure {
  error: KnownError;
  /** The server cannot have charged for it. */
  isFree: boolean;
  /** In how many milliseconds a second try is worth making. */
  retryIn?: number;
  /** The server's own words: untrusted. */
  detail?: string;
}

/** What the errors of both SDKs have in common. */
interface SdkError {
  status?: number;
  code?: unknown;
  message?: string;
  headers?: Headers;
  cause?: SdkError;
}

const RETRY_MS = { usual: 500, longest: 5000 };
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH)$|CERT/;

export function explainFailure(thrown: unknown, endpoint: Endpoint): Failure {
  const error = thrown as SdkError;
  if (thrown instanceof SyntaxError) return malformedResponse(endpoint);
  if (error.status) {
    const known = explainStatus(error, error.status, endpoint);
    const wait = Number(error.headers?.get('retry-after') ?? NaN) * 1000;
    const mayPass = /^AI_(RATE_LIMITED|UNAVAILABLE)$/.test(known.code) && !(wait > RETRY_MS.longest);
    const retryIn = mayPass ? (wait >= 0 ? wait : RETRY_MS.usual) : undefined;
    return { error: known, isFree: true, retryIn, detail: error.message };
  }
  let code = '';
  for (let at: SdkError | undefined = error; at; at = at.cause)
    if (typeof at.code === 'string' && /^[A-Z_\d]+$/.test(at.code)) code = at.code;
  const cause = `The connection to ${endpoint.baseUrl} failed${code && ` (${code})`}.`;
  return {
    error: new KnownError('AI_UNREACHABLE', cause, 'Check the network and the base URL.'),
    isFree: NEVER_CONNECTED.test(code),
  };
}

export function timedOut({ baseUrl }: Endpoint, timeout: number): Failure {
  const cause = `The request to ${baseUrl} timed out after ${timeout} ms.`;
  return { error: new KnownError('AI_TIMEOUT', cause, 'Try again, or raise ai.timeout.'), isFree: false };
}

export function malformedResponse({ baseUrl, provider }: Endpoint): Failure {
  const cause = `The response from ${baseUrl} was malformed: it is not in the format of the ${provider} API.`;
  return { error: new KnownError('AI_BAD_RESPONSE', cause, 'Check the base URL and ai.provider.'), isFree: false };
}

function explainStatus({ code, message = '' }: SdkError, status: number, endpoint: Endpoint): KnownError {
  const { provider, model, baseUrl } = endpoint;
  const { keyVariable } = PROVIDERS[provider];
  const fail = (name: string, what: string, cure: string): KnownError =>
    new KnownError(name, `${baseUrl} ${what} (HTTP ${status}).`, cure);
  if (status < 400)
    return fail('AI_REDIRECTED', 'answered with a redirect', 'A key never follows one. Give the final address.');
  if (status === 401) return fail('AI_BAD_KEY', `rejected the key in ${keyVariable}`, 'Check it, or make a new one.');
  if (status === 402 || code === 'insufficient_quota' || /credit balance/i.test(message))
    return fail('AI_NO_CREDIT', 'says that the account has no credit left', "Check the account's billing.");
  if (status === 403)
    return fail('AI_FORBIDDEN', `does not let this key use ${model}`, "Check the key's permissions and region.");
  if (status === 404) return fail('AI_NO_MODEL', `has no model ${model}`, 'Check ai.model and the base URL.');
  if (status === 429) return fail('AI_RATE_LIMITED', 'says that the rate limit is reached', 'Try again later.');
  if (status >= 500 || status === 408) return fail('AI_UNAVAILABLE', 'is failing or overloaded', 'Try again later.');
  return fail(
    'AI_REJECTED',
    'rejected the request',
    `Run "pw-heal credentials check", and see that ${model} supports structured output.`,
  );
}
