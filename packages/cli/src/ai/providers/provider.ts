import type { Endpoint } from '../endpoint';

export interface Prompt {
  system?: string;
  user: string;
  /** The JSON Schema of the answer. */
  schema?: Record<string, unknown>;
  maxTokens: number;
}

/** In tokens. */
export interface Usage {
  input: number;
  output: number;
}

export interface Reply {
  text: string;
  /** A reason to stop that is not known to mean one of the first three is `unfinished`. */
  ending: 'complete' | 'truncated' | 'refused' | 'unfinished';
  usage: Usage | undefined;
}

export interface Connection {
  baseUrl: string;
  key: string;
  fetch: typeof fetch;
  signal: AbortSignal;
  timeout: number;
}

/** One wire format. Only `send` loads an SDK. */
export interface Provider<Body extends object = object> {
  bodyOf(endpoint: Endpoint, prompt: Prompt): Body;
  send(body: Body, connection: Connection): Promise<unknown>;
  /** Undefined when the response is not in this format. */
  read(response: unknown): Reply | undefined;
}
