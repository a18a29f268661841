import type { Frame } from '@playwright/test';
import { ask } from './camera';
import { awaitsResponse } from './health';
import { takePulse, type Pulse } from './in-page';

const QUIET_MS = 60;
// Timers that are due later than this hide toasts and end sessions; they are not what a step waits for.
const SOON_MS = 1500;
// A page with a ticking clock or a polling loop never rests.
const RESTLESS_MS = 2000;
const LONG_POLL_MS = 8000;

function pulseOf(frame: Frame): Promise<Pulse | undefined> {
  return ask(frame, () => frame.evaluate(takePulse)).catch(() => undefined);
}

/** Returns a function to call again and again, which tells whether the page has come to rest, and in what state. */
export function watchForRest(frame: Frame): (isImpatient: boolean) => Promise<string | undefined> {
  const started = Date.now();
  let last = { signature: '', since: started };
  return async (isImpatient) => {
    const pulse = await pulseOf(frame);
    const now = Date.now();
    if (!pulse) return undefined;
    if (pulse.signature !== last.signature) last = { signature: pulse.signature, since: now };
    if (awaitsResponse(frame.page(), LONG_POLL_MS)) return undefined;
    const isQuiet = isImpatient || (now - last.since >= QUIET_MS && !pulse.timers.some((due) => due < SOON_MS));
    return (isQuiet && !pulse.isBusy) || now - started > RESTLESS_MS ? pulse.signature : undefined;
  };
}

/** How long the page's own timers and requests give reason to keep watching it, up to `most`. */
export async function timeStillBusy(frame: Frame, most: number): Promise<number> {
  if (awaitsResponse(frame.page(), most)) return most;
  const due = (await pulseOf(frame))?.timers.filter((left) => left < most) ?? [];
  return Math.max(0, ...due);
}
