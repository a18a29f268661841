import path from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import { KnownError } from '@pw-heal/reporter/error';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import { relativePath } from '@pw-heal/reporter/store/files';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { CheckOptions, SkippedFile } from '../api/types';
import { ignoredFileTest, ignoredPart } from '../code/ignore';
import { readSource } from '../code/imports';
import { openFolder } from '../project';
import { changedFiles } from './changed';
import { listSourceFiles } from './files';
import { findLocators, type FoundLocator } from './find';
import { createImporter } from './imports';
import { parseModule, type Module } from './module';

/** Most of an app's files have none of these, and need no parsing. Tests always do, so that a broken one is named. */
const MAY_HOLD_LOCATORS =
  /playwright|[lL]ocator|getBy[A-Z]|waitForSelector|[pP]age\b|\.(?:click|fill|nth|first|last)\(/;
const TEST_FILE = /\.(?:spec|test)\.\w+$/;

/** How long to work before letting timers and an abort signal have their turn. */
const SLICE_MS = 50;

export interface Scan {
  /** What paths are relative to: the Playwright config's folder, or the current one when there is no config. */
  root: string;
  settings: Settings;
  /** In the order of the files, ignored ones included. */
  locators: FoundLocator[];
  skipped: SkippedFile[];
}

/** Finds and scores the locators that the options ask for. */
export async function scan(options: CheckOptions): Promise<Scan> {
  const { cwd = process.cwd(), paths = [], changed = false, signal, onProgress } = options;
  throwIfAborted(signal);
  const { root, settings, configFile } = openFolder(options);
  const relative = (file: string): string => relativePath(root, file);
  const isExcluded = ignoredFileTest(settings.ignore);
  const only =
    changed === false ? undefined : new Set(changedFiles(root, changed === true ? undefined : changed).map(relative));
  const listing = listSourceFiles(paths.length ? paths.map((place) => path.resolve(cwd, place)) : [root]);
  const files = listing.files.filter((file) => !isExcluded(relative(file)));
  const importer = createImporter();
  const find = { root, importer, testIdAttribute: configFile && readTestIdAttribute(configFile) };

  const locators: FoundLocator[] = [];
  const skipped = listing.unreadable.map(({ file, error }) => skip(relative(file), error));
  let pausedAt = -Infinity;
  for (const [done, file] of files.entries()) {
    if (performance.now() - pausedAt > SLICE_MS) {
      onProgress?.({ phase: 'scan', message: 'Reading locators', done, total: files.length });
      await pause();
      throwIfAborted(signal);
      pausedAt = performance.now();
    }
    const module = read(file, (error) => skipped.push(skip(relative(file), error)));
    for (const found of module ? findLocators(module, find) : []) {
      // A locator has changed when a constant that it reads has, so unchanged files are read too.
      if (only && !only.has(found.site.file) && !found.reads.some((one) => only.has(one))) continue;
      const part = ignoredPart(settings.ignore, () => [found.code, printLocator(found.locator)]);
      found.isIgnored ||= part !== undefined || found.reads.some(isExcluded);
      locators.push(found);
    }
  }
  return { root, settings, locators, skipped: skipped.filter(({ file }) => only?.has(file) ?? true) };
}

function read(file: string, onError: (error: unknown) => void): Module | undefined {
  try {
    const text = readSource(file);
    return TEST_FILE.test(file) || MAY_HOLD_LOCATORS.test(text) ? parseModule(file, text) : undefined;
  } catch (error) {
    onError(error);
    return undefined;
  }
}

/** Read as text, since loading the config would run the user's code. Its projects may each name their own. */
function readTestIdAttribute(configFile: string): string | undefined {
  const names = [...readSource(configFile).matchAll(/\btestIdAttribute["']?\s*:\s*["'`]([^"'`]+)/g)];
  return names.map(([, name]) => name).join(',') || undefined;
}

function skip(file: string, error: unknown): SkippedFile {
  const { message, loc } = error as Error & { loc?: { line: number } };
  const reason = loc ? `syntax error: ${message.replace(/\.? \(\d+:\d+\):?$/, '')}` : message;
  return { file, line: loc?.line ?? null, reason };
}

function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new KnownError('INTERRUPTED', 'The check was cancelled.', 'Run it again.');
}
