import { describe, it } from 'vitest';
import { expectEdit, expectRefusal, type EditCase, type RefusalCase } from './testing/cases';

describe('a locator is edited where it is made', () => {
  it.each<EditCase>([
    [
      'inline, and the same string elsewhere stays',
      "page.«locator('#a')→getByTestId('b')».click(); page.locator('#a').click();",
      "getByTestId('b')",
    ],
    [
      'in a variable with two users',
      "const box = page.«locator('#a')→getByLabel('Name')»; box.fill('x'); expect(box).toBeVisible();",
      "getByLabel('Name')",
    ],
    [
      'in a class field',
      "class A { box = page.«locator('#a')→getByLabel('Name')» } new A().box.click();",
      "getByLabel('Name')",
    ],
    [
      'in a getter',
      "class A { page = page; get box() { return this.page.«locator('#a')→getByLabel('Name')» } } new A().box.click();",
      "getByLabel('Name')",
    ],
    [
      "in a constructor's parameter default",
      "class A { constructor(p, readonly box = p.«locator('#a')→getByLabel('Name')») {} } new A(page).box.click();",
      "getByLabel('Name')",
    ],
    [
      'in the constructor of an inherited page object',
      {
        'a.spec.ts': "import { Base } from './base'; class A extends Base {} new A(page).box.click();",
        'base.ts': "export class Base { constructor(page) { this.box = page.«locator('#a')→getByLabel('Name')» } }",
      },
      "getByLabel('Name')",
    ],
    [
      'in a fixture',
      `const it = test.extend({ box: ({ page }, use) => use(page.«locator('#a')→getByLabel('Name')») });
     it('x', ({ box }) => box.click());`,
      "getByLabel('Name')",
    ],
    ['for a registered engine', "page.locator(«'tag=button'→'tag=a'»).click();", "locator('tag=a')"],
    ['in page.click', "page.click(«'#a'→'#b'», { force: true }); page.click('#a');", "locator('#b')"],
    ['in waitForSelector', "const A = «'#a'→'#b'»; page.waitForSelector(A); page.fill(A, 'x');", "locator('#b')"],
  ])('%s', (...row) => expectEdit(...row));
});

