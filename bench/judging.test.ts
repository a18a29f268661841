import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import { alarmedCases } from './upgrades/lib/alarms.mjs';
import { damageTo, namedExpressions, spoiledHelpers } from './upgrades/lib/page-objects.mjs';

test('an alarm belongs to the first case of its test that is still red', () => {
  const finding = (diagnosis: string, title: string) => ({ status: 'unrepaired', diagnosis, tests: [{ title }] });
  const output = JSON.stringify({ findings: [finding('element_gone', 'cart › pays'), finding('no_match', 'ships')] });
  const steps = ['pays', 'pays', 'pays', 'ships'].map((title, id) => ({ id, test: title }));
  const cases = ['healed', 'missed', 'refused', 'refused'].map((verdict, id) => ({ id, verdict }));
  expect([...alarmedCases(output, steps, cases)]).toEqual([1]);
});

test('variables, members and helpers are found, and steps are not', () => {
  const code = `const form = page.locator('a'); class P { row(id) { return form.getByText(id); } } form.locator('b').click();`;
  expect(namedExpressions(parse(code), 'p.ts').map(({ place }) => place)).toEqual(['p.ts form#1', 'p.ts row#1']);
});

test.each([
  [1, 'New parcel Standard Express Send', undefined],
  [1, 'Express', 'other content'],
  [2, 'New parcel Standard Express', 'finds 2 elements'],
])('a variable that now finds %i with %j is damaged: %s', (count, text, why) => {
  const old = { parts: [{ place: 'form', count: 1, text: 'New parcel Standard Express' }] };
  expect(damageTo({ place: 'form', count, text }, old)).toEqual(why && expect.stringContaining(why));
});

test.each([
  [`page.locator('.group', { hasText: label }).getByRole('textbox')`, []],
  [`page.locator('.group', { hasText: label }).locator('#town')`, ['field() has "Town" written into it']],
  [`page.locator('.first')`, ['field() no longer uses label']],
])('a helper that became %s', (body, damage) => {
  const helper = (code: string) => [parse(`const field = (label) => ${code}; field('Town');`)];
  expect(spoiledHelpers(helper(`page.locator('.group', { hasText: label }).locator('.in')`), helper(body))).toEqual(
    damage,
  );
});
