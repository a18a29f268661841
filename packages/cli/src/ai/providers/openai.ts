// Chat Completions, because that is the API which Ollama, Gemini and others copy.
import type OpenAI from 'openai';
import { z } from 'zod';
import type { Provider, Reply } from './provider';

const tokens = z.int().min(0);
const completion = z.object({
  choices: z.array(
    z.object({
      message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }).optional(),
      finish_reason: z.string().nullish(),
    }),
  ),
  usage: z
    .object({ prompt_tokens: tokens, completion_tokens: tokens, total_tokens: tokens.default(0) })
    .optional()
    .catch(undefined),
});

/** Compatible servers have words of their own: Gemini's are like "content_filter: RECITATION". */
const ENDINGS: [RegExp, Reply['ending']][] = [
  [/^(stop|stop_sequence|end_turn|eos|eos_token)$/i, 'complete'],
  [/^(length|model_length|max_tokens)$/i, 'truncated'],
  [/^content_filter/i, 'refused'],
];

export const openai: Provider<OpenAI.ChatCompletionCreateParamsNonStreaming> = {
  bodyOf: ({ model, baseUrl }, { system, user, schema, maxTokens }) => ({
    model,
    // OpenAI's reasoning models reject the older name, and Ollama knows no other.
    ...(new URL(baseUrl).hostname.endsWith('api.openai.com') || /^(gpt-[5-9]|o\d)/.test(model)
      ? { max_completion_tokens: maxTokens }
      : { max_tokens: maxTokens }),
    messages: [...(system ? [{ role: 'system' as const, content: system }] : []), { role: 'user', content: user }],
    ...(schema && { response_format: { type: 'json_schema', json_schema: { name: 'answer', strict: true, schema } } }),
  }),

  async send(body, { baseUrl, key, fetch, signal, timeout }) {
    const { OpenAI: Client } = await import('openai');
    // Whatever is left out here, the SDK looks for in the environment.
    const client = new Client({
      apiKey: key,
      adminAPIKey: null,
      organization: null,
      project: null,
      webhookSecret: null,
      baseURL: baseUrl,
      logLevel: 'off',
      maxRetries: 0,
      timeout,
      fetch,
    });
    return client.chat.completions.create(body, { signal });
  },

  read(response) {
    const { choices: [choice] = [], usage } = completion.safeParse(response).data ?? {};
    if (!choice) return undefined;
    const [, ending = 'unfinished'] = ENDINGS.find(([reason]) => reason.test(choice.finish_reason || 'stop')) ?? [];
    return {
      text: choice.message?.content ?? '',
      ending: choice.message?.refusal ? 'refused' : ending,
      // Some compatible servers count thinking in the total alone.
      usage: usage && {
        input: usage.prompt_tokens,
        output: Math.max(usage.completion_tokens, usage.total_tokens - usage.prompt_tokens),
      },
    };
  },
};
