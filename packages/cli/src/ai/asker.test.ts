import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '@pw-heal/reporter/store/files';
import { describe, expect, it, vi } from 'vitest';
import { picks, startProvider, USAGE } from '../../../../test/support/provider';
import { KEY, reworded, setUp } from './ai.fixture';
import { checkCredentials } from './credentials';

const HOSTILE = `'); process.exit(1); // \x1b[2J PWNED ${KEY}`;
const NOW = { 'retry-after': '0' };
const auditOf = (root) =>
  fs
    .readFileSync(path.join(root, '.pw-heal/ai/audit.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const many = (ai, count) =>
  Promise.all(Array.from({ length: count }, (_, i) => ai.reconsider(reworded(`Shelf ${'abcdefgh'[i]}`), 0.8)));

describe.each(['anthropic', 'openai'])('the %s client', (provider) => {
  it('sends the key and no other credential, logs nothing, and audits the request', async () => {
    const { reconsider, server, root, stored } = await setUp(provider);
    for (const name of ['ANTHROPIC_AUTH_TOKEN', 'OPENAI_ADMIN_KEY', 'OPENAI_ORG_ID', 'OPENAI_PROJECT_ID'])
      vi.stubEnv(name, 'stray');
    vi.stubEnv(`${provider.toUpperCase()}_CUSTOM_HEADERS`, 'x-other: stray\nauthorization: stray');
    vi.stubEnv(`${provider.toUpperCase()}_LOG`, 'debug');
    const logs = ['debug', 'info', 'warn', 'error', 'log'].map((level) => vi.spyOn(console, level));
    expect((await reconsider(reworded())).best.strategy).toBe('ai');
    expect(logs.flatMap((log) => log.mock.calls)).toEqual([]);
    vi.restoreAllMocks();

    const [{ headers, raw, body }] = server.requests;
    expect(headers).toMatchObject(
      provider === 'openai'
        ? { authorization: `Bearer ${KEY}` }
        : { 'x-api-key': KEY, 'anthropic-version': expect.stringMatching(/^\d{4}-\d\d-\d\d$/) },
    );
    expect(JSON.stringify(headers)).not.toContain('stray');
    const cost = { anthropic: 0.00006, openai: 0.000465 }[provider];
    expect(auditOf(root)).toMatchObject([
      {
        version: 1,
        provider,
        model: body.model,
        payloadHash: sha256(raw),
        inputTokens: USAGE.input,
        outputTokens: USAGE.output,
        cost,
        outcome: 'ok',
      },
    ]);
    expect(stored()).not.toMatch(new RegExp(`${KEY}|Proceed|Checkout|Basket`));
  });

  it.each([
    ['AI_BAD_KEY', 1, { status: 401 }],
    ['AI_FORBIDDEN', 1, { status: 403 }],
    ['AI_NO_MODEL', 1, { status: 404 }],
    ['AI_REJECTED', 1, { status: 400 }],
    ['AI_NO_CREDIT', 1, { status: 402 }],
    ['AI_RATE_LIMITED', 2, { status: 429, headers: NOW }],
    ['AI_RATE_LIMITED', 1, { status: 429, headers: { 'retry-after': '60' } }],
    ['AI_UNAVAILABLE', 2, { status: 529, headers: NOW }],
    ['AI_REFUSED', 1, { ending: 'refused' }],
    ['AI_TRUNCATED', 1, { ending: 'truncated', text: '{"choice":"1","sure":true}' }],
    ['AI_MALFORMED', 1, {}],
    ['AI_MALFORMED', 1, { text: '{"choice":"99","sure":true}' }],
    ['AI_MALFORMED', 1, { text: '{"choice":["1"],"sure":true}' }],
    ['AI_MALFORMED', 1, { text: JSON.stringify({ choice: HOSTILE, sure: true }) }],
    ['AI_BAD_RESPONSE', 1, { raw: HOSTILE }],
    ['AI_BAD_RESPONSE', 1, { raw: '<html>', headers: { 'content-type': 'text/html' } }],
  ])('reports %s after %i request(s) for %j, and keeps the decision', async (code, requests, reply) => {
    const { reconsider, server, notices, stored } = await setUp(provider);
    server.answer(() => ({ text: HOSTILE, ...reply }));
    const decision = reworded();
    expect(await reconsider(decision)).toBe(decision);
    expect(notices).toEqual([expect.stringContaining(`[${code}]`)]);
    expect(server.requests).toHaveLength(requests);
    expect(notices[0] + stored()).not.toMatch(new RegExp(`PWNED|${KEY}`));
  });

  it.each(['headers', 'body'])('times out waiting for the %s', async (stall) => {
    const { reconsider, server, notices } = await setUp(provider);
    server.answer(() => ({ stall }));
    await reconsider(reworded(), { timeout: 150 });
    expect(notices).toEqual([expect.stringContaining('AI_TIMEOUT')]);
  });

  it('follows no redirect', async () => {
    const { reconsider, server, notices } = await setUp(provider);
    const other = await startProvider();
    server.answer(({ path }) => ({ status: 307, headers: { location: other.url + path } }));
    await reconsider(reworded());
    expect([other.requests, notices]).toEqual([[], [expect.stringContaining('AI_REDIRECTED')]]);
  });

  it('checks a key with a greeting, and says what is wrong', async () => {
    const { server, root } = await setUp(provider);
    const check = () => checkCredentials({ cwd: root, interactive: false, notify: () => {} });
    server.answer(() => ({ ending: 'truncated' }));
    expect(await check()).toMatchObject({ ok: true, provider });
    expect(server.requests[0].body.messages).toEqual([{ role: 'user', content: 'Hi' }]);
    server.answer(() => ({ status: 400, text: `Bad parameter \x1b[2J for ${KEY}` }));
    const { message } = await check().catch((error) => error);
    expect(message).toContain('Bad parameter');
    for (const unsafe of [KEY, '\x1b']) expect(message).not.toContain(unsafe);
    await server.close();
    await expect(check()).rejects.toMatchObject({ code: 'AI_UNREACHABLE' });
  });
});

describe('a run', () => {
  it('pays once for a question, whether it is asked at once, later, or in the next run', async () => {
    const { open, reconsider, server } = await setUp();
    const ai = await open();
    const first = await Promise.all([ai.reconsider(reworded(), 0.8), ai.reconsider(reworded(), 0.8)]);
    const all = [...first, await ai.reconsider(reworded(), 0.8), await reconsider(reworded(), { maxCalls: 0 })];
    expect(all.map(({ best }) => best.strategy)).toEqual(['ai', 'ai', 'ai', 'ai']);
    expect(server.requests).toHaveLength(1);
    await reconsider(reworded(), { model: 'claude-sonnet-5-5' });
    expect(server.requests).toHaveLength(2);
  });

  it('takes nothing from a reply but the pick', async () => {
    const { reconsider, server, stored } = await setUp();
    const json = JSON.stringify({ choice: '1', sure: true, reason: HOSTILE, locator: HOSTILE, confidence: 1 });
    server.answer(() => ({ text: `\`\`\`json\n${json}\n\`\`\`` }));
    const { best } = await reconsider(reworded());
    expect(best.confidence).toBe(0.85);
    expect(best.reasons.join() + stored()).not.toContain('PWNED');
  });

  it('keeps to its limit on calls when all are made at once', async () => {
    const { open, server, notices } = await setUp();
    await many(await open({ maxCalls: 3 }), 8);
    expect([server.requests.length, notices]).toEqual([3, [expect.stringContaining('ai.maxCalls')]]);
  });

  it.each([
    ['maxTokens', { maxTokens: 6000 }],
    ['maxCost', { maxCost: 0.006, price: { input: 1, output: 1 } }],
  ])('keeps to %s, and waits for what other requests give back', async (limit, settings) => {
    const { open, server, notices } = await setUp();
    await many(await open(settings), 8);
    expect(server.requests.length).toBeGreaterThan(1);
    expect(server.requests.length).toBeLessThan(8);
    expect(notices).toEqual([expect.stringContaining(`ai.${limit}`)]);
  });

  it('holds an unknown model to the limit on cost, and says how', async () => {
    const { reconsider, server, notices } = await setUp();
    await reconsider(reworded(), { model: 'novel', maxCost: 0.01 });
    expect(server.requests).toEqual([]);
    expect(notices).toEqual([expect.stringContaining('ai.price'), expect.stringContaining('ai.maxCost (0.01)')]);
  });

  it('recovers from one overload, and stops asking after a rejected key', async () => {
    const { open, server } = await setUp();
    server.answer((request) =>
      server.requests.length === 1 ? { status: 503, headers: NOW } : picks('Proceed')(request),
    );
    const ai = await open();
    expect((await ai.reconsider(reworded(), 0.8)).best.strategy).toBe('ai');
    server.answer(() => ({ status: 401 }));
    for (const heading of ['Left', 'Right']) await ai.reconsider(reworded(heading), 0.8);
    expect(server.requests).toHaveLength(3);
  });

  it('drops a request when it is stopped', async () => {
    const { open, server, notices } = await setUp();
    const stop = new AbortController();
    server.answer(() => (stop.abort(), { stall: 'headers' }));
    const decision = reworded();
    expect(await (await open({}, { signal: stop.signal })).reconsider(decision, 0.8)).toBe(decision);
    expect(notices).toEqual([]);
  });
});
