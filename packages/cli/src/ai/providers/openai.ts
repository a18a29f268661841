// Chat Completions, because that is the API which Ollama, Gemini and others copy.
import type OpenAI from 'openai';
import { z } from 'zod';
import type { Provider } from './provider';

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
    const isRefused = !!choice.message?.refusal || choice.finish_reason === 'content_filter';
    return {
      text: choice.message?.content ?? '',
      ending: isRefused ? 'refused' : choice.finish_reason === 'length' ? 'truncated' : 'complete',
      // Some compatible servers count thinking in the total alone.
      usage: usage && {
        input: usage.prompt_tokens,
        output: Math.max(usage.completion_tokens, usage.total_tokens - usage.prompt_tokens),
      },
    };
  },
};
