import { ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { declarationOf } from './names';
import { findAll } from './syntax';

/** The declaration of the last `x` in the code. */
function meaningOf(code: string): string | undefined {
  const ast = ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true);
  const name = findAll(ast, ts.isIdentifier).findLast(({ text }) => text === 'x')!;
  const declaration = declarationOf(name);
  return declaration?.getText();
}

test.each([
  ['const x = 1; { const x = 2; } x;', 'x = 1'],
  ['const x = 1; { const x = 2; x; }', 'x = 2'],
  ['const x = 1; function f() { { var x = 2; } return x; }', 'x = 2'],
  ['const x = 1; for (let x = 2; ; ) break; x;', 'x = 1'],
  ['const x = 1; switch (a) { case 1: const x = 2; default: x; }', 'x = 2'],
  ['const x = 1; try {} catch (x: unknown) { x; }', 'x: unknown'],
  ['const x = 1; const f = ({ a: [x = 2] }) => x;', 'x = 2'],
  ['const x = 1; function f(a = () => { var x = 2; }) { x; }', 'x = 1'],
  ['const f = function x(x = 2) { x; };', 'x = 2'],
  ['const x = 1; const f = function x() { x; };', 'function x() { x; }'],
  ['const x = 1; const f = function x() {}; x;', 'x = 1'],
  ['function x(): void; function x(a?: 1) {} x();', 'function x(a?: 1) {}'],
  ["import { a as x } from 'a'; x;", 'a as x'],
  ['const x = 1; enum E { x = 2, b = x }', 'x = 2'],
  ['const x = 1; namespace N { var x = 2; } x;', 'x = 1'],
  ['const x = 1; ({ x });', 'x = 1'],
  ['const x = 1; export { x as a };', 'x = 1'],
  ['type x = 2; const x = 1; x;', 'x = 1'],
  ['const x = 1; type x = 2; let a: x;', 'type x = 2;'],
  ['type x = 2; const x = 1; let a: typeof x;', 'x = 1'],
  ['type x = 2; function f<x extends 1>(a: x) {}', 'x extends 1'],
])('in `%s`, the last x is `%s`', (code, declaration) => {
  expect(meaningOf(code)).toBe(declaration);
});

test.each(['a.x', '({ x: 2 })', 'const { x: a } = b', "export { x } from 'a'", 'x: for (;;) break x', 'let a: N.x'])(
  'the x in `%s` is not the variable',
  (code) => {
    expect(meaningOf(`const x = 1; ${code};`)).toBeUndefined();
  },
);

test("a parameter's default does not see the body", () => {
  const ast = ts.createSourceFile('a.ts', 'const x = 1; (a = x) => { const x = 2; };', ts.ScriptTarget.Latest, true);
  const [parameter] = findAll(ast, ts.isParameter);
  expect(declarationOf(parameter!.initializer as ts.Identifier)?.getText()).toBe('x = 1');
});
