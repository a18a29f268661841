import { describe, it } from 'vitest';
import { expectEdit, expectRefusal, type EditCase, type RefusalCase } from './testing/cases';

describe('a parameter stays a parameter', () => {
  it.each<EditCase>([
    [
      'in a template, for every value',
      "const row = (id) => page.getByTestId(«`row-${id}`→`member-${id}`»); row(7).click(); row('x').click();",
      "getByTestId('member-7')",
    ],
    [
      'in a concatenation',
      "const row = (id) => page.locator(«'#row-' + id→'#member-' + id + ' a'»); row(7).click(); row(8).click();",
      "locator('#member-7 a')",
    ],
    [
      'from XPath to a label',
      `const field = (label) => page.«locator(\`//label[text()='\${label}']/../input\`)→getByLabel(label)»;
     field('Find').click(); field('Replace').click();`,
      "getByLabel('Find')",
    ],
    [
      'as a shorthand',
      `const at = (name: string) => page.«locator('.a').filter({ hasText: name })→getByRole('button', { name })»;
     at('Save').click(); at('Open').click();`,
      "getByRole('button', { name: 'Save' })",
    ],
    [
      'as a number that needs String()',
      `const row = (id: number) => page.«locator(\`#row-\${id}\`)→getByRole('row', { name: String(id) })»;
     row(1003).click(); row(2).click();`,
      "getByRole('row', { name: '1003' })",
    ],
    [
      'as a loop variable',
      "for (const id of ['a', 'b']) page.«locator(`#${id}`)→getByTestId(`tab-${id}`)».click();",
      "getByTestId('tab-a')",
    ],
    [
      'as a computed value',
      `const at = (name) => page.«locator(\`#\${name.toLowerCase()}\`)→getByTestId(\`\${name.toLowerCase()}-button\`)»;
     at('Save').click(); at('Open').click();`,
      "getByTestId('save-button')",
    ],
    [
      'inside a regular expression',
      `const at = (name) => page.«getByText(new RegExp(\`^\${name}$\`))→getByRole('tab', { name: new RegExp(\`^\${name} \\\\(\`, 'i') })»;
     at('Save').click(); at('Open').click();`,
      "getByRole('tab', { name: /^Save \\(/i })",
    ],
    [
      'when another use passes a regular expression',
      "const at = (name) => page.«getByText(name)→getByRole('link', { name })»; at('Save').click(); at(/Open/).click();",
      "getByRole('link', { name: 'Save' })",
    ],
    [
      'when a short value also appears by chance',
      `const row = (id) => page.locator(«\`.col-1 #row-\${id}\`→\`h1.col-1 li:nth-child(1) [data-row="\${id}"]\`»);
     row(1).click(); row(2).click();`,
      'locator(\'h1.col-1 li:nth-child(1) [data-row="1"]\')',
    ],
    [
      'with two values',
      `const at = (tag, op) => page.locator(«\`#\${tag}-\${op}\`→\`[data-op="\${op}"][data-tag="\${tag}"]\`»);
     at('books', 'listBooks').click(); at('a', 'b').click();`,
      'locator(\'[data-op="listBooks"][data-tag="books"]\')',
    ],
    [
      'through a local variable',
      `function row(id) { const sel = \`#row-\${id}\`; return page.«locator(sel)→getByTestId(\`member-\${id}\`)» }
     row(7).click(); row(8).click();`,
      "getByTestId('member-7')",
      { awkwardness: 30 },
    ],
    [
      'with an option that this use leaves out',
      `const at = (name, exact) => page.«getByRole('button', { name, exact })→getByRole('link', { name, level: 1, exact })»;
     at('Save').click(); at('Open', true).click();`,
      "getByRole('link', { name: 'Save', level: 1 })",
    ],
    [
      'as an index',
      "const row = (i) => page.«locator('tr')→getByRole('row')».nth(i); row(1).click(); row(2).click();",
      "getByRole('row').nth(1)",
    ],
    [
      'when it moves past a link that stays',
      `const at = (name) => page.«locator(\`[title=\${name}]\`).first().locator('b')→locator('li').first().getByText(name)»;
     at('Kit').click(); at('Bo').click();`,
      "locator('li').first().getByText('Kit')",
    ],
    [
      'when an identifier gains a prefix',
      `const tool = (name) => page.locator(«\`[data-testid="\${name}"]\`→\`[data-testid="toolbar-\${name}"]\`»);
     tool('rectangle').click(); tool('line').click();`,
      'locator(\'[data-testid="toolbar-rectangle"]\')',
    ],
    [
      'when human text grows and the caller asks for the template',
      "const at = (hasText) => page.getByText(«hasText→`${hasText} now`»); at('Save').click(); at('Open').click();",
      "getByText('Save now')",
      { prefer: 'template' },
    ],
  ])('%s', (...row) => expectEdit(...row));
});