describe('a string is edited where it is stored', () => {
  it.each<EditCase>([
    [
      'a constant',
      "const A = «'#a'→'#b'»; page.locator(A).click(); page.locator(A).first().click(); page.locator('#a').click();",
      "locator('#b')",
    ],
    [
      'the inner of two constants with one name',
      "const A = '#a'; { const A = «'#a'→'#b'»; page.locator(A).click(); } page.locator(A).click();",
      "locator('#b')",
    ],
    [
      'an enum',
      "enum Id { A = «'a'→'b'», C = 'a' } page.getByTestId(Id.A).click(); page.getByTestId(Id.C).click();",
      "getByTestId('b')",
    ],
    [
      'a nested selector map',
      `const ui = { form: { a: «'#a'→'#b'», title: 'T' } } as const;
     page.locator(ui.form['a']).click(); expect(1).toBe(ui.form.title);`,
      "locator('#b')",
    ],
    [
      'a frozen, spread and destructured map',
      "const base = Object.freeze({ a: «'#a'→'#b'» }); const { a } = { ...base, c: 1 }; page.locator(a).click();",
      "locator('#b')",
    ],
    [
      'a map read by a parameter',
      "const ui = { a: «'#a'→'#b'», c: '#c' }; const at = (key) => page.locator(ui[key]); at('a').click(); at('c').click();",
      "locator('#b')",
    ],
    ['a class field', "class A { #sel = «'#a'→'#b'»; go() { page.click(this.#sel) } } new A().go();", "locator('#b')"],
    ['a static field', "class A { static SEL = «'#a'→'#b'» } page.locator(A.SEL).click();", "locator('#b')"],
    [
      'a field of a base class',
      "class A { sel = «'#a'→'#b'» } class B extends A { go() { page.click(this.sel) } } new B().go();",
      "locator('#b')",
    ],
    [
      'a field that a subclass overrides',
      `class A { sel = '#a'; go() { page.click(this.sel) } } class B extends A { sel = «'#a'→'#b'» }
     new B().go(); new A().go();`,
      "locator('#b')",
    ],
    ['a parameter default', "function go(sel = «'#a'→'#b'») { page.click(sel) } go(); go('#a');", "locator('#b')"],
    [
      'a field of a page object that a fixture provides',
      `class A { sel = «'#a'→'#b'» } const it = test.extend({ a: ({}, use) => use(new A()) });
     it('x', ({ page, a }) => page.click(a.sel));`,
      "locator('#b')",
    ],
    [
      'a map that a fixture provides',
      "const it = test.extend({ ui: ({}, use) => use({ a: «'#a'→'#b'» }) }); it('x', ({ page, ui }) => page.click(ui.a));",
      "locator('#b')",
    ],
    [
      'imported JSON',
      {
        'a.spec.ts': "import ui from './ui.json'; page.locator(ui.menu.a).click();",
        'ui.json': '{ "menu": { "a": «"#a"→"[title=\\"é\\"]"» } }',
      },
      'locator(`[title="é"]`)',
    ],
    [
      'behind re-exports',
      {
        'a.spec.ts': "import { all } from './ui'; page.locator(all.RENAMED).click();",
        'ui/index.ts': "export * as all from './star.js';",
        'ui/star.ts': "export * from './named';",
        'ui/named.ts': "export { A as RENAMED } from './a';",
        'ui/a.ts': "const A = «'#a'→'#b'»; export { A };",
      },
      "locator('#b')",
    ],
    [
      'behind a path alias',
      {
        'a.spec.ts': "import ui from '@ui/map'; page.locator(ui.a).click();",
        'tsconfig.json': '{ "extends": "./base.json" /* shared */ }',
        'base.json': '{ "compilerOptions": { "paths": { "@ui/*": ["./lib/*"] } } }',
        'lib/map.ts': "export default { a: «'#a'→'#b'» };",
      },
      "locator('#b')",
    ],
    [
      'in CommonJS',
      {
        'a.spec.js': "const { ui } = require('./ui'); page.locator(ui.a).click();",
        'ui.js': "module.exports = { ui: { a: require('./a.cjs').A } };",
        'a.cjs': "exports.A = «'#a'→'#b'»;",
      },
      "locator('#b')",
    ],
    [
      'a constant inside a template',
      "const FORM = «'#a'→'#b'»; page.locator(`${FORM} input`).click(); page.locator(FORM + ' a').click();",
      "locator('#b input')",
    ],
    [
      'the text beside a constant',
      "const FORM = '#a'; page.locator(«FORM + ' input'→FORM + ' textarea'»).click();",
      "locator('#a textarea')",
    ],
    [
      'a function that builds a selector',
      'const ui = { row: (id) => «`#row-${id}`→`#member-${id}`» }; page.locator(ui.row(7)).click(); page.click(ui.row(8));',
      "locator('#member-7')",
    ],
    ['a regular expression', 'const A = «/^Old/i→/^New\\/it/i»; page.getByText(A).click();', 'getByText(/^New\\/it/i)'],
    [
      'one branch of a choice',
      "for (const small of [true, false]) page.locator(small ? «'#a'→'#b'» : '#a-wide').click();",
      "locator('#b')",
    ],
    [
      'options in a variable',
      "const options = { name: «'Old'→'New'» }; page.getByRole('button', options).click();",
      "getByRole('button', { name: 'New' })",
    ],
    [
      'a label, while its call changes too',
      "const labels = { a: «'Save'→'Export'» }; page.getByRole(«'button'→'menuitem'», { name: labels.a }).click();",
      "getByRole('menuitem', { name: 'Export' })",
    ],
    [
      'a label that moves to another method',
      "const A = «'Save'→'Export'»; page.«getByText(A)→getByRole('link', { name: A })».click();",
      "getByRole('link', { name: 'Export' })",
    ],
  ])('%s', (...row) => expectEdit(...row));
});

