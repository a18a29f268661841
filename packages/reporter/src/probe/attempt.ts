// What the probe gathers during one attempt of one test.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { DEFAULT_TEST_ID_ATTRIBUTE } from '@pw-heal/strategies/locator/compile';
import { allLinks, type Site } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { routeOf } from '@pw-heal/strategies/snapshot/route';
import type { Failure, Look, Parcel, Use, UseRecord, TestIdentity } from '../capture/capture';
import { FORMAT_VERSION, relativePath, sha256 } from '../store/files';
import type { Slot } from './calls';
import { testIdAttributeOf } from './chains';
import { currentTestInfo, type TestEnd } from './internals';
import { bareUrl, maskCall, maskFor, typingIn, type Mask, type Typing } from './typed';

const MOST_USES = 2000;

/** The first test to use each browser context, for which its record of typing stands. */
const firstUsers = new WeakMap<Typing, TestIdentity>();

export interface Attempt extends Pick<Parcel, 'pages' | 'images' | 'warnings'> {
  root: string;
  test: TestIdentity;
  uses: Map<string, UseRecord>;
  occurrences: Map<string, number>;
  looks: Look[];
  /** The latest failure of each use, until that use passes. */
  failures: Map<UseRecord, Failure>;
  /** The uses that were still waiting when the test ran out of time. */
  timedOut: Set<UseRecord>;
  typing: Set<Typing>;
  testIdAttribute?: string;
}

/** A call that is under way. */
export interface Step extends Slot {
  attempt: Attempt;
  use: UseRecord;
  code: string;
  mask: () => Mask;
}

export function beginAttempt(root: string): Attempt {
  const { project, titlePath } = currentTestInfo();
  const [file = '', ...titles] = titlePath;
  const spec = [path.resolve(currentTestInfo().config.rootDir, file), path.resolve(project.testDir, file)].find(
    (place) => fs.existsSync(place),
  );
  return {
    root,
    test: {
      project: project.name,
      file: relativePath(root, spec ?? currentTestInfo().file),
      titles: titles.filter(Boolean),
    },
    uses: new Map(),
    occurrences: new Map(),
    looks: [],
    failures: new Map(),
    timedOut: new Set(),
    typing: new Set(),
    pages: {},
    images: {},
    warnings: [],
  };
}

export function beginStep(attempt: Attempt, slot: Slot, stack: Site[]): Step {
  const page = slot.frame.page();
  const typing = typingIn(page.context());
  const code = printLocator(slot.locator);
  const mask = (): Mask => maskFor(typing.values, code);
  attempt.typing.add(typing);
  if (!firstUsers.has(typing)) firstUsers.set(typing, attempt.test);
  attempt.testIdAttribute ??= testIdAttributeOf(slot.frame);

  const route = routeOf(mask()(bareUrl(page.url())));
  const key = JSON.stringify([
    code,
    route,
    slot.call.action,
    slot.call.check,
    stack,
    allLinks(slot.locator).map(({ origin }) => origin?.[0]),
  ]);
  let use = attempt.uses.get(key);
  if (!use) {
    const occurrence = attempt.occurrences.get(code) ?? 0;
    attempt.occurrences.set(code, occurrence + 1);
    use = { locator: slot.locator, call: slot.call, stack, route, occurrence, passed: false };
    if (attempt.uses.size < MOST_USES) attempt.uses.set(key, use);
  }
  use.call = maskCall(slot.call, mask());
  return { ...slot, attempt, use, code, mask };
}

export function packAttempt(attempt: Attempt, end: TestEnd): Parcel {
  const uses = [...attempt.uses.values()];
  const failures = [...attempt.failures]
    .filter(([use, failure]) => failure.swapped ?? failedTheTest(use, attempt, end))
    .map(([, failure]) => failure);
  const mask = maskFor([...attempt.typing].flatMap(({ values }) => [...values]));
  const message = end.errors.at(-1)?.message;
  const pick = <T>(all: Record<string, T>, keys: (string | undefined)[]): Record<string, T> =>
    Object.fromEntries(Object.entries(all).filter(([key]) => keys.includes(key)));
  return {
    version: FORMAT_VERSION,
    test: attempt.test,
    sharesContext: [...attempt.typing].some((typing) => firstUsers.get(typing) !== attempt.test),
    capture: {
      uses,
      looks: attempt.looks,
      failures,
      ...(message && { error: firstLine(mask(message)) }),
      sources: hashSources(attempt, uses, failures.length > 0),
      testIdAttribute: attempt.testIdAttribute ?? DEFAULT_TEST_ID_ATTRIBUTE,
    },
    pages: pick(
      attempt.pages,
      [...failures, ...attempt.looks].map(({ page }) => page),
    ),
    images: pick(
      attempt.images,
      failures.map(({ screenshot }) => screenshot?.image),
    ),
    warnings: attempt.warnings,
  };
}

export function firstLine(message: string): string {
  // eslint-disable-next-line no-control-regex -- Playwright colours its messages
  return (
    message
      .replace(/\u001b\[[\d;]*m/g, '')
      .trim()
      .split('\n')[0] ?? ''
  ).slice(0, 300);
}

/** A failure that the test caught is none of our business: it is how that test asks whether something is there. */
function failedTheTest(use: UseRecord, attempt: Attempt, end: TestEnd): boolean {
  if (end.status === 'passed' || end.status === 'skipped') return false;
  if (attempt.timedOut.has(use)) return true;
  const [site] = use.stack;
  const place = site && `${path.posix.basename(site.file)}:${site.line}:`;
  const isInError = end.errors.some(
    ({ stack = '' }) => place && decodeURIComponent(stack.replace(/%(?![\da-f]{2})/gi, '')).includes(place),
  );
  // `toPass`, `expect.poll` and boxed steps report their own place, so the last thing that the test tried stands in.
  const isLast = use === [...attempt.failures.keys()].at(-1) && use === [...attempt.uses.values()].at(-1);
  return (
    isInError || (isLast && end.errors.some(({ message = '' }) => /waiting for|Timeout|strict mode/i.test(message)))
  );
}

const hashes = new Map<string, string | undefined>();

function hashSources({ root, test }: Attempt, uses: Use[], withImports: boolean): Record<string, string> {
  const sites = uses.flatMap(({ stack, locator }) => [
    ...stack,
    ...allLinks(locator).flatMap(({ origin = [] }) => origin),
  ]);
  // Constants live in files that no stack mentions.
  const imports = withImports
    ? Object.keys(createRequire(__filename).cache).filter((file) => file.startsWith(root + path.sep))
    : [];
  const files = new Set([
    test.file,
    ...sites.map(({ file }) => file),
    ...imports.map((file) => relativePath(root, file)),
  ]);
  const sources: Record<string, string> = {};
  for (const file of files) {
    if (/(^|\/)(node_modules\/|[^/]*\.config\.\w+$)/.test(file)) continue;
    const absolute = path.resolve(root, file);
    if (!hashes.has(file)) hashes.set(file, fs.existsSync(absolute) ? sha256(fs.readFileSync(absolute)) : undefined);
    const hash = hashes.get(file);
    if (hash) sources[file] = hash;
  }
  return sources;
}
