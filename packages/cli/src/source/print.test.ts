import type { Link } from '@pw-heal/strategies/locator/link';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { recordSuite } from './testing/suite';

const HOSTILE = [
  "'",
  '"',
  '`',
  '${',
  '}',
  '$1',
  '$&',
  '\\',
  '\\u',
  '/',
  '*/',
  '//',
  '\n',
  '\r',
  '\t',
  '\0',
  '\x1b[2J',
  '\u2028',
  '\u202e',
  '\ud800',
  '😀',
  'é',
  ' ',
];
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u;

const texts = fc
  .array(fc.oneof(fc.constantFrom(...HOSTILE), fc.string({ unit: 'binary', minLength: 1, maxLength: 2 })), {
    minLength: 1,
    maxLength: 8,
  })
  .map((pieces) => pieces.join(''));
const layouts = fc.record({
  bom: fc.boolean(),
  eol: fc.constantFrom('\n', '\r\n'),
  indent: fc.constantFrom('', '\t', '  '),
  legacy: fc.boolean(),
});
const asPattern = (text: string) => ({
  regex: new RegExp(text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).source,
  flags: 'i',
});

/** The file with the definition, split into what comes before the edit, what may be edited, and what comes after. */
const places: [string, string, [string, string, string], (text: string) => Link][] = [
  ['single quotes', 'a.spec.ts', ['page.getByText(', "'old'", ').click();'], (arg) => ({ method: 'getByText', arg })],
  ['double quotes', 'a.spec.js', ['page.getByText(', '"old"', ').click();'], (arg) => ({ method: 'getByText', arg })],
  [
    'backticks',
    'a.spec.ts',
    ['const A = ', '`old`', '; page.getByText(A).click();'],
    (arg) => ({ method: 'getByText', arg }),
  ],
  [
    'a template',
    'a.spec.ts',
    ["for (const id of ['K7']) page.getByText(", '`old ${id}`', ').click();'],
    (text) => ({ method: 'getByText', arg: `${text} K7 ${text}` }),
  ],
  [
    'a new call',
    'a.spec.ts',
    ['page.', "locator('old')", '.click();'],
    (name) => ({ method: 'getByRole', arg: 'link', options: { name } }),
  ],
  [
    'a pattern',
    'a.spec.ts',
    ['page.getByText(', '/old/i', ').click();'],
    (text) => ({ method: 'getByText', arg: asPattern(text) }),
  ],
  ['JSON', 'ui.json', ['{ "a": ', '"old"', ' }'], (arg) => ({ method: 'getByText', arg })],
];

describe('text from the page stays text', () => {
  it.each(places)(
    'in %s: only its range changes, and the file runs and gives the text back',
    (_, file, [head, old, tail], make) => {
      const property = fc.property(texts, layouts, (text, { bom, eol, indent, legacy }) => {
        const isJson = file.endsWith('.json');
        const encode = (code: string) => Buffer.from(code, legacy ? 'latin1' : 'utf8');
        const before = encode(`${bom && !legacy ? '\uFEFF' : ''}${isJson ? '' : '// déjà'}${eol}${indent}${head}`);
        const after = encode(tail + eol);
        const entry = isJson ? { 'a.spec.ts': "import ui from './ui.json'; page.getByText(ui.a).click();" } : {};
        const suite = recordSuite({ ...entry, [file]: Buffer.concat([before, encode(old), after]) });

        suite.apply(suite.source.plan(suite.uses[0].locator, [make(text)]));

        const bytes = suite.read(file);
        expect(bytes.subarray(0, before.length)).toEqual(before);
        expect(bytes.subarray(-after.length)).toEqual(after);
        expect(bytes.subarray(before.length, -after.length).toString()).not.toMatch(UNSAFE);
        if (isJson) expect(JSON.parse(bytes.toString().replace('\uFEFF', ''))).toEqual({ a: text });
      });
      fc.assert(property, { seed: 20_261, numRuns: Number(process.env.PW_HEAL_PROPERTY_RUNS ?? 20) });
    },
    600_000,
  );
});
