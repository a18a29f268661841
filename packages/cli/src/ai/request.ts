// One request to a provider, with its entry for the audit log.
import { KnownError } from '@pw-heal/reporter/error';
import { sha256 } from '@pw-heal/reporter/store/files';
import { ASSUMED_PRICE, costOf, knownPrice } from './budget';
import type { AiSettings, Endpoint, ProviderName } from './endpoint';
import { anthropic } from './providers/anthropic';
import { explainFailure, explainRejection, malformedResponse, timedOut, type Failure } from './providers/failure';
import { guardedFetch } from './providers/fetch';
import { openai } from './providers/openai';
import type { Prompt, Provider, Reply, Usage } from './providers/provider';
import type { Rejection } from './providers/rejection';
import type { AuditEntry } from './records';

export interface Caller {
  endpoint: Endpoint;
  key: string;
  settings: AiSettings;
  signal?: AbortSignal;
}

export interface Exchange {
  result: Reply | Failure;
  used: Usage;
  entry: AuditEntry;
}

const FORMATS: Record<ProviderName, Provider> = { anthropic, openai };
/** What a provider adds of its own: the framing of messages, and its instructions for structured output. */
const FRAMING_TOKENS = 500;

export function bodyOf(endpoint: Endpoint, prompt: Prompt): object {
  return FORMATS[endpoint.provider].bodyOf(endpoint, prompt);
}

/** No token is shorter than a byte. */
export function mostUsage(endpoint: Endpoint, prompt: Prompt): Usage {
  const bytes = Buffer.byteLength(JSON.stringify(bodyOf(endpoint, prompt)));
  return { input: bytes + FRAMING_TOKENS, output: prompt.maxTokens };
}

/** Never rejects. */
export async function request(caller: Caller, prompt: Prompt): Promise<Exchange> {
  const { endpoint, settings } = caller;
  const body = bodyOf(endpoint, prompt);
  const start = new Date();
  const result = await send(caller, body);
  const counted = 'error' in result ? (result.isFree ? { input: 0, output: 0 } : undefined) : result.usage;
  const used = counted ?? mostUsage(endpoint, prompt);
  const price = knownPrice(endpoint.model, settings);
  const entry: AuditEntry = {
    time: start.toISOString(),
    provider: endpoint.provider,
    model: endpoint.model,
    host: new URL(endpoint.baseUrl).host,
    payloadHash: sha256(JSON.stringify(body)),
    inputTokens: used.input,
    outputTokens: used.output,
    cost: Number(costOf(used, price ?? ASSUMED_PRICE).toFixed(8)),
    estimated: !counted || !price,
    durationMs: Date.now() - start.getTime(),
    outcome: 'error' in result ? result.error.code : 'ok',
  };
  return { result, used, entry };
}

async function send({ endpoint, key, settings: { timeout }, signal }: Caller, body: object): Promise<Reply | Failure> {
  const { provider, baseUrl } = endpoint;
  const deadline = AbortSignal.timeout(timeout);
  let rejection: Rejection | undefined;
  try {
    const response = await FORMATS[provider].send(body, {
      baseUrl,
      key,
      fetch: guardedFetch(endpoint, key, (read) => (rejection = read)),
      signal: signal ? AbortSignal.any([signal, deadline]) : deadline,
      // Longer than the deadline, so that there is one way to time out.
      timeout: timeout + 1000,
    });
    return FORMATS[provider].read(response) ?? malformedResponse(endpoint);
  } catch (error) {
    if (signal?.aborted)
      return { error: new KnownError('INTERRUPTED', 'The request was stopped.', 'Run it again.'), isFree: false };
    if (rejection) return explainRejection(rejection, endpoint);
    return deadline.aborted ? timedOut(endpoint, timeout) : explainFailure(error, endpoint);
  }
}
