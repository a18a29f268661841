import kleur from 'kleur';
import { beforeEach, expect, test } from 'vitest';
import { HOSTILE, hostile, plain, repair, resultOf, stepRepair } from './findings.fixture';
import { formatHeal } from './heal-text';
import { printableJson } from './printable';
import { causeWords } from './wording';

beforeEach(() => {
  kleur.enabled = false;
});

const lastLines = (text: string, amount: number) => text.trimEnd().split('\n').slice(-amount);
const renamed = (line: number, before: string, after: string) =>
  repair({ line, before, after, cause, reasons: [causeWords(cause), 'still reads "3"'] });
const cause = {
  change: 'test id renamed',
  file: 'src/Cart.tsx',
  line: 3,
  commit: { id: '3f2a1c9', subject: 'Prefix' },
};
const cart = ['tax', 'total', 'cart-size', 'fee'].map((id, index) =>
  renamed(index + 1, `page.getByTestId('${id}')`, `page.getByTestId('cart-${id}')`),
);

test('a dry run shows what needs a person, then the repairs by their cause, then the next command', () => {
  const result = resultOf(
    [repair({ reasons: ['the same role', 'the same form'] }), ...cart, plain()],
    ['Skipped a file.'],
  );
  expect(formatHeal(result, { options: { base: 'main', grep: 'my cart', offline: true } })).toBe(
    `── 1 possible regression: the element is gone
tests/orders.spec.ts:40  in "[chromium] exports orders"
  page.locator('#export-csv')
  "Import CSV" is close, but it was there before too.
next: Check whether the app lost this element.

── 4 test ids gained the prefix "cart-"
test id renamed in src/Cart.tsx (3f2a1c9, "Prefix")
tests/pages/login-page.ts:1  confidence 0.94 · rehearsed
- page.getByTestId('tax')
+ page.getByTestId('cart-tax')
tests/pages/login-page.ts:2  confidence 0.94 · rehearsed
- page.getByTestId('total')
+ page.getByTestId('cart-total')
and 2 more like these, with confidence 0.94 or more:
  tests/pages/login-page.ts:3, 4

── 1 other repair
tests/pages/login-page.ts:14  confidence 0.94 · rehearsed
- page.locator('#submit-btn')
+ page.getByRole('button', { name: 'Sign in' })
  the same role

note: Skipped a file.

5 repairs, 1 possible regression. Nothing was written.
Add --verbose for every reason.

To write 5 repairs:  npx --no pw-heal heal --base main --grep "my cart" --apply
`,
  );
  const verbose = formatHeal(result, { options: {}, verbose: true });
  for (const fact of ['the same form', 'cart-fee', 'attribute_match', 'used by 1 test', '0.42  button "Import CSV"'])
    expect(verbose).toContain(fact);
});

test.each([
  ["locator('#X')", "locator('#X-field')", '2 ids gained the suffix "-field"'],
  ["locator('form .old-X')", "locator('form .X')", '2 classes lost the prefix "old-"'],
  ["locator('[data-qa=a] .btn_X')", "locator('[data-qa=a] .action_X')", '2 classes changed "btn" to "action"'],
  ['locator(\'[data-testid="X"]\')', 'locator(\'[data-testid="v2-X"]\')', '2 test ids gained the prefix "v2-"'],
  [
    "getByRole('link', { name: 'Edit X' })",
    "getByRole('link', { name: 'Change X' })",
    '2 texts changed "Edit" to "Change"',
  ],
  ["getByText('X')", "getByLabel('X')", '2 repairs: test id renamed in src/Cart.tsx (3f2a1c9, "Prefix")'],
  ["locator('#X')", "getByText('X')", '2 repairs: test id renamed in src/Cart.tsx (3f2a1c9, "Prefix")'],
])('%s to %s is told once', (before, after, title) => {
  const findings = ['one', 'two'].map((word) => renamed(1, before.replace('X', word), after.replace('X', word)));
  expect(formatHeal(resultOf(findings), { options: {} }).split('\n')[0]).toBe(`── ${title}`);
});

test('a repair that changes a test shows its whole proof, and the command names what to allow', () => {
  const drop = stepRepair({ before: 'await menu.click();', after: '', reasons: [] });
  const text = stepRepair({
    kind: 'text',
    needs: ['text'],
    before: "'Saved'",
    after: "'Stored'",
    reasons: [],
    tests: [],
  });
  const output = formatHeal(resultOf([repair(), stepRepair(), drop, text]), { options: {} });
  expect(output).toContain(`── 2 step repairs for --allow steps: a change in what the test does
tests/pages/login-page.ts:14  confidence 0.94 · rehearsed · in "signs in"
+ await row.getByRole('button', { name: 'Actions' }).click();
  await row.getByRole('menuitem', { name: 'Archive' }).click();
  proof:
    "Archive" is now behind "Actions"
    it makes the same request as when it last passed

tests/pages/login-page.ts:14  confidence 0.94 · rehearsed · in "signs in"
- await menu.click();

── 1 text repair for --allow text: a change in what the test expects
`);
  expect(output).toContain('1 repair, 3 repairs to allow. Nothing was written.');
  expect(lastLines(output, 2)).toEqual([
    'To write 1 repair:        npx --no pw-heal heal --apply',
    'To allow 3 more as well:  npx --no pw-heal heal --apply --allow steps,text',
  ]);
  expect(lastLines(formatHeal(resultOf([text]), { options: { apply: true, allow: ['steps'] } }), 1)).toEqual([
    'To allow 1 repair:  npx --no pw-heal heal --apply --allow steps,text',
  ]);
});

