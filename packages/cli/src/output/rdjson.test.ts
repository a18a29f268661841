import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editBytes } from '@pw-heal/reporter/files/text';
import { hostile, repair, stepRepair } from './findings.fixture';
import { temporaryRoot } from './folder.fixture';
import { createRdjson } from './rdjson';
import { suggestionsFor } from './suggestions';

/** Each repair is a list of replacements in one file, of a project below the top of its repository. */
function diagnose(content: string | Buffer, repairs: [from: string, to: string][][], finding = repair) {
  const top = temporaryRoot();
  for (const folder of ['.git', 'e2e']) fs.mkdirSync(path.join(top, folder));
  fs.writeFileSync(path.join(top, 'e2e/a.ts'), content);
  const source = content.toString().replace('\ufeff', '');
  const edit = ([from, text]: [string, string]) => ({
    file: 'a.ts',
    start: source.indexOf(from),
    end: source.indexOf(from) + from.length,
    text,
  });
  return createRdjson(
    path.join(top, 'e2e'),
    repairs.map((edits) => ({ finding: finding(), edits: edits.map(edit) })),
  );
}

const lines = (first: number, last: number, text: string) => [
  { range: { start: { line: first }, end: { line: last } }, text },
];

test('a repair is a suggestion of whole lines, located in bytes, from the top of the repository', () => {
  expect(diagnose("x;\n  fill('é𐐀', '#old');\n", [[["'#old'", "'#new'"]]])).toEqual({
    source: { name: 'pw-heal' },
    severity: 'WARNING',
    diagnostics: [
      {
        message:
          'The locator matches nothing. Confidence 0.94, rehearsed.\n\n- same role, name and form as when it last passed',
        location: { path: 'e2e/a.ts', range: { start: { line: 2, column: 18 }, end: { line: 2, column: 24 } } },
        suggestions: lines(2, 2, "  fill('é𐐀', '#new');"),
      },
    ],
  });
});

test.each<[string, string, [string, string][][], ReturnType<typeof lines>]>([
  [
    'a chain over CRLF lines',
    'a\r\n  .b()\r\n  .c();\r\nd',
    [[['b()\r\n  .c', 'x()\r\n  .y']]],
    lines(2, 3, '  .x()\r\n  .y();'),
  ],
  ['two repairs on a line', 'f(a, b);\n', [[['a', 'x']], [['b', 'y']]], lines(1, 1, 'f(x, y);')],
  ['the same edit twice', 'f(a);', [[['a', 'x']], [['a', 'x']]], lines(1, 1, 'f(x);')],
  ['a new step', 'a;\n  b;\n', [[['b', 'open;\n  b']]], lines(2, 2, '  open;\n  b;')],
  ['a dropped step', 'a;\n  b;\nc;\n', [[['  b;\n', '']]], lines(2, 2, '')],
  ['a step dropped with the line end before it', 'a;\r\n  b;\r\nc;', [[['\r\n  b;', '']]], lines(2, 2, '')],
  ['a byte-order mark', '\ufefff(a);\n', [[['a', 'x']]], lines(1, 1, '\ufefff(x);')],
])('%s is one suggestion', (_name, source, repairs, suggestions) => {
  const { start, end } = suggestions[0]!.range;
  expect(diagnose(source, repairs).diagnostics).toMatchObject([{ suggestions, location: { range: { start, end } } }]);
});

test('a repair in two places says so in both', () => {
  const message = expect.stringContaining('This repair has 2 suggestions');
  expect(
    diagnose('a\n\nb\n', [
      [
        ['a', 'x'],
        ['b', 'y'],
      ],
    ]).diagnostics,
  ).toMatchObject([{ message }, { message }]);
});

test('a step repair says that it changes the test, with its whole proof', () => {
  expect(diagnose('a', [[['a', 'x']]], stepRepair).diagnostics[0]?.message).toBe(
    '**A change in what the test does.** Confidence 0.94, rehearsed.\n\n' +
      '- "Archive" is now behind "Actions"\n- it makes the same request as when it last passed',
  );
});

test('a file that is not in UTF-8 gets a comment, and no suggestion', () => {
  const [diagnostic] = diagnose(Buffer.from('f(a); // caf\xe9', 'latin1'), [[['a', 'x']]]).diagnostics;
  expect(diagnostic).not.toHaveProperty('suggestions');
  expect(diagnostic?.message).toContain('not in UTF-8');
});

test('page text cannot add a suggestion or markup to the comment', () => {
  expect(diagnose('a', [[['a', 'x']]], hostile).diagnostics[0]?.message).not.toMatch(/```|<img/);
});

test('taking every suggestion gives what --apply writes', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'é', ' ', 'x\ny'), maxLength: 4 });
  const pieces = fc.array(fc.record({ kept: text, removed: text, added: text }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(pieces, fc.constantFrom('\n', '\r\n'), (parts, eol) => {
      let source = '';
      const edits = parts.map(({ kept, removed, added }) => {
        const start = (source += `.${kept}`.replaceAll('\n', eol)).length;
        return { start, end: (source += removed.replaceAll('\n', eol)).length, text: added.replaceAll('\n', eol) };
      });
      const taken = source.split(eol);
      for (const { firstLine, lastLine, text } of suggestionsFor(source, edits).reverse())
        taken.splice(firstLine - 1, lastLine - firstLine + 1, ...(text ? [text] : []));
      expect(taken.join(eol)).toBe(editBytes(Buffer.from(source), edits).toString());
    }),
    { numRuns: 500 },
  );
});
