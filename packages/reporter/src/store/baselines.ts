// One file for each locator in each project. Only the reporter writes them, atomically; workers just read.
import path from 'node:path';
import { hasEffect } from '@pw-heal/strategies/call';
import type { Sighting } from '@pw-heal/strategies/case';
import type { Effect } from '@pw-heal/strategies/effect/effect';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { Look, StepEffect, Use, TestIdentity } from '../capture/capture';
import { readState, sha256, writeState, type Notify } from './files';
import { hasPage, isHash, listFolder, readStoredPage, removeStateFile, removeUnreferenced, writePage } from './pages';

const FOLDER = 'baselines';
const PAGES = 'baselines/pages';
const MOST_VARIANTS = 12;

/** One locator can mean different elements on different pages, and at different moments of a test. */
interface Variant {
  route: string;
  test: Pick<TestIdentity, 'file' | 'titles'>;
  occurrence: number;
  /** Where the locator's last link was written. It only breaks ties, since lines move. */
  definition: { file: string; line: number } | undefined;
  page: string;
  matched: number[];
  witness: string;
  recordedAt: string;
  /** Absent from those of the first release, whose pages may hold tokens. They serve until they are recorded again. */
  hidesTokens?: true;
  /** What the action did in this test. Absent for a check, and from those of the first release. */
  effect?: Effect;
}

interface Entry {
  project: string;
  locator: string;
  /** Newest first. */
  variants: Variant[];
}

export interface Baseline extends Sighting {
  /** It was recorded at this very step, not merely for the same locator. */
  isSameStep: boolean;
}

/** A page by its hash, and the nodes that a locator matched in it. */
export interface StoredSighting {
  page: string;
  matched: number[];
}

const silently: Notify = () => {};

export function baselineKey(project: string, code: string): string {
  return sha256(JSON.stringify([project, code])).slice(0, 32);
}

export function currentWitnesses(root: string, project: string, use: Use): string[] {
  const variants = readEntry(root, baselineKey(project, printLocator(use.locator)), silently)?.variants ?? [];
  return [
    ...new Set(
      variants
        .filter((one) => one.route === use.route && one.hidesTokens && hasPage(root, PAGES, one.page))
        .filter(({ effect }) => effect ?? !hasEffect(use.call))
        .map(({ witness }) => witness),
    ),
  ];
}

export function findBaseline(root: string, test: TestIdentity, use: Use, notify: Notify): Baseline | undefined {
  const best = bestVariant(root, test, use, notify);
  const snapshot = best && readStoredPage(root, PAGES, best.page, notify);
  return snapshot && { snapshot, matched: best.matched, isSameStep: isSameStep(best, test, use) };
}

/** The same, without reading its page. */
export function locateBaseline(
  root: string,
  test: TestIdentity,
  use: Use,
  notify: Notify = silently,
): StoredSighting | undefined {
  const best = bestVariant(root, test, use, notify);
  return best && hasPage(root, PAGES, best.page) ? { page: best.page, matched: best.matched } : undefined;
}

function bestVariant(root: string, test: TestIdentity, use: Use, notify: Notify): Variant | undefined {
  const variants = readEntry(root, baselineKey(test.project, printLocator(use.locator)), notify)?.variants ?? [];
  const definition = definitionOf(use);
  const fit = (variant: Variant): number =>
    (variant.route === use.route ? 8 : 0) +
    (isSameTest(variant.test, test) ? 9 : 0) +
    (variant.occurrence === use.occurrence ? 2 : 0) +
    (variant.definition?.file === definition?.file ? 3 : 0) +
    (variant.definition?.line === definition?.line ? 1 : 0);
  // The same words in another file, for another page, say nothing about this element.
  const related = variants.filter(
    (one) => one.route === use.route || isSameTest(one.test, test) || one.definition?.file === definition?.file,
  );
  return related.toSorted((a, b) => fit(b) - fit(a))[0];
}

/** What the step did when this very test last passed. In another test, the same button may do something else. */
export function findEffect(root: string, test: TestIdentity, use: Use): Effect | undefined {
  if (!hasEffect(use.call)) return undefined;
  const entry = readEntry(root, baselineKey(test.project, printLocator(use.locator)), silently);
  return entry?.variants.find((one) => isOwn(one, test, use))?.effect;
}

