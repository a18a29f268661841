import fs from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { createProject, startApp } from './support';
import { picks, startProvider } from './support/provider';
import { KEYS, spawnTerminal } from './support/terminal';

const KEY = 'planted-key-for-tests';
const SECRETS = [
  KEY,
  'correct-horse-battery',
  'jane.doe',
  '4111 1111',
  '555-0132',
  'MRN-4471',
  'Ada Quill',
  'planted-query',
];
const HOSTILE = `'); require('fs').writeFileSync('PWNED', ''); // \x1b[2J`;

const checkout = (label) => `<main><h1>Basket</h1>
  <form class="basket" onsubmit="event.preventDefault(); document.title = 'Paid'">
    <label>Password <input type="password" oninput="echo.textContent = this.value"></label>
    <p>MRN-4471, jane.doe@example.com, 4111 1111 1111 1111, +1 415 555-0132</p>
    <p class="patient">Ada Quill</p>
    <button class="primary">${label}</button>
    <p id="echo"></p>
  </form></main>`;

const SPEC = `import { expect, test } from '@playwright/test';

test('pays', async ({ page }) => {
  await page.goto('/?session=planted-query');
  await page.getByLabel('Password').fill('correct-horse-battery');
  await page.getByRole('button', { name: 'Checkout' }).click();
  await expect(page).toHaveTitle('Paid');
});
`;

describe('a label reworded with no word in common', () => {
  let project, provider, keyOnly, consented;
  const heal = (args, env) => project.pwHeal(['heal', '--json', ...args], { env });
  const textIn = (folder) =>
    fs
      .readdirSync(project.path(folder), { recursive: true })
      .filter((file) => fs.statSync(project.path(`${folder}/${file}`)).isFile())
      .map((file) => project.read(`${folder}/${file}`))
      .join('\n');

  beforeAll(async () => {
    const app = await startApp({ '/': checkout('Checkout') });
    const settings = { ai: { redact: { patterns: ['MRN-\\d+'], selectors: ['.patient'] } } };
    project = await createProject({
      sharesBrowser: true,
      app,
      files: { 'pay.spec.ts': SPEC, 'pw-heal.config.json': JSON.stringify(settings) },
    });
    provider = await startProvider(picks('Proceed'));
    keyOnly = { ...provider.env, ANTHROPIC_API_KEY: KEY, XDG_CONFIG_HOME: `${project.dir}-nobody` };
    consented = { ...keyOnly, PW_HEAL_AI_CONSENT: 'anthropic', ANTHROPIC_LOG: 'debug' };
    expect((await project.playwright()).code).toBe(0);
    app.serve({ '/': checkout('Proceed') });
    expect((await project.playwright()).code).toBe(1);
  });

  it('causes no request without both the flag and consent', async () => {
    const { json } = await heal(['--offline', '--ai'], keyOnly);
    expect(json.notices.join()).toContain('PW_HEAL_AI_CONSENT=anthropic');
    expect(json.findings).toMatchObject([{ status: 'review' }]);
    expect((await heal(['--offline'], consented)).code).toBe(1);
    expect((await heal(['--offline', '--no-ai', '--ai'], consented)).code).toBe(1);
    const preview = await project.pwHeal(['heal', '--offline', '--preview-ai-payload'], { env: provider.env });
    expect(preview.stdout).toContain('Proceed');
    expect(provider.requests).toEqual([]);
  });

  it('is not edited on a hostile reply', async () => {
    provider.answer(() => ({ text: JSON.stringify({ choice: HOSTILE, sure: true, locator: HOSTILE }) }));
    const sources = project.sources();
    const { json, stdout, stderr } = await heal(['--ai', '--apply'], consented);
    expect(json.notices.join()).toContain('AI_MALFORMED');
    expect(project.sources()).toEqual(sources);
    expect(stdout + stderr + textIn('.pw-heal')).not.toContain('PWNED');
  });

  it('is repaired on a pick, with one request that holds no secret', async () => {
    provider.requests.length = 0;
    provider.answer((request) => ({
      text: JSON.stringify({ ...JSON.parse(picks('Proceed')(request).text), locator: HOSTILE, reason: HOSTILE }),
    }));
    const { code, json, stdout, stderr } = await heal(['--ai', '--apply'], consented);
    expect(json.findings).toMatchObject([{ status: 'applied', strategy: 'ai', confidence: 0.85 }]);
    expect(code).toBe(0);
    expect(project.read('pay.spec.ts')).toBe(SPEC.replace('Checkout', 'Proceed'));
    expect(provider.requests).toHaveLength(1);
    const [{ raw }] = provider.requests;
    for (const mark of ['‹email›', '‹number›', '‹redacted›', '‹typed›']) expect(raw).toContain(mark);
    for (const secret of SECRETS) expect(raw + textIn('.pw-heal/ai')).not.toContain(secret);
    expect(stdout + stderr + textIn('.pw-heal')).not.toMatch(new RegExp(`PWNED|${KEY}`));
  });
});

it("asks once in a terminal before a key goes to the settings file's address", async () => {
  const provider = await startProvider();
  const settings = { ai: { provider: 'openai', baseUrl: provider.env.OPENAI_BASE_URL } };
  const project = await createProject({ files: { 'pw-heal.config.json': JSON.stringify(settings) } });
  const home = await createProject({ config: false });
  const env = { OPENAI_API_KEY: KEY, PW_HEAL_AI_CONSENT: 'openai', XDG_CONFIG_HOME: home.dir };
  const check = () => project.pwHeal(['credentials', 'check', '--json'], { env });
  const answer = async (keys) => {
    const terminal = spawnTerminal(project, 'pw-heal', ['credentials', 'check'], { env });
    await terminal.waitFor(provider.url);
    await terminal.waitFor('[y/N]');
    terminal.press(keys);
    return terminal.done;
  };

  expect((await check()).json.error.code).toBe('AI_NO_CONSENT');
  expect(await answer(KEYS.enter)).toBe(2);
  expect(provider.requests).toEqual([]);
  expect(await answer(`y${KEYS.enter}`)).toBe(0);
  expect((await check()).json).toMatchObject({ ok: true, provider: 'openai' });
  expect(home.read('pw-heal/consent.json')).not.toContain(KEY);
});
