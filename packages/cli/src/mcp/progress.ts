import type { RequestHandlerExtra } from '@modelcontextprotocol/sdk/shared/protocol.js';
import type { ServerNotification, ServerRequest } from '@modelcontextprotocol/sdk/types.js';
import type { Job } from './jobs';

export type Request = RequestHandlerExtra<ServerRequest, ServerNotification>;

/** For the clients that start their time-out afresh on progress: one test may take longer than that. */
const HEARTBEAT_MS = 10_000;

/** Tells the client what the job is doing, for as long as the call waits. */
export async function withProgress<T>({ _meta, sendNotification }: Request, job: Job, waiting: Promise<T>): Promise<T> {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return waiting;
  // The protocol wants a number that only rises, and each phase counts from zero, so the counts go in the message.
  let progress = 0;
  const send = (): void => {
    const params = { progressToken, progress: ++progress, message: job.progress };
    sendNotification({ method: 'notifications/progress', params }).catch(() => {});
  };
  const heartbeat = setInterval(send, HEARTBEAT_MS);
  job.watchers.add(send);
  try {
    return await waiting;
  } finally {
    clearInterval(heartbeat);
    job.watchers.delete(send);
  }
}
