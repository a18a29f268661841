import type { RequestHandlerExtra } from '@modelcontextprotocol/sdk/shared/protocol.js';
import type { ServerNotification, ServerRequest } from '@modelcontextprotocol/sdk/types.js';
import type { ProgressEvent } from '../types';

/** Clients give up on a silent call, commonly after a minute, and one test may take longer than that. */
const HEARTBEAT_MS = 10_000;

export function reportProgress({ _meta, sendNotification }: RequestHandlerExtra<ServerRequest, ServerNotification>): {
  onProgress: (event: ProgressEvent) => void;
  stop: () => void;
} {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return { onProgress: () => {}, stop: () => {} };
  // The protocol wants a number that only rises, and each phase counts from zero, so the counts go in the message.
  let progress = 0;
  let message = 'Waiting to start';
  const send = (): void => {
    const params = { progressToken, progress: ++progress, message };
    sendNotification({ method: 'notifications/progress', params }).catch(() => {});
  };
  const heartbeat = setInterval(send, HEARTBEAT_MS);
  return {
    onProgress(event) {
      message = event.total ? `${event.message} (${event.done ?? 0}/${event.total})` : event.message;
      send();
    },
    stop: () => clearInterval(heartbeat),
  };
}
