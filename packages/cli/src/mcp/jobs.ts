// A job is a call's work. It outlives a call that ran out of time, so that a client's time-out takes no edit back.
import { isDeepStrictEqual } from 'node:util';
import { KnownError } from '@pw-heal/reporter/error';
import { toHealError } from '../errors';
import { interrupted } from '../run/trouble';
import type { ProgressEvent } from '../types';

export type Output = Record<string, unknown>;
export type Outcome = { output: Output } | { error: KnownError };

interface Order {
  tool: string;
  input: Output;
  writes: boolean;
}

type Work = (call: { signal: AbortSignal; onProgress: (event: ProgressEvent) => void }) => Promise<Output>;

export interface Job extends Order {
  id: number;
  /** What it is doing. */
  progress: string;
  outcome?: Outcome;
  /** Never rejects. */
  done: Promise<Outcome>;
  /** How many calls are waiting for it. */
  callers: number;
  /** No call has been given its outcome, and none has given it up. */
  isOwed: boolean;
  watchers: Set<() => void>;
  /** Stops Playwright, and takes back the edits that are not verified. */
  stop: () => void;
}

export interface Jobs {
  /** A new job, unless the order repeats one whose call ran out of time. */
  start: (order: Order, work: Work) => Job;
  /** With no id: the newest that is owed, or else the newest. */
  find: (id: number | undefined) => Job;
  /** Resolves once every job has cleaned up after itself. */
  stopAll: () => Promise<unknown>;
}

const MOST_KEPT = 20;
/** The protocol gives a cancellation nothing but free text. The TypeScript SDK's is "Request timed out". */
const TIMED_OUT = /timed?[ _-]?out|deadline/i;

export function createJobs(): Jobs {
  let jobs: Job[] = [];
  // Agents make calls side by side, and the project's lock would refuse all but the first.
  let queue: Promise<unknown> = Promise.resolve();

  // A second undo would go one apply further back. A finished job that only looked may be out of date by now.
  const repeatedBy = ({ tool, input }: Order): Job | undefined =>
    jobs
      .slice(
        Math.max(
          0,
          jobs.findLastIndex(({ writes }) => writes),
        ),
      )
      .filter(({ isOwed, callers, writes, outcome }) => isOwed && !callers && (writes || !outcome))
      .find((job) => job.tool === tool && isDeepStrictEqual(job.input, input));

  const enqueue = (order: Order, work: Work): Job => {
    const controller = new AbortController();
    const onProgress = ({ message, done = 0, total }: ProgressEvent): void => {
      job.progress = total ? `${message} (${done}/${total})` : message;
      for (const watcher of job.watchers) watcher();
    };
    const run = (): Promise<Output> => {
      if (controller.signal.aborted) throw interrupted();
      job.progress = 'Starting';
      return work({ signal: controller.signal, onProgress });
    };
    const job: Job = {
      ...order,
      id: (jobs.at(-1)?.id ?? 0) + 1,
      progress: 'Waiting to start',
      done: queue.then(run).then(
        (output) => (job.outcome = { output }),
        (error: unknown) => (job.outcome = { error: toHealError(error) }),
      ),
      callers: 0,
      isOwed: true,
      watchers: new Set(),
      stop() {
        job.isOwed = false;
        controller.abort();
      },
    };
    queue = job.done;
    jobs = [...jobs.filter(({ id, isOwed, outcome }) => isOwed || !outcome || id > job.id - MOST_KEPT), job];
    return job;
  };

  return {
    start: (order, work) => repeatedBy(order) ?? enqueue(order, work),
    find(id) {
      const job =
        id === undefined ? (jobs.findLast(({ isOwed }) => isOwed) ?? jobs.at(-1)) : jobs.find((one) => one.id === id);
      if (job) return job;
      const message = id === undefined ? 'This server has had no call yet.' : `This server has no job ${id}.`;
      throw new KnownError(
        'UNKNOWN_JOB',
        message,
        'Jobs end with their server. Call list_failures to see how things stand.',
      );
    },
    stopAll() {
      for (const job of jobs) job.stop();
      return queue;
    },
  };
}

/** Undefined when the seconds pass first, or the call is cancelled. */
export async function waitFor(job: Job, signal: AbortSignal, seconds?: number): Promise<Outcome | undefined> {
  let giveUp = (): void => {};
  const givenUp = new Promise<undefined>((resolve) => (giveUp = () => resolve(undefined)));
  const timer = seconds === undefined ? undefined : setTimeout(giveUp, seconds * 1000);
  signal.addEventListener('abort', giveUp);
  job.callers++;
  const outcome = signal.aborted ? undefined : await Promise.race([job.done, givenUp]);
  job.callers--;
  clearTimeout(timer);
  if (outcome) job.isOwed = false;
  return outcome;
}

/** Somebody stopped the call, as opposed to the client's clock. */
export function wasCalledOff({ aborted, reason }: AbortSignal): boolean {
  return aborted && !(typeof reason === 'string' && TIMED_OUT.test(reason));
}
