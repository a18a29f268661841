import { expect, test } from 'vitest';
import type { Failure, Use } from '../capture/capture';
import { blame, withoutBystanders } from './blame';

const useOf = (arg: string, file = 'pages/menu.ts'): Use => ({
  locator: [{ method: 'locator', arg }],
  call: { action: 'click', strict: true },
  stack: [{ file, line: 7, column: 3 }],
  route: '/',
  occurrence: 0,
});
const [banner, save] = [useOf('#banner'), useOf('#save')];
const failedWith = (message: string, place = '/app/a.spec.ts:20:1') => ({
  status: 'failed',
  errors: [{ message, stack: `${message}\n    at ${place}` }],
});

test("of two failures at a helper's line, the one that the error quotes is to blame", () => {
  const end = failedWith("waiting for locator('#save')", '/app/pages/menu.ts:7:3');
  expect(blame([banner, save], new Set(), end)).toEqual([save]);
});

test('a caught failure is not to blame for a later timeout', () => {
  expect(blame([banner], new Set(), failedWith('Timeout 5ms exceeded. waiting for navigation'))).toEqual([]);
});

test('a failure inside toPass is known by its message, or by being under way', () => {
  const gaveUp = 'Timeout 5ms exceeded while waiting on the predicate';
  expect(blame([save, banner], new Set(), failedWith(`waiting for locator('#save') ${gaveUp}`))).toEqual([save]);
  expect(blame([banner, save], new Set([save]), failedWith(gaveUp))).toEqual([save]);
});

test('the end of a drag that was found is not to blame for the other', () => {
  const end = (arg: string, matched: number[]): [Use, Failure] => [
    { ...useOf(arg), call: { action: 'dragAndDrop', strict: true } },
    { matched } as Failure,
  ];
  const [card, bin] = [end('#card', [4]), end('#bin', [])];
  expect(withoutBystanders([card, bin])).toEqual([bin[0]]);
});

test('a file is recognised in the URL of an ES module', () => {
  const use = useOf('#save', 'é b.ts');
  expect(blame([use], new Set(), failedWith('No', 'file:///app/%C3%A9%20b.ts:7:3'))).toEqual([use]);
});
