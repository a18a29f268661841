import fs from 'node:fs';
import path from 'node:path';
import { settingsSchema } from '@pw-heal/reporter/settings/schema';
import type { Case, Sighting } from '@pw-heal/strategies/case';
import { decide, type Decision } from '@pw-heal/strategies/diagnose/decide';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { snapshotFromHtml } from '@pw-heal/strategies/snapshot/html';
import { readPage } from '@pw-heal/strategies/snapshot/page';
import { onTestFinished, vi } from 'vitest';
import { picks, startProvider, type FakeProvider } from '../../../../test/support/provider';
import { temporaryRoot } from '../output/folder.fixture';
import { openAi, type AiOptions, type AiStrategy } from './ai';
import { PROVIDERS, type ProviderName } from './endpoint';

export const KEY = 'planted-key-for-tests';

export interface Setup {
  root: string;
  home: string;
  server: FakeProvider;
  notices: string[];
  open(settings?: object, options?: Partial<AiOptions>): Promise<AiStrategy | undefined>;
  /** One run that reconsiders one decision. */
  reconsider(decision: Decision, settings?: object): Promise<Decision>;
  /** The text of everything in .pw-heal/. */
  stored(): string;
}

/** A project with a key and consent, and with both base URLs at a loopback server. */
export async function setUp(provider: ProviderName = 'anthropic'): Promise<Setup> {
  const [root, home, server] = [temporaryRoot(), temporaryRoot(), await startProvider(picks('Proceed'))];
  onTestFinished(() => void vi.unstubAllEnvs());
  const env = {
    ANTHROPIC_API_KEY: '',
    ANTHROPIC_WORKSPACE_ID: '',
    OPENAI_API_KEY: '',
    [PROVIDERS[provider].keyVariable]: KEY,
    ...server.env,
  };
  for (const [name, value] of Object.entries({ ...env, PW_HEAL_AI_CONSENT: provider, XDG_CONFIG_HOME: home }))
    vi.stubEnv(name, value);
  const notices: string[] = [];
  const open: Setup['open'] = (ai = {}, options = {}) =>
    openAi(
      { root, cwd: root, configFile: path.join(root, 'playwright.config.ts'), settings: settingsSchema.parse({ ai }) },
      { ai: true, interactive: false, notify: (notice) => void notices.push(notice), ...options },
    );
  return {
    root,
    home,
    server,
    notices,
    open,
    reconsider: async (decision, settings) => (await (await open(settings))?.reconsider(decision, 0.8)) ?? decision,
    stored: () =>
      fs
        .readdirSync(root, { recursive: true, encoding: 'utf8' })
        .filter((file) => file.startsWith('.pw-heal') && fs.statSync(path.join(root, file)).isFile())
        .map((file) => fs.readFileSync(path.join(root, file), 'utf8'))
        .join('\n'),
  };
}

export function decisionOn(
  before: string | undefined,
  after: string,
  locator: Locator,
  rest: Partial<Case> = {},
  url?: string,
): Decision {
  const see = (html: string): Sighting => {
    const snapshot = snapshotFromHtml(html, url);
    return { snapshot, matched: resolveLocator(locator, readPage(snapshot).document).map(({ node }) => node) };
  };
  const baseline = before === undefined ? undefined : see(before);
  return decide({ ...see(after), locator, call: { action: 'click', strict: true }, baseline, ...rest });
}

export function button(name: string): Locator {
  return [{ method: 'getByRole', arg: 'button', options: { name } }];
}

export function basket(action: string, above: string = '<p>Two items</p>'): string {
  return `<main><h1>Basket</h1><form class="basket">${above}${action}<a href="/help">Help</a></form></main>`;
}

/** A button whose label was reworded with no word in common. Each `heading` makes it another question. */
export function reworded(heading: string = 'Two items'): Decision {
  const page = (label: string): string => basket(`<button class="primary">${label}</button>`, `<p>${heading}</p>`);
  return decisionOn(page('Checkout'), page('Proceed'), button('Checkout'));
}
