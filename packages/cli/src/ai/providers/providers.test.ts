import { describe, expect, it, vi } from 'vitest';
import { picks } from '../../../../../test/support/provider';
import { reworded, setUp } from '../ai.fixture';
import { checkCredentials } from '../credentials';

const anthropic = (status, type, message, error_code?) => ({
  provider: 'anthropic',
  status,
  body: { type: 'error', error: { type, message, ...(error_code && { details: { error_code } }) } },
});
const openai = (code, type = 'insufficient_quota') => ({
  provider: 'openai',
  status: 429,
  body: { error: { message: 'No.', type, param: null, code } },
});
const gemini = (code, status, message, ...details) => ({
  provider: 'openai',
  status: code,
  body: [{ error: { code, message, status, ...(details.length && { details }) } }],
});
// Gemini's words for a rate limit are those that OpenAI uses for an empty account.
const geminiQuota = (quotaId, retryDelay) =>
  gemini(
    429,
    'RESOURCE_EXHAUSTED',
    'You exceeded your current quota, please check your plan and billing details.',
    { '@type': 'type.googleapis.com/google.rpc.QuotaFailure', violations: [{ quotaId }] },
    { '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay },
  );
const check = (root) => checkCredentials({ cwd: root, interactive: false, notify: () => {} });

describe('a rejection', () => {
  const EMPTY = /no credit left.*\[AI_NO_CREDIT/;
  const CAPPED = /limit on its spending.*\[AI_NO_CREDIT/;
  const LIMITED = /\[AI_RATE_LIMITED/;
  const slowDown = openai('slow_down', 'rate_limit_error');

  it.each([
    [EMPTY, 1, openai('credit_balance_exhausted')],
    [EMPTY, 1, openai('credit_balance_exhausted', 'rate_limit_error')],
    [EMPTY, 1, openai('a_code_of_next_year')],
    [EMPTY, 1, anthropic(400, 'invalid_request_error', 'Your credit balance is too low to access the Anthropic API.')],
    [EMPTY, 1, gemini(429, 'RESOURCE_EXHAUSTED', 'Your prepayment credits are depleted.')],
    [CAPPED, 1, openai('organization_spend_limit_exceeded')],
    [CAPPED, 1, openai('project_spend_limit_exceeded')],
    [CAPPED, 1, openai('api_key_spend_limit_exceeded')],
    [CAPPED, 1, openai('organization_usage_limit_exceeded')],
    [CAPPED, 1, anthropic(429, 'rate_limit_error', 'No.', 'enforced_spend_limit_reached')],
    [CAPPED, 1, anthropic(429, 'rate_limit_error', 'No.', 'contract_spend_limit_reached')],
    [CAPPED, 1, anthropic(400, 'invalid_request_error', 'You have reached your specified workspace API usage limits.')],
    [CAPPED, 1, gemini(429, 'RESOURCE_EXHAUSTED', 'Your project has exceeded its monthly spending cap.')],
    [/today's quota.*\[AI_NO_CREDIT/, 1, geminiQuota('GenerateRequestsPerDayPerProjectPerModel-FreeTier', '0s')],
    [LIMITED, 2, geminiQuota('GenerateRequestsPerMinutePerProjectPerModel-FreeTier', '0.01s')],
    [LIMITED, 1, geminiQuota('GenerateRequestsPerMinutePerProjectPerModel-FreeTier', '44s')],
    [LIMITED, 2, anthropic(429, 'rate_limit_error', 'No.', 'ramp_limit_exceeded')],
    [LIMITED, 2, { ...slowDown, headers: { 'retry-after-ms': '1', 'retry-after': '60' } }],
    [LIMITED, 1, { ...slowDown, headers: { 'retry-after': 'Fri, 01 Jan 2100 00:00:00 GMT' } }],
    [LIMITED, 1, { ...slowDown, headers: { 'x-should-retry': 'false' } }],
    [/\[AI_BAD_KEY/, 1, gemini(400, 'INVALID_ARGUMENT', 'Please pass a valid API key')],
    [/\[AI_BAD_KEY/, 1, gemini(400, 'INVALID_ARGUMENT', 'No.', { reason: 'API_KEY_INVALID' })],
    [/\[AI_FORBIDDEN/, 1, gemini(400, 'FAILED_PRECONDITION', 'User location is not supported for the API use.')],
    [/\[AI_FORBIDDEN/, 1, anthropic(400, 'invalid_request_error', 'No.', 'organization_on_hold')],
    [/\[AI_NO_MODEL/, 1, gemini(404, 'NOT_FOUND', 'No.')],
  ])('reads as %s after %i request(s): %j', async (notice, requests, { provider, body, ...reply }) => {
    const { reconsider, server, notices } = await setUp(provider);
    server.answer(() => ({ ...reply, raw: JSON.stringify(body) }));
    await reconsider(reworded());
    expect([notices, server.requests.length]).toEqual([[expect.stringMatching(notice)], requests]);
  });

  it.each([
    '[{ "error": { "code": 400, "message": "Unknown field" } }]',
    '{ "error": { "message": "Unknown field", "details": 7 } }',
    '{ "object": "error", "message": "Unknown field" }',
    '{ "error": "Unknown field" }',
    'Unknown field',
  ])('is quoted by the check of a key, from %s', async (raw) => {
    const { server, root } = await setUp('openai');
    server.answer(() => ({ status: 400, raw }));
    await expect(check(root)).rejects.toThrow(/It said: .*Unknown field/);
  });
});

describe('a key that spans workspaces', () => {
  it('works once the workspace is named, and says so until then', async () => {
    const { server, root } = await setUp('anthropic');
    server.answer(({ headers: { 'anthropic-workspace-id': id } }) => {
      if (!id) return { status: 400, text: 'anthropic-workspace-id is required when authenticating with this key' };
      return id === 'wrkspc_1' ? {} : { status: 404, text: `Workspace \`${id}\` not found.` };
    });
    const failure = { code: 'AI_NO_WORKSPACE', cure: expect.stringContaining('ANTHROPIC_WORKSPACE_ID') };
    await expect(check(root)).rejects.toMatchObject({ ...failure, message: expect.stringContaining('needs') });
    vi.stubEnv('ANTHROPIC_WORKSPACE_ID', 'wrkspc_2');
    await expect(check(root)).rejects.toMatchObject({ ...failure, message: expect.stringContaining('rejected') });
    vi.stubEnv('ANTHROPIC_WORKSPACE_ID', 'My workspace');
    await expect(check(root)).rejects.toMatchObject({ code: 'AI_NO_WORKSPACE' });
    vi.stubEnv('ANTHROPIC_WORKSPACE_ID', 'wrkspc_1');
    expect(await check(root)).toMatchObject({ ok: true });
    expect(server.requests).toHaveLength(3);
  });

  it.each([
    ['anthropic', 'wrkspc_1'],
    ['openai', undefined],
  ])('has a question to %s carry the workspace %s', async (provider, sent) => {
    const { reconsider, server } = await setUp(provider);
    vi.stubEnv('ANTHROPIC_WORKSPACE_ID', 'wrkspc_1');
    await reconsider(reworded());
    expect(server.requests[0].headers['anthropic-workspace-id']).toBe(sent);
  });
});

describe('a well-formed pick', () => {
  it.each([
    ['anthropic', 'schema_enforcement_failed', 'AI_UNFINISHED'],
    ['anthropic', 'pause_turn', 'AI_UNFINISHED'],
    ['anthropic', 'a_reason_of_next_year', 'AI_UNFINISHED'],
    ['openai', 'error', 'AI_UNFINISHED'],
    ['openai', 'tool_calls', 'AI_UNFINISHED'],
    ['openai', 'content_filter: RECITATION', 'AI_REFUSED'],
  ])('is neither taken nor cached when %s stopped for %s', async (provider, stopReason, code) => {
    const { reconsider, server, notices } = await setUp(provider);
    server.answer((request) => ({ ...picks('Proceed')(request), stopReason }));
    const decision = reworded();
    expect(await reconsider(decision)).toBe(decision);
    expect(notices).toEqual([expect.stringContaining(`[${code}]`)]);
    await reconsider(decision);
    expect(server.requests).toHaveLength(2);
  });

  it.each(['eos', 'STOP', ''])('is taken from a compatible server that stopped for "%s"', async (stopReason) => {
    const { reconsider, server } = await setUp('openai');
    server.answer((request) => ({ ...picks('Proceed')(request), stopReason }));
    expect((await reconsider(reworded())).best.strategy).toBe('ai');
  });
});
