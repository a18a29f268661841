import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { DEFAULT_REQUEST_TIMEOUT_MSEC } from '@modelcontextprotocol/sdk/shared/protocol.js';
import { KnownError } from '@pw-heal/reporter/error';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { interrupted } from '../run/trouble';
import { createJobs } from './jobs';
import { createServer, listTools } from './server';

/** Each piece of work that has begun. It lasts until the test ends it, or it is stopped. */
const begun = vi.hoisted(() => []);
vi.mock('./tools', async (original) => ({
  TOOLS: (await original()).TOOLS.map((tool) => ({
    ...tool,
    run: (input, call) =>
      new Promise((finish, fail) => {
        begun.push({ input, ...call, finish, fail });
        call.signal.addEventListener('abort', () => fail(interrupted()));
      }),
  })),
}));

const UNDONE = { restored: ['a.spec.ts'], left: [], remaining: 1, notices: [] };
const settle = (seconds = 0) => vi.advanceTimersByTimeAsync(seconds * 1000);

/** The SDK's client with its defaults, on a clock that the test moves. */
async function connect() {
  vi.stubGlobal('PACKAGE_VERSION', '1');
  vi.useFakeTimers();
  const [near, far] = InMemoryTransport.createLinkedPair();
  const [client, jobs, faults] = [new Client({ name: 'test', version: '1' }), createJobs(), []];
  client.onerror = (error) => faults.push(error);
  await createServer({ config: undefined, cwd: '.', jobs }).connect(far);
  await client.connect(near);
  await client.listTools();
  const call = async (name, input?, options?) => {
    const { content, isError } = await client.callTool({ name, arguments: input }, undefined, options);
    const answer = JSON.parse(content[0].text);
    expect(!!isError).toBe('error' in answer);
    return answer;
  };
  const timeOut = (name, input?, options?) =>
    Promise.all([
      expect(call(name, input, options)).rejects.toThrow('timed out'),
      settle(DEFAULT_REQUEST_TIMEOUT_MSEC / 1000),
    ]);
  return { call, timeOut, jobs, faults };
}

afterEach(() => {
  vi.useRealTimers();
  begun.length = 0;
});

