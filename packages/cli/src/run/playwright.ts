// Runs the user's Playwright with our reporter in place of theirs, and reads what that reporter finds.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import spawn from 'cross-spawn';
import type { Healer } from '@pw-heal/reporter/capture/healer';
import { serveHealer } from '@pw-heal/reporter/capture/channel';
import { RUN_VARIABLE, type RunOptions } from '@pw-heal/reporter/capture/environment';
import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import type { RunEvent, SetupFailure, TestRecord } from '@pw-heal/reporter/store/run';
import { attempt } from '../attempt';
import { asTree, stopTree } from '../process';
import type { Project } from '../project';
import { explainNoStart, interrupted, SetupError, troubleWith } from './trouble';

export interface RunRequest {
  args: string[];
  purpose: RunOptions['purpose'];
  sources?: RunOptions['sources'];
  past?: RunOptions['past'];
  /** A config that wraps the project's. */
  config?: string;
  env?: NodeJS.ProcessEnv;
  healer?: Healer;
  signal?: AbortSignal;
  onProgress: (done: number, total: number) => void;
  notify: Notify;
}

const POLL_MS = 100;
/** How long Playwright gets to close its browsers and web server after an interrupt. */
const SHUTDOWN_MS = 10_000;
const MOST_OUTPUT = 20_000;

/** Resolves to the record of every attempt, in order. Throws when the suite could not run at all. */
export async function runPlaywright(project: Project, request: RunRequest): Promise<TestRecord[]> {
  const { purpose, sources, past, signal } = request;
  if (signal?.aborted) throw interrupted();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-'));
  const events = path.join(folder, 'events');
  const server = request.healer && (await serveHealer(request.healer));
  const run = { records: [] as TestRecord[], errors: [] as string[], total: 0, hasEnded: false };
  let setupFailure: SetupFailure | undefined;
  const readEvents = tail(events, (event) => {
    if (event.kind === 'begin') run.total = event.total;
    else if (event.kind === 'test') run.records.push(event.record);
    else if (event.kind === 'error') run.errors.push(event.message);
    else if (event.kind === 'warning') request.notify(event.message);
    else [run.hasEnded, setupFailure] = [true, event.setupFailure];
    if (event.kind === 'begin' || event.kind === 'test')
      request.onProgress(Math.min(run.records.length, run.total), run.total);
  });
  const timer = setInterval(readEvents, POLL_MS);
  try {
    const options: RunOptions = { events, purpose, sources, past, healer: server?.address, parent: process.pid };
    const args = [
      `--config=${request.config ?? project.configFile}`,
      ...flagsFor(project, purpose, folder),
      ...request.args,
    ];
    const printed = await execute(project, args, options, folder, request);
    readEvents();
    if (signal?.aborted) throw interrupted();
    if (!run.hasEnded) throw explainNoStart(project, printed);
    if (setupFailure) throw new SetupError(setupFailure);
    const trouble = troubleWith(run.errors, run.records);
    if (trouble) throw trouble;
    run.errors.forEach((error) => request.notify(`Playwright reported: ${error}`));
    return run.records;
  } finally {
    clearInterval(timer);
    // On Windows, a browser that is still closing may hold a file here.
    attempt(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
    server?.close();
  }
}

/** A run of ours leaves the user's reports, traces and snapshots alone, and reaches every test that it asks for. */
function flagsFor(project: Project, purpose: RunOptions['purpose'], folder: string): string[] {
  return [
    '--reporter=null',
    `--output=${path.join(folder, 'output')}`,
    '--max-failures=0',
    // The tests to run again have been through the config's shard once already.
    ...(purpose === 'suite' ? [] : ['--shard=1/1']),
    ...(takesSnapshotMode(project) ? ['--update-snapshots=none'] : []),
  ];
}

/** Older versions refuse the flag's value. There, the probe turns updates off. */
function takesSnapshotMode(project: Project): boolean {
  const manifest = attempt(() => fs.readFileSync(path.join(playwrightFolder(project), 'package.json'), 'utf8'));
  const { version = '' } = JSON.parse(manifest ?? '{}') as { version?: string };
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 1 || minor >= 50;
}

/** Returns a function that reads the events added to the file since it was last called. */
function tail(file: string, onEvent: (event: RunEvent) => void): () => void {
  fs.writeFileSync(file, '');
  const decoder = new StringDecoder();
  let [offset, rest] = [0, ''];
  return () => {
    const descriptor = fs.openSync(file, 'r');
    const buffer = Buffer.alloc(fs.fstatSync(descriptor).size - offset);
    offset += fs.readSync(descriptor, buffer, 0, buffer.length, offset);
    fs.closeSync(descriptor);
    const lines = (rest + decoder.write(buffer)).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) onEvent(JSON.parse(line) as RunEvent);
  };
}

function execute(
  project: Project,
  args: string[],
  options: RunOptions,
  folder: string,
  { signal, env }: RunRequest,
): Promise<string> {
  const { testCommand } = project.settings;
  const [program = '', ...before] = testCommand ?? [
    process.execPath,
    path.join(playwrightFolder(project), 'cli.js'),
    'test',
  ];
  const optionsFile = path.join(folder, 'options.json');
  fs.writeFileSync(optionsFile, JSON.stringify(options));
  const child = spawn(program, [...before, ...args], {
    cwd: testCommand ? project.root : project.cwd,
    env: {
      ...process.env,
      ...env,
      PW_TEST_REPORTER: path.join(__dirname, 'reporter.cjs'),
      [RUN_VARIABLE]: optionsFile,
      PLAYWRIGHT_LAST_RUN_OUTPUT_FILE: path.join(folder, 'last-run.json'),
      FORCE_COLOR: '0',
    },
    stdio: ['ignore', 'pipe', 'pipe'],
    // An interrupt has to reach Playwright through whatever script starts it.
    ...asTree(),
  });
  let killer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    stopTree(child, 'SIGINT');
    killer = setTimeout(() => stopTree(child, 'SIGKILL'), SHUTDOWN_MS);
  };
  signal?.addEventListener('abort', stop, { once: true });

  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (chunk: Buffer) => (printed = (printed + chunk.toString()).slice(-MOST_OUTPUT)));
  return new Promise<string>((resolve, reject) => {
    child.on('error', (error) =>
      reject(
        new KnownError(
          'SUITE_ERROR',
          `"${program}" could not be started: ${error.message}.`,
          'Check testCommand in pw-heal.config.json.',
        ),
      ),
    );
    child.on('close', () => resolve(printed));
    // A server that the suite left behind may hold the pipes open for ever.
    child.on('exit', () =>
      setTimeout(() => [child.stdout, child.stderr].forEach((stream) => stream?.destroy()), 1000).unref(),
    );
  }).finally(() => {
    clearTimeout(killer);
    signal?.removeEventListener('abort', stop);
  });
}

function playwrightFolder({ configFile, root }: Project): string {
  for (const name of ['@playwright/test', 'playwright']) {
    try {
      return path.dirname(createRequire(configFile).resolve(`${name}/package.json`));
    } catch {
      // Try the next.
    }
  }
  throw new KnownError(
    'NO_PLAYWRIGHT',
    `@playwright/test is not installed for ${root}.`,
    'Install it: npm install --save-dev @playwright/test',
  );
}
