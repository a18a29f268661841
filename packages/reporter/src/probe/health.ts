import type { BrowserContext, Page, Request } from '@playwright/test';
import type { PageHealth } from '@pw-heal/strategies/case';
import type { Mask } from '../privacy/mask';
import { bareUrl, withBareUrls } from '../privacy/urls';

interface Watch {
  status?: number;
  errors: string[];
  failedRequests: string[];
  pending: Map<Request, number>;
}

// The requests that a page's content waits for.
const CONTENT_TYPES = /^(document|xhr|fetch|script)$/;
const MOST_KEPT = 5;

const watches = new WeakMap<Page, Watch>();

export function watchHealth(context: BrowserContext): void {
  const on = (request: Request, update: (watch: Watch) => void): void => {
    const page = CONTENT_TYPES.test(request.resourceType()) && pageOf(request);
    if (page) update(watchOf(page));
  };
  context.on('request', (request) =>
    on(request, (watch) => {
      if (isPageLoad(request)) Object.assign(watch, emptyWatch());
      watch.pending.set(request, Date.now());
    }),
  );
  context.on('response', (response) =>
    on(response.request(), (watch) => {
      watch.pending.delete(response.request());
      if (isPageLoad(response.request())) watch.status = response.status();
      if (response.status() >= 400)
        keep(watch.failedRequests, `${describeRequest(response.request())} ${response.status()}`);
    }),
  );
  context.on('requestfailed', (request) =>
    on(request, (watch) => {
      const reason = request.failure()?.errorText ?? 'failed';
      if (watch.pending.delete(request) && !/abort|cancel/i.test(reason))
        keep(watch.failedRequests, `${describeRequest(request)} ${reason}`);
    }),
  );
  context.on('weberror', (event) => {
    const page = event.page();
    if (page) keep(watchOf(page).errors, String(event.error().message).split('\n')[0] ?? '');
  });
}

export function healthOf(page: Page, mask: Mask): PageHealth {
  const { status, errors, failedRequests, pending } = watchOf(page);
  const clean = (lines: string[]): string[] =>
    lines.slice(-MOST_KEPT).map((line) => withBareUrls(mask(line)).slice(0, 200));
  return {
    status,
    errors: clean(errors),
    failedRequests: clean(failedRequests),
    pendingRequests: clean([...pending.keys()].map(describeRequest)),
  };
}

/** Whether the page waits for a request that it made in the last `withinMs`. Older ones are long polls. */
export function awaitsResponse(page: Page, withinMs: number): boolean {
  return [...watchOf(page).pending.values()].some((started) => Date.now() - started < withinMs);
}

function emptyWatch(): Watch {
  return { status: undefined, errors: [], failedRequests: [], pending: new Map() };
}

function watchOf(page: Page): Watch {
  const watch = watches.get(page) ?? emptyWatch();
  watches.set(page, watch);
  return watch;
}

function pageOf(request: Request): Page | undefined {
  try {
    return request.frame().page();
  } catch {
    // Service workers, and a popup's first request, have no frame.
    return undefined;
  }
}

function isPageLoad(request: Request): boolean {
  return request.isNavigationRequest() && !request.frame().parentFrame();
}

export function describeRequest(request: Request): string {
  return `${request.method()} ${bareUrl(request.url())
    .replace(/^\w+:\/\/[^/]+/, '')
    .replace(/\?.*/, '')}`;
}

function keep(lines: string[], line: string): void {
  if (lines.push(line) > MOST_KEPT) lines.shift();
}
