import { KnownError } from '@pw-heal/reporter/error';
import { escapeRegExp } from '@pw-heal/reporter/escape-regexp';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import type { KnownTest } from '@pw-heal/reporter/store/run';
import type { HealOptions } from '../types';

// Windows allows a command line 32,767 characters.
const LONGEST_ARGUMENTS = 24_000;
// A script runs in cmd.exe, which allows 8,191, and npm's escapes take half of them.
const LONGEST_FOR_SCRIPT = 3_500;

/** The arguments that make Playwright run these tests. They go by title, since an edit may move a test's line. */
export function argumentsFor(
  records: Pick<KnownTest, 'test' | 'isSerial'>[],
  settings?: Pick<Settings, 'testCommand'>,
): string[] {
  const longest = settings?.testCommand && process.platform === 'win32' ? LONGEST_FOR_SCRIPT : LONGEST_ARGUMENTS;
  const unique = (values: string[]): string[] => [...new Set(values)];
  // The root may lie below a test folder, and Playwright matches the whole path with either separator.
  const pathPattern = (file: string): string =>
    file
      .replace(/^(\.\.\/)+/, '')
      .split('/')
      .map(escapeRegExp)
      .join('[\\\\/]');
  const files = unique(records.map(({ test }) => `[\\\\/]${pathPattern(test.file)}$`));
  const projects = unique(records.map(({ test }) => test.project));
  const titles = unique(
    records.map(({ test, isSerial }) =>
      isSerial ? `${escapeRegExp(test.file.replace(/.*\//, ''))} ` : ` ${escapeRegExp(test.titles.at(-1) ?? '')}( @|$)`,
    ),
  );
  const byProject = projects.includes('') ? [] : projects.map((name) => `--project=${name}`);
  // No line break gets through cmd.exe.
  const grep = `--grep=(${titles.join('|')})`.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  if (files.join(' ').length > longest) return byProject;
  return [...files, ...(files.join(' ').length + grep.length > longest ? [] : [grep]), ...byProject];
}

/** The user's own choice of tests, for a run of the suite. */
export function argumentsFrom({ filters = [], projects = [], grep }: HealOptions): string[] {
  return [...filters, ...projects.map((name) => `--project=${name}`), ...(grep ? [`--grep=${grep}`] : [])];
}

/** The same choice, applied to tests that have already run. */
export function selectorFrom(
  { filters = [], projects = [], grep }: HealOptions,
  root: string,
): (known: Omit<KnownTest, 'isSerial'>) => boolean {
  const places = filters.map((filter) => {
    const [, file = filter, line] = /^(.*?):(\d+)(?::\d+)?$/.exec(filter) ?? [];
    // A path typed on Windows is not meant as a pattern full of escapes.
    const typed = file.replaceAll('\\', '/').replace(/^\.\//, '');
    return {
      matches: (absolute: string) => absolute.includes(typed) || toPattern(file, 'filter').test(absolute),
      line: Number(line),
    };
  });
  const names = projects.map((name) => new RegExp(`^${name.split('*').map(escapeRegExp).join('.*')}$`, 'i'));
  const title = grep === undefined ? undefined : toPattern(grep, '--grep');
  return ({ test, line, grepTitle }) =>
    (!places.length ||
      places.some(
        (place) => place.matches(`${root.replaceAll('\\', '/')}/${test.file}`) && (!place.line || place.line === line),
      )) &&
    (!names.length || names.some((name) => name.test(test.project))) &&
    (!title || title.test(grepTitle ?? [test.project, test.file, ...test.titles].join(' ')));
}

export function parseShard(shard: string): { index: number; total: number } {
  const [, index = 0, total = 0] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (index >= 1 && index <= total) return { index, total };
  throw new KnownError('USAGE', `"${shard}" is not a shard.`, 'Give it as current/all, counting from 1, such as 2/4.');
}

function toPattern(source: string, what: string): RegExp {
  const [, body = source, flags = 'i'] = /^\/(.*)\/([gi]*)$/.exec(source) ?? [];
  try {
    return new RegExp(body, flags.replace('g', ''));
  } catch {
    if (what === 'filter') return /(?!)/;
    throw new KnownError(
      'USAGE',
      `${what} "${source}" is not a regular expression.`,
      'Put a backslash before brackets and other special characters.',
    );
  }
}
