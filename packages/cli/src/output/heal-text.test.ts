import kleur from 'kleur';
import { beforeEach, expect, test } from 'vitest';
import { HOSTILE, hostile, plain, repair, resultOf } from './findings.fixture';
import { formatHeal } from './heal-text';
import { printableJson } from './printable';

beforeEach(() => {
  kleur.enabled = false;
});

test('a dry run shows repairs, then what needs a person, then what to do', () => {
  expect(formatHeal(resultOf([plain(), repair()], ['Skipped a file.']), { apply: false })).toBe(
    `tests/pages/login-page.ts:14  used by 1 test
- page.locator('#submit-btn')
+ page.getByRole('button', { name: 'Sign in' })
  attribute_match · confidence 0.94 · rehearsed
  same role, name and form as when it last passed

tests/orders.spec.ts:40  not repaired: the element is gone
  page.locator('#export-csv')
  "Import CSV" is close, but it was there before too.
  test: [chromium] exports orders
  closest elements:
    0.42  button "Import CSV"  page.getByText('Import CSV')
  next: Check whether the app lost this element.

note: Skipped a file.

1 repair, 1 possible regression. Nothing was written: run with --apply.
`,
  );
});

test.each([
  [[], false, 'No failed tests, so there is nothing to repair.'],
  [[repair({ status: 'applied' })], true, '1 repair applied. Changed 1 file: "pw-heal undo" takes it back.'],
  [
    [repair({ status: 'applied' }), repair(), repair({ status: 'reverted' })],
    true,
    '1 repair applied, 1 repair not applied, 1 repair taken back. Changed 1 file: "pw-heal undo" takes it back.',
  ],
  [[repair()], true, '1 repair. Nothing was written.'],
  [[repair({ status: 'unverified' })], false, '1 unverified repair. Nothing was written: run with --apply.'],
  [[repair({ status: 'reverted' })], true, '1 repair taken back. Your files are as they were.'],
  [[repair({ status: 'review' })], false, '1 to review. Nothing was written. To review, run with --interactive.'],
  [
    [repair({ status: 'manual' }), repair({ status: 'rejected' })],
    false,
    '1 to edit by hand, 1 rejected. Nothing was written.',
  ],
  [
    [plain({ diagnosis: 'flaky' }), plain({ diagnosis: 'too_slow' })],
    false,
    '2 failures not repaired. Nothing was written.',
  ],
  [[plain({ status: 'warning', diagnosis: 'drift' }), plain({ status: 'ignored' })], false, '1 warning, 1 ignored.'],
])('the closing line says what happened (%#)', (findings, apply, closing) => {
  expect(formatHeal(resultOf(findings), { apply }).trimEnd().split('\n').at(-1)).toBe(closing);
});

test('the closing line names the patch', () => {
  expect(formatHeal(resultOf([repair()]), { apply: false, patch: 'a.patch' })).toContain('the patch is in a.patch.');
});

test('each line of a long locator has its own mark and colour', () => {
  kleur.enabled = true;
  const text = formatHeal(resultOf([repair({ before: 'a\r\n  .b()', after: 'a\n  .c()' })]), { apply: false });
  expect(text).toContain(
    [kleur.red('- a'), kleur.red('-   .b()'), kleur.green('+ a'), kleur.green('+   .c()')].join('\n'),
  );
});

test('a confidence just under the threshold is not rounded up to it', () => {
  const text = formatHeal(resultOf([repair({ confidence: 0.799 }), repair({ confidence: 0.57 })]), { apply: false });
  expect(text.match(/confidence \S+/g)).toEqual(['confidence 0.79', 'confidence 0.57']);
});

test('page text cannot control a terminal or a CI log, as text or as JSON', () => {
  const result = resultOf([hostile()], [HOSTILE]);
  for (const text of [formatHeal(result, { apply: false }), printableJson(result)]) {
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
    expect(text).not.toMatch(/^\s*::|##\[/m);
    expect(text).toContain('\\u001b[2J');
  }
  expect(JSON.parse(printableJson(result))).toEqual(result);
});
