// A loopback server that speaks both providers' wire formats. Its replies are typed by the providers' own SDKs.
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import type Anthropic from '@anthropic-ai/sdk';
import type OpenAI from 'openai';
import { cleanUpLater } from './cleanup';

export interface ProviderRequest {
  path: string;
  headers: http.IncomingHttpHeaders;
  raw: string;
  body: any;
  /** The user message, parsed; undefined when it is not JSON. */
  question: any;
}

export interface ProviderReply {
  /** What the model says. */
  text?: string;
  ending?: 'refused' | 'truncated';
  /** The provider's own word for why the model stopped, in place of the one for `ending`. */
  stopReason?: string;
  /** From 400 up, the body is the provider's error object with `text` as its message. */
  status?: number;
  headers?: Record<string, string>;
  /** Replaces the whole body. */
  raw?: string;
  /** Never answers, or never finishes the body. */
  stall?: 'headers' | 'body';
}

export type Responder = (request: ProviderRequest) => ProviderReply;

export interface FakeProvider {
  url: string;
  requests: ProviderRequest[];
  /** Both base URLs, so that nothing can reach a real provider. Add a key and consent as the test needs. */
  env: { ANTHROPIC_BASE_URL: string; OPENAI_BASE_URL: string };
  answer(responder: Responder): void;
  close(): Promise<void>;
}

export const USAGE = { input: 500, output: 20 };

/** A model that picks the candidate with this text or name, and says "none" if there is none. */
export function picks(wanted: string, sure = true): Responder {
  return ({ question }) => {
    const found = question?.candidates.find((one: any) => [...(one.text ?? []), ...(one.names ?? [])].includes(wanted));
    return { text: JSON.stringify({ choice: found?.id ?? 'none', sure }) };
  };
}

export async function startProvider(responder: Responder = picks('')): Promise<FakeProvider> {
  const requests: ProviderRequest[] = [];
  const server = http.createServer(async (incoming, response) => {
    const raw = await readText(incoming);
    const body = parse(raw);
    const request = {
      path: incoming.url!,
      headers: incoming.headers,
      raw,
      body,
      question: parse(body?.messages?.at(-1).content),
    };
    requests.push(request);
    const format = FORMATS[request.path];
    const reply: ProviderReply = format ? responder(request) : { status: 404, raw: '' };
    if (reply.stall === 'headers') return;
    response.writeHead(reply.status ?? 200, { 'content-type': 'application/json', ...reply.headers });
    if (reply.stall) response.write('{');
    else response.end(reply.raw ?? JSON.stringify(format!(body.model, reply)));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections());
  cleanUpLater(close);
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const env = { ANTHROPIC_BASE_URL: url, OPENAI_BASE_URL: `${url}/v1` };
  return { url, requests, env, answer: (next) => void (responder = next), close };
}

const FORMATS: Record<string, (model: string, reply: ProviderReply) => object> = {
  '/v1/messages'(model, { text = '', ending, stopReason, status = 200 }) {
    if (status >= 400) {
      const type = status === 401 ? 'authentication_error' : status === 429 ? 'rate_limit_error' : 'api_error';
      return { type: 'error', error: { type, message: text }, request_id: 'req_1' } satisfies Anthropic.ErrorResponse;
    }
    return {
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      model,
      content: [
        { type: 'thinking', thinking: '', signature: 'c2ln' },
        { type: 'text', text, citations: null },
      ],
      stop_reason: (stopReason as never) ?? (ending === 'refused' ? 'refusal' : ending ? 'max_tokens' : 'end_turn'),
      stop_sequence: null,
      usage: { input_tokens: USAGE.input, output_tokens: USAGE.output },
    } satisfies Partial<Omit<Anthropic.Message, 'usage'>> & { usage: Partial<Anthropic.Usage> };
  },

  '/v1/chat/completions'(model, { text = '', ending, stopReason, status = 200 }) {
    if (status >= 400)
      return { error: { message: text, type: 'api_error', param: null, code: null } satisfies OpenAI.ErrorObject };
    const isRefused = ending === 'refused';
    return {
      id: 'chatcmpl-1',
      object: 'chat.completion',
      created: 1,
      model,
      choices: [
        {
          index: 0,
          message: { role: 'assistant', content: isRefused ? null : text, refusal: isRefused ? text || 'No.' : null },
          finish_reason: (stopReason as never) ?? (ending === 'truncated' ? 'length' : 'stop'),
          logprobs: null,
        },
      ],
      usage: { prompt_tokens: USAGE.input, completion_tokens: USAGE.output, total_tokens: USAGE.input + USAGE.output },
    } satisfies OpenAI.ChatCompletion;
  },
};

function parse(text: string): any {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