it('names no dialect in its schemas, and uses no keyword on which draft-07 and 2020-12 differ', () => {
  const schemas = listTools().flatMap(({ inputSchema, outputSchema }) => [inputSchema, outputSchema]);
  expect(schemas.filter(({ type }) => type !== 'object')).toEqual([]);
  expect(JSON.stringify(schemas)).not.toMatch(/"(\$\w+|definitions|prefixItems|unevaluated\w+|depend\w+)":|"items":\[/);
});

it.each([
  ['inspect_failure', {}, /id: .*expected string/],
  ['list_failures', { rerun: 'yes' }, /rerun: .*expected boolean/],
  ['list_failures', { reRun: true }, /"reRun"/],
  ['apply_repairs', { choices: [{ id: 'a' }] }, /choices\.0\.locator/],
  ['apply_repairs', { wait: -1 }, /wait: /],
  ['apply_repairs', { allow: ['all'] }, /allow\.0: /],
  ['get_job', { job: 'one' }, /job: /],
  ['heal', {}, /no tool "heal"/],
])('answers %s with %j by a JSON error, and starts nothing', async (name, input, message) => {
  const { call } = await connect();
  expect(await call(name, input)).toEqual({
    error: { code: 'USAGE', message: expect.stringMatching(message), cure: expect.any(String) },
  });
  expect(begun).toEqual([]);
});

describe('a long call', () => {
  it('gives a client that waits its plain answer', async () => {
    const { call } = await connect();
    const answer = call('undo_repairs', undefined, { onprogress: () => {}, resetTimeoutOnProgress: true });
    await settle(600);
    begun[0].finish(UNDONE);
    expect(await answer).toEqual(UNDONE);
  });

  it("goes on past the client's time-out, and get_job has its result", async () => {
    const { call, timeOut, faults } = await connect();
    await timeOut('undo_repairs', {}, { onprogress: () => {} });
    begun[0].onProgress({ message: 'Verifying', done: 1, total: 3 });
    const [running] = await Promise.all([call('get_job'), settle(59)]);
    expect(running).toEqual({
      job: 1,
      tool: 'undo_repairs',
      status: 'running',
      progress: 'Verifying (1/3)',
      result: null,
    });
    expect(begun[0].signal.aborted).toBe(false);

    begun[0].finish(UNDONE);
    for (const input of [{}, {}, { job: 1 }])
      expect(await call('get_job', input)).toMatchObject({ status: 'done', result: UNDONE });
    expect(faults).toEqual([]);
  });

  it('answers in the time that it is given, and get_job has its error', async () => {
    const { call } = await connect();
    const [{ error }] = await Promise.all([
      call('apply_repairs', { ids: ['a'], allow: ['text'], wait: 45 }),
      settle(45),
    ]);
    expect(error).toMatchObject({ code: 'STILL_RUNNING', job: 1 });
    expect(begun[0].input).toEqual({ ids: ['a'], allow: ['text'] });
    begun[0].fail(new KnownError('APP_DOWN', 'It is down.', 'Start it.'));
    expect((await call('get_job', { job: 1 })).error.code).toBe('APP_DOWN');
    expect((await call('get_job', { job: 2 })).error.code).toBe('UNKNOWN_JOB');
  });

  it.each(['running', 'finished'])('that writes is not done twice when it is repeated while %s', async (state) => {
    const { call, timeOut } = await connect();
    await timeOut('undo_repairs');
    if (state === 'finished') begun[0].finish(UNDONE);
    await settle();
    const repeated = call('undo_repairs');
    await settle();
    begun[0].finish(UNDONE);
    expect([await repeated, begun.length]).toEqual([UNDONE, 1]);

    await timeOut('undo_repairs');
    expect(begun).toHaveLength(2);
  });

  it('that only looks is done afresh once it has ended, or behind a call that writes', async () => {
    const { call, timeOut } = await connect();
    await timeOut('list_failures');
    await timeOut('list_failures');
    expect(begun).toHaveLength(1);
    begun[0].finish({});
    await settle();
    await timeOut('list_failures');
    await timeOut('undo_repairs');
    const [{ error }] = await Promise.all([call('list_failures', { wait: 0 }), settle()]);
    expect(error.job).toBe(4);
    const [latest] = await Promise.all([call('get_job', { wait: 0 }), settle()]);
    expect(latest).toMatchObject({ job: 4, progress: 'Waiting to start' });
  });

  it('is not joined by its twin while its own caller still waits', async () => {
    const { call } = await connect();
    const both = Promise.all([call('undo_repairs'), call('undo_repairs')]);
    for (const index of [0, 1]) await settle().then(() => begun[index].finish({ ...UNDONE, remaining: index }));
    expect(await both).toMatchObject([{ remaining: 0 }, { remaining: 1 }]);
  });

  it('is stopped by cancel_job, and not by giving up on get_job', async () => {
    const { call, timeOut } = await connect();
    await timeOut('apply_repairs');
    const controller = new AbortController();
    const abandoned = expect(call('get_job', {}, { signal: controller.signal })).rejects.toThrow(/abort/i);
    await settle();
    controller.abort();
    await Promise.all([abandoned, settle()]);
    expect(begun[0].signal.aborted).toBe(false);
    expect(await call('cancel_job')).toMatchObject({ job: 1, status: 'cancelled' });
    expect(begun[0].signal.aborted).toBe(true);
  });

  it('is stopped with the server, and those behind it never begin', async () => {
    const { timeOut, jobs } = await connect();
    await timeOut('apply_repairs');
    await timeOut('list_failures');
    await jobs.stopAll();
    expect(begun.map(({ signal }) => signal.aborted)).toEqual([true]);
  });
});