/** While a baseline holds, only the requests and events of its step are watched, and the rest of its effect stays. */
export function recordEffect(root: string, test: TestIdentity, { use, effect }: StepEffect): void {
  const key = baselineKey(test.project, printLocator(use.locator));
  const entry = readEntry(root, key, silently);
  const variant = entry?.variants.find((one) => isOwn(one, test, use) && one.route === use.route);
  if (!entry || !variant) return;
  const gist = ({ requests, events, keys }: Effect): string => JSON.stringify([requests.toSorted(), events, keys]);
  if (variant.effect && !effect.change && gist(variant.effect) === gist(effect)) return;
  variant.effect = effect.change ? effect : { change: variant.effect?.change, echo: variant.effect?.echo, ...effect };
  writeState(root, `${FOLDER}/${key}.json`, entry);
}

export function recordBaseline(
  root: string,
  test: TestIdentity,
  look: Look,
  snapshot: Snapshot,
  runStart: string,
): void {
  const { use, page, matched, witness } = look;
  const locator = printLocator(use.locator);
  const key = baselineKey(test.project, locator);
  let isNewerFormat = false;
  const others = readEntry(root, key, (notice) => (isNewerFormat = notice.includes('newer')))?.variants ?? [];
  if (isNewerFormat) return;
  if (
    others.some(
      (one) =>
        one.page === page &&
        one.hidesTokens &&
        (!hasEffect(use.call) || isSameTest(one.test, test)) &&
        one.witness === witness &&
        isSameStep(one, test, use) &&
        hasPage(root, PAGES, page),
    )
  )
    return;

  // Two tests of one run may meet a shared definition in two states, and both are worth keeping.
  const kept = others.filter(
    (one) =>
      !(
        isSameStep(one, test, use) ||
        (one.route === use.route && one.occurrence === use.occurrence && !one.hidesTokens)
      ) ||
      (one.recordedAt >= runStart && !isSameTest(one.test, test)),
  );
  const variant: Variant = {
    route: use.route,
    test: { file: test.file, titles: test.titles },
    occurrence: use.occurrence,
    definition: definitionOf(use),
    page,
    matched,
    witness,
    recordedAt: new Date().toISOString(),
    hidesTokens: true,
  };
  if (!hasPage(root, PAGES, page)) writePage(root, PAGES, page, snapshot);
  writeState(root, `${FOLDER}/${key}.json`, {
    project: test.project,
    locator,
    variants: [variant, ...kept].slice(0, MOST_VARIANTS),
  });
}

/**
 * Drops the baselines that no known test uses, unless the test that recorded one may still come back to it: a failing
 * test never reaches its later locators.
 */
export function pruneBaselines(root: string, usedKeys: Set<string>, mayReturn: (test: TestIdentity) => boolean): void {
  const pages = new Set<string>();
  let isAllRead = true;
  for (const name of listFolder(root, FOLDER).filter((file) => file.endsWith('.json'))) {
    const key = path.basename(name, '.json');
    const entry = readEntry(root, key, (notice) => (isAllRead &&= !notice.includes('newer')));
    if (!entry) continue;
    if (usedKeys.has(key) || entry.variants.some(({ test }) => mayReturn({ ...test, project: entry.project })))
      for (const { page } of entry.variants) pages.add(page);
    else removeStateFile(root, `${FOLDER}/${name}`);
  }
  if (isAllRead) removeUnreferenced(root, PAGES, pages);
}

function readEntry(root: string, key: string, notify: Notify): Entry | undefined {
  return readState(root, `${FOLDER}/${key}.json`, isEntry, notify);
}

function isEntry(data: unknown): data is Entry {
  const { variants } = data as Partial<Entry>;
  return (
    Array.isArray(variants) &&
    variants.every(
      (one) =>
        isHash(one?.page) &&
        [one.matched, one.test?.titles].every(Array.isArray) &&
        [one.witness, one.test.file].every((text) => typeof text === 'string') &&
        (!one.effect || [one.effect.requests, one.effect.otherRequests, one.effect.events].every(Array.isArray)),
    )
  );
}

function definitionOf({ locator }: Use): Variant['definition'] {
  const site = locator.at(-1)?.origin?.[0];
  return site && { file: site.file, line: site.line };
}

function isSameTest(a: Variant['test'], b: Variant['test']): boolean {
  return a.file === b.file && a.titles.join('\n') === b.titles.join('\n');
}

function isOwn(variant: Variant, test: TestIdentity, use: Use): boolean {
  return isSameTest(variant.test, test) && variant.occurrence === use.occurrence;
}

function isSameStep(variant: Variant, test: TestIdentity, use: Use): boolean {
  if (variant.route !== use.route || variant.occurrence !== use.occurrence) return false;
  return isSameTest(variant.test, test) || JSON.stringify(variant.definition) === JSON.stringify(definitionOf(use));
}
