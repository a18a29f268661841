import type Anthropic from '@anthropic-ai/sdk';
import { z } from 'zod';
import type { Provider, Reply } from './provider';

const tokens = z.int().min(0);
const message = z.object({
  content: z.array(z.object({ type: z.string(), text: z.string().optional() })),
  stop_reason: z.string().nullish(),
  usage: z.object({ input_tokens: tokens, output_tokens: tokens }).optional().catch(undefined),
});

const ENDINGS = new Map<string, Reply['ending']>([
  ['end_turn', 'complete'],
  ['stop_sequence', 'complete'],
  ['refusal', 'refused'],
  ['max_tokens', 'truncated'],
  ['model_context_window_exceeded', 'truncated'],
] satisfies [Anthropic.StopReason, Reply['ending']][]);

export const anthropic: Provider<Anthropic.MessageCreateParamsNonStreaming> = {
  bodyOf: ({ model }, { system, user, schema, maxTokens }) => ({
    model,
    max_tokens: maxTokens,
    ...(system && { system }),
    messages: [{ role: 'user', content: user }],
    ...(schema && { output_config: { format: { type: 'json_schema', schema } } }),
  }),

  async send(body, { baseUrl, key, fetch, signal, timeout }) {
    const { Anthropic: Client } = await import('@anthropic-ai/sdk');
    // Whatever is left out here, the SDK looks for in the environment and in the user's profile.
    const client = new Client({
      apiKey: key,
      authToken: null,
      webhookKey: null,
      baseURL: baseUrl,
      logLevel: 'off',
      openTelemetry: false,
      maxRetries: 0,
      timeout,
      fetch,
    });
    return client.messages.create(body, { signal });
  },

  read(response) {
    const { data } = message.safeParse(response);
    return (
      data && {
        text: data.content.flatMap(({ type, text = '' }) => (type === 'text' ? text : [])).join(''),
        ending: ENDINGS.get(data.stop_reason ?? 'end_turn') ?? 'unfinished',
        usage: data.usage && { input: data.usage.input_tokens, output: data.usage.output_tokens },
      }
    );
  },
};
