import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import type { CommonOptions } from '../types';
import { printable } from '../output/printable';
import { openFolder } from '../project';
import { requireConsent } from './consent';
import { chooseEndpoint, PROVIDERS, readKey, type ProviderName } from './endpoint';
import { appendAudit } from './records';
import { createRedactor } from './redact';
import { request } from './request';

export interface CredentialsResult {
  version: 1;
  ok: true;
  provider: ProviderName;
  model: string;
  baseUrl: string;
  keyVariable: string;
}

/** Listing models is free, but shows neither that the account has credit nor that the key may use the model. */
const GREETING = 'Hi';
/** OpenAI's reasoning models reject a limit that leaves them no room at all. */
const FEWEST_TOKENS = { anthropic: 1, openai: 16 };
const LONGEST_DETAIL = 300;

/** Throws what is wrong. It works outside a project too. */
export async function checkCredentials(
  options: CommonOptions & { interactive: boolean; notify: Notify },
): Promise<CredentialsResult> {
  const { root, configFile, settings: all } = openFolder(options);
  const settings = all.ai;
  const endpoint = chooseEndpoint(settings);
  const { provider, model, baseUrl } = endpoint;
  const key = readKey(endpoint, settings);
  // No page text is sent, so the command is consent enough, except to an address that the repository chose.
  if (endpoint.isFromRepository) await requireConsent(root, endpoint, options);

  const prompt = { user: GREETING, maxTokens: FEWEST_TOKENS[provider] };
  const { result, entry } = await request({ endpoint, key, settings, signal: options.signal }, prompt);
  if (configFile) appendAudit(root, entry, options.notify);
  if (!('error' in result))
    return { version: 1, ok: true, provider, model, baseUrl, keyVariable: PROVIDERS[provider].keyVariable };
  const { error, detail } = result;
  if (error.code !== 'AI_REJECTED' || !detail) throw error;
  const said = printable(createRedactor([key], [])(detail).slice(0, LONGEST_DETAIL));
  throw new KnownError(error.code, `${error.message} It said: ${said}`, 'Check the key, ai.model and the base URL.');
}
