import fs from 'node:fs';
import path from 'node:path';
import { expect, it, vi } from 'vitest';
import { KEY, setUp } from './ai.fixture';

function grant(home, provider, baseUrl) {
  fs.mkdirSync(path.join(home, 'pw-heal'), { recursive: true });
  fs.writeFileSync(
    path.join(home, 'pw-heal/consent.json'),
    JSON.stringify({ version: 1, grants: [{ provider, baseUrl }] }),
  );
}

it('is off without the flag or the setting, and --no-ai wins over everything', async () => {
  const { open, notices } = await setUp();
  expect(await open({}, { ai: undefined })).toBeUndefined();
  expect(await open({ enabled: true }, { ai: false, preview: true })).toBeUndefined();
  expect(await open({ enabled: true }, { ai: undefined })).toBeDefined();
  expect(notices).toEqual([]);
});

it.each([
  ['PW_HEAL_AI_CONSENT', '', 'AI_NO_CONSENT'],
  ['PW_HEAL_AI_CONSENT', 'openai', 'AI_NO_CONSENT'],
  ['PW_HEAL_AI_CONSENT', 'true', 'AI_NO_CONSENT'],
  ['ANTHROPIC_API_KEY', '', 'AI_NO_KEY'],
  ['ANTHROPIC_API_KEY', `${KEY}\nx`, 'AI_BAD_KEY'],
  ['ANTHROPIC_BASE_URL', `http://me:${KEY}@127.0.0.1`, 'AI_BAD_URL'],
])('stays off, and says why, when %s is %j', async (name, value, code) => {
  const { open, notices } = await setUp();
  vi.stubEnv(name, value);
  expect(await open({ enabled: true })).toBeUndefined();
  expect(notices).toEqual([expect.stringContaining(code)]);
  expect(notices[0]).not.toContain(KEY);
});

it("does not stretch a pipeline's consent to an address from the settings file", async () => {
  const { open, notices, server, home } = await setUp();
  vi.stubEnv('ANTHROPIC_BASE_URL', '');
  grant(home, 'anthropic', `${server.url}/elsewhere`);
  expect(await open({ baseUrl: server.url })).toBeUndefined();
  expect(notices[0]).toContain(`would send your key to ${server.url}`);
  grant(home, 'anthropic', server.url);
  expect(await open({ baseUrl: `${server.url}/` })).toBeDefined();
});

it('ignores a consent file inside the project', async () => {
  const { open, server, root } = await setUp();
  vi.stubEnv('PW_HEAL_AI_CONSENT', '').stubEnv('XDG_CONFIG_HOME', root);
  grant(root, 'anthropic', server.url);
  expect(await open()).toBeUndefined();
});

it('uses the provider that has consent when both have a key', async () => {
  const { open, notices } = await setUp('openai');
  vi.stubEnv('ANTHROPIC_API_KEY', KEY);
  expect(await open()).toBeDefined();
  expect(notices).toEqual([]);
});
