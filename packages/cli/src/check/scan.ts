import path from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import { KnownError } from '@pw-heal/reporter/error';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import { relativePath } from '@pw-heal/reporter/store/files';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { CheckOptions, SkippedFile } from '../types';
import { ignoredFileTest, ignoredPart } from '../source/ignore-rules';
import { readSource } from '../source/imports';
import { openModules, SourceError, type Module, type Modules } from '../source/modules';
import { openFolder } from '../project';
import { changedFiles } from './changed';
import { listSourceFiles } from './files';
import { findLocators, type FoundLocator } from './find';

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
  const modules = openModules(root, true);
  const testIdAttribute = configFile && readTestIdAttribute(configFile);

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
    const module = read(modules, file, (error) => skipped.push(skip(relative(file), error)));
    for (const found of module ? findLocators(module, testIdAttribute) : []) {
      // A locator has changed when a constant that it reads has, so unchanged files are read too.
      if (only && !only.has(found.site.file) && !found.reads.some((one) => only.has(one))) continue;
      const part = ignoredPart(settings.ignore, () => [found.code, printLocator(found.locator)]);
      found.isIgnored ||= part !== undefined || found.reads.some(isExcluded);
      locators.push(found);
    }
  }
  return { root, settings, locators, skipped: skipped.filter(({ file }) => only?.has(file) ?? true) };
}

/** Only the modules that something imports are kept, so that memory does not grow with the number of specs. */
function read(modules: Modules, file: string, onError: (error: unknown) => void): Module | undefined {
  try {
    const text = readSource(file);
    return TEST_FILE.test(file) || MAY_HOLD_LOCATORS.test(text)
      ? modules.parse(relativePath(modules.root, file), text)
      : undefined;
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
  if (error instanceof SourceError) return { file, line: error.line, reason: `syntax error: ${error.message}` };
  return { file, line: null, reason: (error as Error).message };
}

function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new KnownError('INTERRUPTED', 'The check was cancelled.', 'Run it again.');
}