test('a doubtful step repair leads to no command, since none would write it', () => {
  const doubtful = stepRepair({ needs: undefined });
  expect(formatHeal(resultOf([doubtful]), { options: {} })).not.toContain('npx');
});

test('a repair that is held back, or has a caveat, keeps it', () => {
  const caveat = 'Verification stopped at an earlier step.';
  const findings = [
    ...cart.map((one, index) => ({ ...one, status: 'applied' as const, reasons: index === 3 ? [caveat] : [] })),
    repair({ status: 'review', reasons: ['the same form', 'but it may be new', 'It is below the threshold.'] }),
  ];
  const text = formatHeal(resultOf(findings), { options: { apply: true } });
  expect(text).toContain("'Sign in' })\n  but it may be new\n  It is below the threshold.\n");
  expect(text).toContain(`'cart-fee')\n  ${caveat}`);
});

test.each([
  [[], 'No failed tests, so there is nothing to repair.'],
  [[repair({ status: 'applied' })], '1 repair applied. Changed 1 file.'],
  [
    [repair({ status: 'applied' }), repair(), repair({ status: 'reverted' })],
    '1 repair applied, 1 repair not applied, 1 repair taken back. Changed 1 file.',
  ],
  [[repair({ status: 'unverified' })], '1 unverified repair. Nothing was written.'],
  [[repair({ status: 'reverted' })], '1 repair taken back. Your files are as they were.'],
  [[repair({ status: 'review' })], '1 to review. Nothing was written.'],
  [
    [repair({ status: 'manual' }), repair({ status: 'rejected' })],
    '1 to edit by hand, 1 rejected. Nothing was written.',
  ],
  [[plain({ diagnosis: 'flaky' }), plain({ diagnosis: 'too_slow' })], '2 failures not repaired. Nothing was written.'],
  [[plain({ status: 'warning', diagnosis: 'drift' }), plain({ status: 'ignored' })], '1 warning, 1 ignored.'],
])('the tally says what happened (%#)', (findings, tally) => {
  expect(formatHeal(resultOf(findings), { options: {} }).split('\n')).toContain(tally);
});

test.each([
  [
    [repair({ status: 'applied' })],
    { apply: true, config: 'e2e' },
    'To take the edits back:  npx --no pw-heal undo --config e2e',
  ],
  [[repair()], { apply: true }, 'To review 1 repair:  npx --no pw-heal heal --interactive'],
  [
    [repair({ status: 'review' })],
    { ci: true, filters: ['a$'] },
    "To review 1 repair:  npx --no pw-heal heal --interactive 'a$'",
  ],
  [[repair()], { ci: true, patch: 'my fix.patch' }, 'To take the patch:  git apply "my fix.patch"'],
  [
    [repair()],
    { baseUrl: 'https://me:pw@old.test' },
    'To write 1 repair:  npx --no pw-heal heal --base-url https://old.test --apply',
  ],
])('the last line is the next command (%#)', (findings, options, line) => {
  expect(lastLines(formatHeal(resultOf(findings), { options }), 1)).toEqual([line]);
});

test('each line of a long locator has its own mark and colour', () => {
  kleur.enabled = true;
  const text = formatHeal(resultOf([repair({ before: 'a\r\n  .b()', after: 'a\n  .c()\n  .d()' })]), { options: {} });
  expect(text).toContain(['  a', kleur.red('-   .b()'), kleur.green('+   .c()'), kleur.green('+   .d()')].join('\n'));
});

test('a confidence just under the threshold is not rounded up to it', () => {
  const text = formatHeal(resultOf([repair({ confidence: 0.799 }), repair({ confidence: 0.57 })]), { options: {} });
  expect(text.match(/confidence \S+/g)).toEqual(['confidence 0.79', 'confidence 0.57']);
});

test('page text cannot control a terminal or a CI log, as text or as JSON', () => {
  const result = resultOf([hostile()], [HOSTILE]);
  for (const text of [
    formatHeal(result, { options: { grep: HOSTILE } }),
    formatHeal(result, { options: {}, verbose: true }),
    printableJson(result),
  ]) {
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
    expect(text).not.toMatch(/^\s*::|##\[/m);
    expect(text).toContain('\\u001b[2J');
  }
  expect(JSON.parse(printableJson(result))).toEqual(result);
});
