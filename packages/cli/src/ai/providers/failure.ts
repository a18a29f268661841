// Says why a request failed in pw-heal's own words, since a server's may quote the key or the page.
import { KnownError } from '@pw-heal/reporter/error';
import { PROVIDERS, WORKSPACE_VARIABLE, type Endpoint } from '../endpoint';
import type { Rejection } from './rejection';

export interface Failure {
  error: KnownError;
  /** The server cannot have charged for it. */
  isFree: boolean;
  /** In how many milliseconds a second try is worth making. */
  retryIn?: number;
  /** The server's own words: untrusted. */
  detail?: string;
}

interface ConnectionError {
  code?: unknown;
  cause?: ConnectionError;
}

/** The first that fits explains a rejection. */
interface Cause {
  code: string;
  statuses?: RegExp;
  /** Fits one of the rejection's codes. */
  named?: RegExp;
  /** Fits its message, for the causes that have no code. */
  worded?: RegExp;
  what: string;
  cure: string;
}

const RETRY_MS = { usual: 500, longest: 5000 };
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH)$|CERT/;

export function explainRejection({ status, codes, message, wait }: Rejection, endpoint: Endpoint): Failure {
  const fits = ({ statuses, named, worded }: Cause): boolean | undefined =>
    statuses?.test(String(status)) || codes.some((name) => named?.test(name)) || worded?.test(message);
  const { code, what, cure } = causesAt(endpoint).find(fits) ?? {
    code: 'AI_REJECTED',
    what: 'rejected the request',
    cure: `Run "pw-heal credentials check", and see that ${endpoint.model} supports structured output.`,
  };
  const retryIn = wait ?? RETRY_MS.usual;
  const mayPass = /^AI_(RATE_LIMITED|UNAVAILABLE)$/.test(code) && retryIn <= RETRY_MS.longest;
  return {
    error: new KnownError(code, `${endpoint.baseUrl} ${what} (HTTP ${status}).`, cure),
    isFree: true,
    retryIn: mayPass ? retryIn : undefined,
    detail: message,
  };
}

export function explainFailure(thrown: unknown, endpoint: Endpoint): Failure {
  if (thrown instanceof SyntaxError) return malformedResponse(endpoint);
  let code = '';
  for (let at = thrown as ConnectionError | undefined; at; at = at.cause)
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

// A status says little: an empty account may be a 400, a 402 or a 429, and Gemini answers a wrong key with a 400.
function causesAt({ provider, model, workspace }: Endpoint): Cause[] {
  const { keyVariable } = PROVIDERS[provider];
  return [
    {
      code: 'AI_REDIRECTED',
      statuses: /^3/,
      what: 'answered with a redirect',
      cure: 'A key never follows one. Give the final address.',
    },
    {
      code: 'AI_NO_WORKSPACE',
      worded: /anthropic-workspace-id|^workspace \S+ not found/i,
      what: workspace ? `rejected the workspace in ${WORKSPACE_VARIABLE}` : "needs to be told the key's workspace",
      cure: `Set ${WORKSPACE_VARIABLE} to the id of a workspace that the key may use. It starts with wrkspc_.`,
    },
    {
      code: 'AI_BAD_KEY',
      statuses: /401/,
      named: /^API_KEY_INVALID$/,
      worded: /pass a valid API key|API key expired/i,
      what: `rejected the key in ${keyVariable}`,
      cure: 'Check it, or make a new one.',
    },
    {
      code: 'AI_NO_CREDIT',
      named: /(spend|usage|billing_hard)_limit_(reached|exceeded)$/,
      worded: /reached your (specified )?(workspace )?API usage limits|spending cap/i,
      what: 'says that the account has reached a limit on its spending',
      cure: "Raise the limit in the provider's console, or wait until it resets.",
    },
    {
      code: 'AI_NO_CREDIT',
      named: /PerDay/,
      what: `says that today's quota for ${model} is used up`,
      cure: 'Raise the quota, or wait until tomorrow.',
    },
    {
      code: 'AI_NO_CREDIT',
      statuses: /402/,
      named: /^(credit_balance_exhausted|insufficient_quota|billing_not_active|billing_error)$/,
      worded: /credit balance|credits are depleted/i,
      what: 'says that the account has no credit left',
      cure: "Check the account's billing.",
    },
    {
      code: 'AI_FORBIDDEN',
      statuses: /403/,
      named: /^(organization_on_hold|unsupported_region|FAILED_PRECONDITION)$/,
      what: `does not let this key use ${model}`,
      cure: "Check the key's permissions and region, and that the account is in good standing.",
    },
    { code: 'AI_NO_MODEL', statuses: /404/, what: `has no model ${model}`, cure: 'Check ai.model and the base URL.' },
    { code: 'AI_RATE_LIMITED', statuses: /429/, what: 'says that the rate limit is reached', cure: 'Try again later.' },
    { code: 'AI_UNAVAILABLE', statuses: /^5|408/, what: 'is failing or overloaded', cure: 'Try again later.' },
  ];
}
