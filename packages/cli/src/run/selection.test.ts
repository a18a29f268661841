import { expect, test } from 'vitest';
import { argumentsFor, parseShard, selectorFrom } from './selection';

const cart = { project: 'Desktop Chrome', file: 'tests/cart (new).spec.ts', titles: ['Cart', 'costs $5?'] };

test('tests are named to Playwright by file, title and project, with nothing left to read as a pattern', () => {
  const [file = '', grep = '', project] = argumentsFor([{ test: cart, isSerial: false }]);
  const title = new RegExp(grep.replace('--grep=', ''));
  expect(String.raw`C:\shop\tests\cart (new).spec.ts`).toMatch(new RegExp(file));
  expect('/shop/old-tests/cart (new).spec.ts').not.toMatch(new RegExp(file));
  expect('cart (new).spec.ts Cart costs $5? @smoke').toMatch(title);
  expect('cart (new).spec.ts Cart costs $5? twice').not.toMatch(title);
  expect(project).toBe('--project=Desktop Chrome');
});

test('a serial test brings the rest of its file', () => {
  const [, grep = ''] = argumentsFor([{ test: cart, isSerial: true }]);
  expect('cart (new).spec.ts Cart logs in').toMatch(new RegExp(grep.replace('--grep=', '')));
});

test('a list too long for a command line gives up its titles', () => {
  const many = Array.from({ length: 2000 }, (_, i) => ({ test: { ...cart, titles: [`order ${i}`] }, isSerial: false }));
  expect(argumentsFor(many)).toEqual([expect.stringContaining('cart'), '--project=Desktop Chrome']);
});

test.each([
  [{ filters: ['cart'] }, true],
  [{ filters: ['.\\tests\\cart (new).spec.ts'] }, true],
  [{ filters: ['spec.ts:7'] }, true],
  [{ filters: ['spec.ts:8'] }, false],
  [{ filters: ['login', '('] }, true],
  [{ projects: ['desktop*'] }, true],
  [{ projects: ['Desktop'] }, false],
  [{ grep: 'cart costs' }, true],
  [{ grep: '/cart costs/' }, false],
])('%j chooses a stored test: %s', (options, isChosen) => {
  expect(selectorFrom(options, '/shop')({ test: cart, line: 7 })).toBe(isChosen);
});

test.each(['0/2', '3/2', '1', 'a/b'])('%s is not a shard', (shard) => {
  expect(() => parseShard(shard)).toThrow('is not a shard');
});
