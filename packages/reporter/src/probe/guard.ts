// Once a rehearsal has acted on a guess, the browser may only read from the app. That holds for the rest of the
// context's life: a guess may tick a box or open a dialog, and leave the damage to a later step that is no guess.
import type { BrowserContext, Page, Route } from '@playwright/test';
import { ask } from './camera';
import { describeRequest } from './health';
import { hasServiceWorker, muteSockets } from './in-page';
import { quietly } from './internals';

const READS = /^(GET|HEAD|OPTIONS)$/;
// The newest route is asked first, so ours is added again after each of these.
const ROUTING = ['route', 'routeFromHAR', 'unroute', 'unrouteAll'] as const;

const guards = new WeakMap<BrowserContext, { heldBack?: string }>();

/** False when the guard could not hold, and so nothing may be guessed. */
export async function guardContext(context: BrowserContext): Promise<boolean> {
  if (guards.has(context)) return true;
  const frames = context.pages().flatMap((page) => page.frames().filter((frame) => frame.url()));
  // A service worker takes a page's requests before any route sees them.
  const served = await Promise.all(frames.map((frame) => ask(frame, () => frame.evaluate(hasServiceWorker))));
  if (served.includes(true)) return false;

  const guard: { heldBack?: string } = {};
  const decide = async (route: Route): Promise<void> => {
    const request = route.request();
    if (READS.test(request.method())) return route.fallback();
    // A page does not wait for a beacon, so it is none the worse without it.
    if (request.resourceType() !== 'ping') guard.heldBack ??= describeRequest(request);
    await route.abort('aborted').catch(() => {});
  };
  await Promise.all([context, ...context.pages()].map((owner) => routeFirst(owner, decide, true)));
  context.on('page', (page) => void routeFirst(page, decide, false));
  await quietly(context, () => context.addInitScript(muteSockets));
  await Promise.all(frames.map((frame) => ask(frame, () => frame.evaluate(muteSockets))));
  guards.set(context, guard);
  return true;
}

/** The first request that the guard stopped. From then on the page is not what the test would have met. */
export function heldBackIn(context: BrowserContext): string | undefined {
  return guards.get(context)?.heldBack;
}

/** A page's routes come before its context's, so a new page needs ours only once it has one of its own. */
async function routeFirst(
  owner: Page | BrowserContext,
  handler: (route: Route) => Promise<void>,
  isNeededNow: boolean,
): Promise<void> {
  const route = owner.route.bind(owner);
  const add = (): Promise<unknown> => quietly(owner, () => route('**/*', handler));
  for (const name of ROUTING) {
    const original = owner[name].bind(owner) as (...args: unknown[]) => Promise<unknown>;
    Object.assign(owner, { [name]: (...args: unknown[]) => original(...args).finally(add) });
  }
  if (isNeededNow) await add();
}
