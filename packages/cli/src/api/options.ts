// Callers in plain JavaScript have no compiler to tell them that `apply: 'false'` would write their files.
import { KnownError } from '@pw-heal/reporter/error';
import type { CheckOptions, CommonOptions, HealOptions } from '../types';

interface Kind {
  name: string;
  holds: (value: unknown) => boolean;
}

export type OptionKinds<Options> = Record<keyof Options, Kind>;

const typed = (type: string): Kind => ({ name: `a ${type}`, holds: (value) => typeof value === type });
const listOf = (name: string, holds: Kind['holds']): Kind => ({
  name: `an array of ${name}`,
  holds: (value) => Array.isArray(value) && value.every(holds),
});
const [text, flag, number] = [typed('string'), typed('boolean'), typed('number')];
const texts = listOf('strings', text.holds);

const COMMON: OptionKinds<CommonOptions> = {
  cwd: text,
  config: text,
  signal: { name: 'an AbortSignal', holds: (value) => value instanceof AbortSignal },
  onProgress: typed('function'),
};

export const HEAL_OPTIONS: OptionKinds<HealOptions> = {
  ...COMMON,
  // Playwright would take such a filter for one of its flags.
  filters: listOf('strings that do not start with "-"', (value) => typeof value === 'string' && !value.startsWith('-')),
  projects: texts,
  grep: text,
  shard: text,
  rerun: flag,
  apply: flag,
  allow: listOf('"steps" and "text"', (value) => value === 'steps' || value === 'text'),
  only: texts,
  choices: listOf('{ id, locator }', (value) => {
    const { id, locator } = Object(value) as Record<string, unknown>;
    return text.holds(id) && text.holds(locator);
  }),
  offline: flag,
  ci: flag,
  minConfidence: number,
  maxFiles: number,
  patch: text,
  rdjson: text,
  base: text,
  baseUrl: text,
  ai: flag,
};

export const CHECK_OPTIONS: OptionKinds<CheckOptions> = {
  ...COMMON,
  paths: texts,
  maxScore: number,
  changed: { name: 'a git ref or a boolean', holds: (value) => text.holds(value) || flag.holds(value) },
};

export function assertOptions(options: unknown, kinds: Record<string, Kind>): void {
  const cure = `The options are ${Object.keys(kinds).join(', ')}.`;
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw new KnownError('USAGE', 'The options have to be an object.', cure);
  for (const [name, value] of Object.entries(options)) {
    const kind = Object.hasOwn(kinds, name) ? kinds[name] : undefined;
    if (!kind) throw new KnownError('USAGE', `There is no option "${name}".`, cure);
    if (value !== undefined && !kind.holds(value))
      throw new KnownError('USAGE', `The option "${name}" has a value that it cannot take.`, `Give ${kind.name}.`);
  }
}