describe('a stale argument is edited at the caller', () => {
  it.each<EditCase>([
    [
      'of a helper',
      {
        'a.spec.ts':
          "import { item } from './menu'; item(«'Sign in'→'Log in'»).click(); item('Sign in').click(); item('Help').click();",
        'menu.ts': "export function item(name: string) { return page.getByRole('menuitem', { name }) }",
      },
      "getByRole('menuitem', { name: 'Log in' })",
    ],
    [
      'through several helpers and a constant',
      `const A = «'Sign in'→'Log in'»; const item = (text) => page.locator(\`a:text("\${text}")\`);
     class Menu { open(label) { item(label).click() } } new Menu().open(A); item('Help').click();`,
      'locator(\'a:text("Log in")\')',
    ],
    [
      'of a constructor that stores it in a field',
      `class Item { constructor(private name: string) {} get link() { return page.getByText(this.name) } go() { this.link.click() } }
     const item = new Item(«'Sign in'→'Log in'»); item.go(); new Item('Sign in').go();`,
      "getByText('Log in')",
    ],
    [
      'of a super call',
      `class Base { constructor(sel) { this.root = page.locator(sel) } } class A extends Base { constructor() { super(«'#a'→'#b'») } }
     new A().root.click(); new Base('#a').root.click();`,
      "locator('#b')",
    ],
    [
      'in an object of options',
      "const go = ({ label }) => page.getByText(label).click(); go({ label: «'Sign in'→'Log in'» });",
      "getByText('Log in')",
    ],
    [
      'from inside a callback',
      "const step = (body) => body(); function go(label) { step(() => page.getByText(label).click()) } go(«'Sign in'→'Log in'»);",
      "getByText('Log in')",
    ],
    [
      'when human text grows',
      "const at = (text) => page.getByText(text); at(«'Save'→'Save draft'»).click(); at('Open').click();",
      "getByText('Save draft')",
    ],
    [
      'when an identifier grows and the caller asks for the argument',
      "const tool = (id) => page.getByTestId(id); tool(«'line'→'toolbar-line'»).click(); tool('pen').click();",
      "getByTestId('toolbar-line')",
      { prefer: 'argument' },
    ],
  ])('%s', (...row) => expectEdit(...row));
});

describe('a replacement is unfit', () => {
  it.each<RefusalCase>([
    [
      'when it drops a parameter',
      'const row = (id) => page.locator(`#row-${id}`); row(7).click();',
      "getByRole('row')",
      'unfit',
      'would drop `id`',
    ],
    [
      'when a short value is only inside other text',
      'const row = (id) => page.locator(`#row-${id}`); row(1).click();',
      "locator('h1.col-12')",
      'unfit',
      'would drop `id`',
    ],
    [
      'when a number is only a position',
      'const row = (id) => page.locator(`#row-${id}`); row(1).click();',
      "locator('tr:nth-child(1)')",
      'unfit',
      'would drop `id`',
    ],
    [
      'when a value is only the role',
      "const at = (kind) => page.locator(`.x-${kind}`); at('button').click();",
      "getByRole('button')",
      'unfit',
      'would drop `kind`',
    ],
    [
      'when it hard-codes an index',
      "const row = (i) => page.locator('tr').nth(i); row(1).click();",
      "locator('tr').nth(2)",
      'unfit',
      'would drop `i`',
    ],
    [
      'when it changes the number of a record',
      'const row = (id) => page.getByText(String(id)); row(1003).click();',
      "getByText('1004')",
      'unfit',
      'not text',
    ],
    [
      'when the argument is an expected value too',
      "function go(name) { page.getByText(name).click(); expect(page.locator('h1')).toHaveText(name) } go('Old');",
      "getByText('New')",
      'unfit',
      'also used outside a locator',
    ],
    [
      'when text would become a pattern',
      "const at = (name) => page.getByText(name); at('Save').click();",
      'getByText(/^Save/)',
      'unfit',
      'would drop `name`',
    ],
    [
      'when two values cannot be told apart',
      "for (const [a, b] of [['x-y', 'z']]) page.locator(`#${a}-${b}`).click();",
      "locator('#x [id=y-z]')",
      'unfit',
      'told apart',
    ],
    [
      'when it has no place for spread options',
      "const at = (more) => page.getByRole('button', { name: 'Save', ...more }); at({}).click();",
      "getByLabel('Save')",
      'unfit',
      'no place',
    ],
  ])('%s', (...row) => expectRefusal(...row));
});
