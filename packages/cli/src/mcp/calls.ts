// How a call becomes a job, and the two tools that reach a job after its call has ended.
import { z } from 'zod';
import { KnownError } from '@pw-heal/reporter/error';
import { waitFor, wasCalledOff, type Job, type Jobs, type Outcome, type Output } from './jobs';
import { withProgress, type Request } from './progress';
import * as schemas from './schemas';
import type { Tool } from './tools';

export interface Session {
  config: string | undefined;
  cwd: string;
  jobs: Jobs;
}

/** A tool as a client sees it. */
export interface Callable extends Omit<Tool, 'run'> {
  /** The input has passed `inputSchema`. */
  answer: (input: Output, request: Request, session: Session) => Promise<Output>;
}

/** Under the minute after which the SDKs' clients give up. */
const USUAL_WAIT_SECONDS = 45;

export class StillRunning extends KnownError {
  readonly job: number;

  constructor({ id, tool, progress }: Job) {
    super(
      'STILL_RUNNING',
      `${tool} goes on as job ${id}: ${progress}`,
      `Call get_job with job: ${id} until it is done.`,
    );
    this.job = id;
  }
}

export function callable({ run, ...tool }: Tool): Callable {
  return {
    ...tool,
    inputSchema: tool.inputSchema.extend({
      wait: schemas.seconds.describe(
        `After this many seconds, answer STILL_RUNNING and go on working; get_job has the result. Give ${USUAL_WAIT_SECONDS} if your calls time out after a minute. Default: wait to the end.`,
      ),
    }),
    async answer({ wait, ...input }, request, { jobs, ...place }) {
      const order = { tool: tool.name, input, writes: !tool.annotations.readOnlyHint };
      const job = jobs.start(order, (call) => run(input, { ...place, ...call }));
      const outcome = await withProgress(request, job, waitFor(job, request.signal, wait as number | undefined));
      if (outcome) return outputOf(outcome);
      if (wasCalledOff(request.signal)) job.stop();
      throw new StillRunning(job);
    },
  };
}

const jobInput = z.strictObject({
  job: z
    .int()
    .optional()
    .describe('From STILL_RUNNING or an earlier answer. Default: the latest call that you have no answer to.'),
  wait: schemas.seconds.describe(`How many seconds to wait for it to end. Default: ${USUAL_WAIT_SECONDS}.`),
});

export const JOB_TOOLS: Callable[] = [
  {
    name: 'get_job',
    title: 'Get the result of a long call',
    description:
      'Gives the result of a call that timed out or answered STILL_RUNNING. Its work has gone on. Call this again while the status is "running".',
    inputSchema: jobInput,
    outputSchema: schemas.job,
    annotations: { readOnlyHint: true, openWorldHint: false },
    async answer(input, request, { jobs }) {
      const { job: id, wait = USUAL_WAIT_SECONDS } = jobInput.parse(input);
      const job = jobs.find(id);
      const outcome = await withProgress(request, job, waitFor(job, request.signal, wait));
      return describeJob(job, outcome && outputOf(outcome));
    },
  },
  {
    name: 'cancel_job',
    title: 'Cancel a long call',
    description:
      'Stops a call that timed out or answered STILL_RUNNING, and takes back its edits that are not yet verified. If it had finished, its result stands.',
    inputSchema: jobInput,
    outputSchema: schemas.job,
    annotations: { readOnlyHint: false, destructiveHint: false, openWorldHint: false },
    async answer(input, request, { jobs }) {
      const { job: id, wait = USUAL_WAIT_SECONDS } = jobInput.parse(input);
      const job = jobs.find(id);
      job.stop();
      const outcome = await waitFor(job, request.signal, wait);
      if (outcome && 'error' in outcome && outcome.error.code === 'INTERRUPTED')
        return { ...describeJob(job, undefined), status: 'cancelled', progress: null };
      return describeJob(job, outcome && outputOf(outcome));
    },
  },
];

function describeJob({ id, tool, progress }: Job, result: Output | undefined): z.output<typeof schemas.job> {
  return result
    ? { job: id, tool, status: 'done', progress: null, result }
    : { job: id, tool, status: 'running', progress, result: null };
}

function outputOf(outcome: Outcome): Output {
  if ('error' in outcome) throw outcome.error;
  return outcome.output;
}
