// What the probe gathers during one attempt of one test.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { BrowserContext } from '@playwright/test';
import { allLinks, DEFAULT_TEST_ID_ATTRIBUTE, type Site } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { routeOf } from '@pw-heal/strategies/snapshot/route';
import type { Failure, Look, Parcel, Use, UseRecord, TestIdentity } from '../capture/capture';
import { echoedIn, maskCall, maskFor, type Mask } from '../privacy/mask';
import type { SharedValues } from '../privacy/shared-values';
import { bareUrl, withBareUrls } from '../privacy/urls';
import { FORMAT_VERSION, relativePath, sha256 } from '../store/files';
import { blame, withoutBystanders } from './blame';
import type { Slot } from './calls';
import { testIdAttributeOf } from './chains';
import { effectsOf, type Timeline } from './effects';
import { currentTestInfo, type TestEnd } from './internals';
import { typingIn, type Typing } from './typed';

const MOST_USES = 2000;

/** The first test to use each browser context, for which its record of typing stands. */
const firstUsers = new WeakMap<Typing, TestIdentity>();

export interface Attempt extends Pick<Parcel, 'pages' | 'images' | 'warnings'> {
  root: string;
  test: TestIdentity;
  uses: Map<string, UseRecord>;
  occurrences: Map<string, number>;
  looks: Look[];
  timeline: Timeline;
  /** The latest failure of each use, until that use passes. */
  failures: Map<UseRecord, Failure>;
  /** The uses that were still waiting when the test failed. */
  cutShort: Set<UseRecord>;
  typing: Set<Typing>;
  /** What the run's other tests have typed, and those of them that this one has met. */
  shared: SharedValues;
  echoed: Set<string>;
  /** Other projects depend on this one, so whatever it types may show in them. */
  isSetup: boolean;
  testIdAttribute?: string;
}

/** A call that is under way. */
export interface Step extends Slot {
  attempt: Attempt;
  use: UseRecord;
  code: string;
  mask: Mask;
}

export function beginAttempt(root: string, shared: SharedValues): Attempt {
  const { config, project, titlePath } = currentTestInfo();
  const [file = '', ...titles] = titlePath;
  const spec = [path.resolve(config.rootDir, file), path.resolve(project.testDir, file)].find((place) =>
    fs.existsSync(place),
  );
  return {
    root,
    test: {
      project: project.name,
      file: relativePath(root, fs.realpathSync(spec ?? currentTestInfo().file)),
      titles: titles.filter(Boolean),
    },
    uses: new Map(),
    occurrences: new Map(),
    looks: [],
    timeline: { watches: [], requests: [] },
    failures: new Map(),
    cutShort: new Set(),
    typing: new Set(),
    shared,
    echoed: new Set(),
    isSetup: config.projects.some(({ dependencies }) => dependencies.includes(project.name)),
    pages: {},
    images: {},
    warnings: [],
  };
}

export function noteContext(attempt: Attempt, context: BrowserContext): void {
  const typing = typingIn(context);
  attempt.typing.add(typing);
  if (!firstUsers.has(typing)) firstUsers.set(typing, attempt.test);
}

/** What one user types, another user's page may show. */
export function typedValues({ typing, echoed }: Attempt): string[] {
  return [...new Set([...[...typing].flatMap(({ values }) => [...values]), ...echoed])];
}

export function maskOf(attempt: Attempt, locatorCode?: string): Mask {
  return (text) => {
    for (const value of echoedIn(text, attempt.shared.all())) attempt.echoed.add(value);
    return maskFor(typedValues(attempt), locatorCode)(text);
  };
}

export function beginStep(attempt: Attempt, slot: Slot, stack: Site[]): Step {
  const page = slot.frame.page();
  const code = printLocator(slot.locator);
  const mask = maskOf(attempt, code);
  noteContext(attempt, page.context());
  attempt.testIdAttribute ??= testIdAttributeOf(slot.frame);

  const route = routeOf(mask(bareUrl(page.url())));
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
  use.call = maskCall(slot.call, mask);
  return { ...slot, attempt, use, code, mask };
}

export function packAttempt(attempt: Attempt, end: TestEnd): Parcel {
  const uses = [...attempt.uses.values()];
  const culprits = blame(withoutBystanders([...attempt.failures]), attempt.cutShort, end);
  const failures = [...attempt.failures]
    .filter(([use, { swapped }]) => swapped ?? culprits.includes(use))
    .map(([, failure]) => failure);
  const mask = maskOf(attempt);
  // A test may name a value before it types it: `not.toHaveText(secret)`.
  for (const use of uses)
    if (use.call.expectedText) use.call = maskCall(use.call, maskOf(attempt, printLocator(use.locator)));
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
      effects: effectsOf(attempt.timeline, mask).flatMap(({ use, swap, effect }) =>
        swap && !swap.isWritten ? [] : { use, effect },
      ),
      failures,
      ...(message && { error: firstLine(message, mask) }),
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

export function firstLine(message: string, mask: Mask = (text) => text): string {
  // Colours come off first, since Playwright colours the parts of a value that differ.
  const [line = ''] = stripVTControlCharacters(message).trim().split('\n');
  return withBareUrls(mask(line)).slice(0, 300);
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