describe('a constant is left behind, at a cost', () => {
  it.each<EditCase>([
    [
      'when the replacement is no string',
      "const A = '#a'; page.«locator(A)→getByRole('button')».click();",
      "getByRole('button')",
      { awkwardness: 30 },
    ],
    [
      'when it is an expected value too',
      "const A = 'Old'; page.getByText(«A→'New'»).click(); expect(page.locator('h1')).toHaveText(A);",
      "getByText('New')",
      { awkwardness: 30 },
    ],
    [
      'when it is typed in another file',
      {
        'a.spec.ts': "import { ui } from './ui'; page.getByText(«ui.a→'New'»).click();",
        'ui.ts': "export const ui = { a: 'Old' };",
        'b.spec.ts':
          "import * as all from './ui'; const type = (text) => page.locator('input').fill(text); type(all.ui.a);",
      },
      "getByText('New')",
      { awkwardness: 30 },
    ],
    [
      "when it is a test's title",
      "const A = 'Old'; test(`shows ${A}`, () => page.getByText(«A→'New'»).click());",
      "getByText('New')",
      { awkwardness: 30 },
    ],
    [
      'when its whole map is compared',
      "const ui = { a: 'Old' }; page.getByText(«ui.a→'New'»).click(); expect(page.locator('a')).toHaveText(Object.values(ui));",
      "getByText('New')",
      { awkwardness: 30 },
    ],
    [
      'when it is a field that a test asserts',
      `class A { title = 'Old'; go() { page.getByText(«this.title→'New'»).click() } }
     const a = new A(); a.go(); expect(page.locator('h1')).toHaveText(a.title);`,
      "getByText('New')",
      { awkwardness: 30 },
    ],
    [
      'when the caller asks for that',
      "const A = '#a'; page.locator(«A→'#b'»).click(); page.locator(A).click();",
      "locator('#b')",
      { awkwardness: 30, prefer: 'inline' },
    ],
  ])('%s', (...row) => expectEdit(...row));
});

describe('a definition is refused', () => {
  it.each<RefusalCase>([
    ['when it is computed', "page.locator(['#', 'a'].join('')).click();", "locator('#b')", 'uneditable', 'is computed'],
    [
      'when its call is in node_modules',
      {
        'a.spec.ts': "import { go } from 'kit'; go(page);",
        'node_modules/kit/index.js': "export const go = (page) => page.locator('#a').click();",
      },
      "locator('#b')",
      'uneditable',
      'node_modules',
    ],
    [
      'when its string is in node_modules',
      {
        'a.spec.ts': "import { A } from 'kit'; page.locator(A).click();",
        'node_modules/kit/index.js': "export const A = '#a';",
      },
      "locator('#b')",
      'uneditable',
      "'kit', which is in node_modules",
    ],
    [
      'when it is outside the project',
      {
        'a.spec.ts': "import { A } from '../a'; page.locator(A).click();",
        '../a.ts': "export const A = '#a';",
      },
      "locator('#b')",
      'uneditable',
      'outside the project',
    ],
    [
      'when a variable is assigned twice',
      "let a = '#x'; a = '#a'; page.locator(a).click();",
      "locator('#b')",
      'unfit',
      'would drop `a`',
    ],
    ['when only a string fits', "page.click('#a');", "getByRole('button')", 'unfit', 'selector string'],
    [
      'when a link would follow a bare selector',
      "page.click('#a');",
      "locator('#a').first()",
      'unfit',
      'selector string',
    ],
    [
      'when two links share a constant and must differ',
      "const A = '.a'; page.locator(A).locator(A).click();",
      "locator('.b').locator('.c')",
      'unfit',
      'share their code',
    ],
  ])('%s', (...row) => expectRefusal(...row));
});
