import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOLE } from './piece';
import { readPieces } from './read';

const read = (path: string, text: string) =>
  readPieces(path, text).map(
    ({ key, head, literals }) =>
      `${key ?? head}: ${literals.map(({ value }) => value.replaceAll(HOLE, '*')).join(' | ')}`,
  );

test.each<[string, string, string[]]>([
  ['a.tsx', "import x from './x';\nconst n = a <b ? list<Row>() : 'none'; // 'not this'", [': none']],
  ['a.tsx', "<p>It's {count} of {all ? 'all' : 'some'} &amp; more</p>", ["p: It's * of * & more | all | some"]],
  ['a.tsx', '<ul>{rows.map((row) => (row.a > 1 ? <li>One</li> : <li>Two</li>))}</ul>', ['li: One', 'li: Two']],
  ['a.tsx', '<Dialog footer={<Button>Close</Button>} title="Edit" />', ['Dialog: Edit', 'Button: Close']],
  ['a.js', "html += '<li>' + name + ' left</li>';", ['li: * left']],
  ['a.njk', '<div>{{ field("mail", "Email") }}</div>', ['field(0: mail', 'field(1: Email']],
  [
    'i18n/en.ts',
    "export default { cart: { name: 'Name', items: 'none | {n} items' } };",
    ['cart.name: Name', 'cart.items: none | * items'],
  ],
  ['en.yml', "cart:\n  pay: 'Pay %{sum}'\nhome: Home\n", ['cart.pay: Pay *', 'home: Home']],
  ['fr.po', 'msgid ""\n"Sign "\n"in"\nmsgstr ""\n"Se "\n"connecter"\n', ['Sign in: Se connecter']],
])('reads %s: %s', (path, text, pieces) => expect(read(path, text)).toEqual(pieces));

test('reads any text, however broken, and keeps its lines in range', () => {
  const part = fc.constantFrom(
    '<a',
    '</a>',
    '<script>',
    '</script>',
    '>',
    '/>',
    '{',
    '}',
    '${',
    '"',
    "'",
    '`',
    ' b=',
    '\n',
    'x',
    '(',
    ')',
    '[',
    ':',
    ',',
    '<%',
    '%>',
  );
  fc.assert(
    fc.property(
      fc.array(part, { maxLength: 40 }),
      fc.constantFrom('a.tsx', 'a.json', 'a.yml', 'a.po'),
      (parts, path) => {
        const text = parts.join('');
        for (const { line } of readPieces(path, text).flatMap(({ literals }) => literals))
          expect(line >= 1 && line <= text.split('\n').length).toBe(true);
      },
    ),
    { seed: 7, numRuns: 2000 },
  );
});
