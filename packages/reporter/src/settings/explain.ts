import { distance } from 'fastest-levenshtein';
import type { z } from 'zod';
import { settingsJsonSchema, type JsonSchema } from './json-schema';

export type KeyPath = (string | number)[];

export interface Problem {
  path: KeyPath;
  cause: string;
  cure: string;
}

const LONGEST_VALUE = 60;

/** Puts a failed validation in the user's words. What is expected comes from the schema, so a new key needs nothing here. */
export function explainIssue(issue: z.core.$ZodIssue, valueAt: (path: KeyPath) => unknown): Problem {
  const path = issue.path as KeyPath;
  if (issue.code === 'unrecognized_keys') return unknownKey([...path, ...issue.keys.slice(0, 1)]);
  const value = valueAt(path);
  const schema = path.reduce<JsonSchema | undefined>(childOf, settingsJsonSchema());
  const wanted = issue.code === 'custom' || issue.code === 'invalid_format' ? undefined : schema && expectation(schema);
  const meant = schema && guess(value, schema);
  return {
    path,
    cause: `${path.length > 0 ? nameOf(path) : 'the content'} is ${value === undefined ? 'missing' : show(value)}.`,
    cure:
      (wanted ? `It must be ${wanted}.` : `${issue.message.replace(/\.$/, '')}.`) +
      (meant === undefined ? '' : ` Did you mean ${show(meant)}?`),
  };
}

export function show(value: unknown): string {
  const text = JSON.stringify(value).replace(/[\p{Cc}\p{Cf}]/gu, '?');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

export function nameOf(path: KeyPath): string {
  return show(path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at > 0 ? `.${key}` : key)).join(''));
}

// The value is never shown: under an unknown key it may well be an API key.
function unknownKey(path: KeyPath): Problem {
  const plain = (keys: KeyPath): string => keys.join('').toLowerCase().replace(/[\W_]/g, '');
  const known = allKeys(settingsJsonSchema(), []);
  const typed = plain(path.slice(-1));
  const [closest] = known
    .map((keys) => ({
      keys,
      gap: Math.min(distance(plain(path), plain(keys)), distance(typed, plain(keys.slice(-1))) + 0.5),
    }))
    .filter(({ gap }) => gap <= Math.max(2, typed.length / 3))
    .sort((a, b) => a.gap - b.gap);
  const siblings = known.filter((keys) => plain(keys.slice(0, -1)) === plain(path.slice(0, -1)));
  const isDotted = closest && closest.keys.length > 1 && nameOf(closest.keys) === nameOf(path);
  return {
    path,
    cause: `${nameOf(path)} is not a setting.`,
    cure: isDotted
      ? `Nest it: ${closest.keys.reduceRight((inner, key) => `{ "${key}": ${inner} }`, '…')}.`
      : closest
        ? `Did you mean ${nameOf(closest.keys)}?`
        : `Remove it. The settings here are ${siblings.map((keys) => keys.at(-1)).join(', ')}.`,
  };
}

function allKeys(schema: JsonSchema, path: string[]): string[][] {
  return Object.entries(schema.properties ?? {}).flatMap(([key, child]) => [
    [...path, key],
    ...(typeof child === 'object' ? allKeys(child, [...path, key]) : []),
  ]);
}

function childOf(schema: JsonSchema | undefined, key: string | number): JsonSchema | undefined {
  const child = typeof key === 'number' ? schema?.items : (schema?.properties?.[key] ?? schema?.additionalProperties);
  return typeof child === 'object' && !Array.isArray(child) ? child : undefined;
}

function expectation(schema: JsonSchema): string | undefined {
  if (schema.const !== undefined) return show(schema.const);
  if (schema.enum) return `one of ${schema.enum.map(show).join(', ')}`;
  switch (schema.type) {
    case 'boolean':
      return 'true or false';
    case 'string':
      return schema.minLength ? 'a string that is not empty' : 'a string';
    case 'object':
      return 'an object, in { }';
    case 'array':
      return schema.minItems ? 'a list, in [ ], that is not empty' : 'a list, in [ ]';
    case 'integer':
      return `a whole number${limits(schema)}`;
    case 'number':
      return `a number${limits(schema)}`;
    default:
      return undefined;
  }
}

function limits({ minimum, exclusiveMinimum, maximum = Infinity }: JsonSchema): string {
  const isCapped = maximum < Number.MAX_SAFE_INTEGER;
  if (typeof exclusiveMinimum === 'number') return ` above ${exclusiveMinimum}${isCapped ? `, up to ${maximum}` : ''}`;
  if (minimum === undefined) return isCapped ? ` up to ${maximum}` : '';
  return isCapped ? ` from ${minimum} to ${maximum}` : ` of ${minimum} or more`;
}

function guess(value: unknown, { type, minimum = 0, maximum = Infinity }: JsonSchema): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = String(value).trim();
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (type === 'array' && typeof value === 'string' && text) return text.split(/\s+/);
  if (type !== 'number' && type !== 'integer') return undefined;
  const number = text ? Number(text.replace(',', '.').replace(/%$/, '')) : NaN;
  const meant = maximum === 1 && type === 'number' && number >= 2 ? number / 100 : number;
  const fits = meant >= minimum && meant <= maximum && (type === 'number' || Number.isInteger(meant));
  return fits && meant !== value ? meant : undefined;
}
