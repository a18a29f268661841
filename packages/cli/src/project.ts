import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { loadSettings } from '@pw-heal/reporter/settings/load';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import { relativePath } from '@pw-heal/reporter/store/files';
import { globSync } from 'tinyglobby';
import type { CommonOptions } from './types';

// Playwright's own order.
const CONFIG_NAMES = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs'].map((extension) => `playwright.config.${extension}`);

const OTHER_CONFIGS = '**/{*playwright*.config,playwright.config.*}.{ts,js,mts,mjs,cts,cjs}';
const MOST_OFFERED = 8;

export interface Project {
  /** The Playwright config's folder. `.pw-heal/` and the settings file sit here, and paths are relative to it. */
  root: string;
  configFile: string;
  /** Where the user is, and so where their Playwright runs: a config may read files relative to it. */
  cwd: string;
  settings: Settings;
}

export function openProject(options: CommonOptions): Project {
  const configFile = fs.realpathSync(findConfig(options));
  const root = path.dirname(configFile);
  return { root, configFile, cwd: options.cwd ?? process.cwd(), settings: loadSettings(root) };
}

/** A project, or with no `configFile`, a plain folder. */
export type Folder = Omit<Project, 'configFile'> & { configFile?: string };

/** For commands that need no Playwright config. When there is none, the current folder stands in for the project. */
export function openFolder(options: CommonOptions): Folder {
  try {
    return openProject(options);
  } catch (error) {
    const { cwd = process.cwd(), config } = options;
    if (!(error instanceof KnownError) || error.code !== 'NO_CONFIG' || config || !fs.existsSync(cwd)) throw error;
    const root = fs.realpathSync(cwd);
    return { root, cwd, settings: loadSettings(root) };
  }
}

function findConfig({ cwd = process.cwd(), config }: CommonOptions): string {
  const place = path.resolve(cwd, config ?? '.');
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  if (!stats) throw new KnownError('NO_CONFIG', `${place} does not exist.`, 'Check the path given to --config.');
  if (stats.isFile()) return place;
  const found = CONFIG_NAMES.map((name) => path.join(place, name)).find((file) => fs.existsSync(file));
  if (found) return found;
  const others = configsBelow(place).map((file) => `--config ${relativePath(cwd, file).replace(/.*\s.*/, '"$&"')}`);
  throw new KnownError(
    'NO_CONFIG',
    `There is no Playwright config in ${place}${others.length ? ' under the usual name' : ''}.`,
    others.length
      ? `Name the one to use: ${others.join(', or ')}`
      : 'Run pw-heal in the folder that holds playwright.config.ts, or name the file with --config.',
  );
}

/** Nearest first. */
function configsBelow(folder: string): string[] {
  const depth = (file: string): number => file.split('/').length;
  return globSync(OTHER_CONFIGS, { cwd: folder, deep: 4, ignore: ['**/node_modules/**'], absolute: true })
    .sort((a, b) => depth(a) - depth(b) || a.localeCompare(b, 'en'))
    .slice(0, MOST_OFFERED);
}
