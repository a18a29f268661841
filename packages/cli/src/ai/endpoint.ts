// Which provider, model and address the settings and the environment come to.
import { KnownError } from '@pw-heal/reporter/error';
import type { Settings } from '@pw-heal/reporter/settings/schema';

export type AiSettings = Settings['ai'];

export const PROVIDERS = {
  anthropic: {
    keyVariable: 'ANTHROPIC_API_KEY',
    urlVariable: 'ANTHROPIC_BASE_URL',
    baseUrl: 'https://api.anthropic.com',
    model: 'claude-haiku-5-5',
  },
  openai: {
    keyVariable: 'OPENAI_API_KEY',
    urlVariable: 'OPENAI_BASE_URL',
    baseUrl: 'https://api.openai.com/v1',
    model: 'gpt-5.4-mini',
  },
} as const;

export const WORKSPACE_VARIABLE = 'ANTHROPIC_WORKSPACE_ID';

export type ProviderName = keyof typeof PROVIDERS;

/** Holds no key, so it is safe to print and to store. */
export interface Endpoint {
  provider: ProviderName;
  model: string;
  baseUrl: string;
  /** The settings file chose the address, and anyone who can commit to the repository can write that. */
  isFromRepository: boolean;
  /** An Anthropic key that spans workspaces has to name one in each request. */
  workspace?: string;
}

const NAMES = Object.keys(PROVIDERS) as ProviderName[];
/** Node.js would refuse such a header with a message that quotes it. */
const UNFIT_FOR_HEADER = /[^\x21-\x7e]/;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export function chooseEndpoint(settings: AiSettings): Endpoint {
  const withKey = NAMES.filter((name) => variable(PROVIDERS[name].keyVariable));
  const provider = settings.provider ?? withKey.find(hasPipelineConsent) ?? withKey[0] ?? 'anthropic';
  const { urlVariable, baseUrl: usual, model } = PROVIDERS[provider];
  const own = variable(urlVariable);
  const baseUrl = own
    ? parseBaseUrl(own, urlVariable, true)
    : parseBaseUrl(settings.baseUrl ?? usual, 'The ai.baseUrl setting', false);
  const workspace = provider === 'anthropic' ? variable(WORKSPACE_VARIABLE) : undefined;
  return { provider, model: settings.model ?? model, baseUrl, isFromRepository: !own && baseUrl !== usual, workspace };
}

export function hasPipelineConsent(provider: ProviderName): boolean {
  return (variable('PW_HEAL_AI_CONSENT') ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .includes(provider);
}

export function readKey({ provider, workspace }: Endpoint, settings: AiSettings): string {
  const { keyVariable } = PROVIDERS[provider];
  const key = variable(keyVariable);
  if (!key)
    throw new KnownError(
      'AI_NO_KEY',
      settings.provider ? `${keyVariable} is not set.` : 'Neither ANTHROPIC_API_KEY nor OPENAI_API_KEY is set.',
      'Put the key in the environment; pw-heal reads it from nowhere else. For Ollama, any value will do.',
    );
  if (UNFIT_FOR_HEADER.test(key))
    throw new KnownError(
      'AI_BAD_KEY',
      `${keyVariable} holds a space, a line break or a character that is not ASCII.`,
      'Copy the key again.',
    );
  if (UNFIT_FOR_HEADER.test(workspace ?? ''))
    throw new KnownError(
      'AI_NO_WORKSPACE',
      `${WORKSPACE_VARIABLE} holds a space, a line break or a character that is not ASCII.`,
      "Give the workspace's id, which starts with wrkspc_, and not its name.",
    );
  return key;
}

// The value is never quoted, since it may hold a password.
function parseBaseUrl(text: string, source: string, allowsHttp: boolean): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash)
    throw new KnownError(
      'AI_BAD_URL',
      `${source} is not a plain http or https address.`,
      'Give one with no user name, password or query, such as http://localhost:11434/v1.',
    );
  if (url.protocol === 'http:' && !allowsHttp && !LOOPBACK.test(url.hostname))
    throw new KnownError(
      'AI_BAD_URL',
      `${source} would send the key to ${url.host} unencrypted.`,
      'Use https, or set the address in ANTHROPIC_BASE_URL or OPENAI_BASE_URL.',
    );
  return url.origin + url.pathname.replace(/\/+$/, '');
}

function variable(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}
