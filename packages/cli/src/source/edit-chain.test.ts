import { describe, it } from 'vitest';
import { expectEdit, expectRefusal, type EditCase, type RefusalCase } from './testing/cases';

describe('only the links that changed are edited', () => {
  it.each<EditCase>([
    [
      'in two files',
      {
        'a.spec.ts':
          "import { box } from './box'; box.«locator('.ok')→getByRole('button')».click(); box.locator('h1').click();",
        'box.ts': "export const box = page.«locator('.modal')→getByRole('dialog')»;",
      },
      "getByRole('dialog').getByRole('button')",
    ],
    [
      'around a comment',
      `page
       .«locator('ul')→getByRole('list')» // the menu
       /* any */ .first()
       .«locator('a')→getByRole('link')»
       .click();`,
      "getByRole('list').first().getByRole('link')",
    ],
    [
      'inside has',
      `const box = (name) => page.locator('.box').filter({ has: page.«locator('h3', { hasText: name })→getByRole('heading', { name })» });
     box('A').click(); box('B').click();`,
      "locator('.box').filter({ has: page.getByRole('heading', { name: 'A' }) })",
    ],
    [
      'inside or, through a variable',
      "const b = page.locator(«'#b'→'#c'»); page.locator('#a').or(b).click(); b.click();",
      "locator('#a').or(page.locator('#c'))",
    ],
    [
      'inside and',
      "page.locator('#a').and(page.«locator('.t')→getByTitle('T')»).click();",
      "locator('#a').and(page.getByTitle('T'))",
    ],
    [
      'before describe',
      "page.«locator('#a')→getByTestId('b')».describe('Save').click();",
      "getByTestId('b').describe('Save')",
    ],
    [
      'in a frameLocator',
      "page.frameLocator(«'#f'→'#g'»).getByText('x').click();",
      "frameLocator('#g').getByText('x')",
    ],
    [
      'before contentFrame',
      "page.«locator('#f')→getByTitle('Editor')».contentFrame().getByText('x').click();",
      "getByTitle('Editor').contentFrame().getByText('x')",
    ],
    ['in a position', "page.locator('li').nth(«1→2»).click();", "locator('li').nth(2)"],
    ['from text to a pattern', "page.getByText(«'Total: 3'→/^Total/i»).click();", 'getByText(/^Total/i)'],
    [
      'in the second of two like calls on a line',
      "page.locator('a')?.locator(«'a'→'b'»).click();",
      "locator('a').locator('b')",
    ],
    ['in a method called through brackets', "page['locator'](«'a'→'b'»).click();", "locator('b')"],
  ])('%s', (...row) => expectEdit(...row));
});

describe('links come and go', () => {
  it.each<EditCase>([
    [
      'one is put at the start',
      "page.«→getByRole('main').»getByText('x').click();",
      "getByRole('main').getByText('x')",
    ],
    [
      'one at a border extends the expression before it',
      "const list = page.locator('ul')«→.first()»; list.locator('a').click(); list.click();",
      "locator('ul').first().locator('a')",
    ],
    [
      'a new one gets its own line in a tall chain',
      `page
       .locator('ul')«→
       .first()»
       .locator('a').click();`,
      "locator('ul').first().locator('a')",
    ],
    [
      "a new one uses its neighbour's parameter",
      "const at = (name) => page.getByTitle(name)«→.filter({ hasText: name })»; at('Kit').click(); at('Bo').click();",
      "getByTitle('Kit').filter({ hasText: 'Kit' })",
    ],
    [
      'a new nested one starts from the page',
      `class A { page = page; list = page.locator('ul'); get item() { return this.list.locator('li')«→.filter({ has: this.page.getByRole('img') })» } }
     new A().item.click();`,
      "locator('ul').locator('li').filter({ has: page.getByRole('img') })",
    ],
    ['a frameLocator goes', "page«.frameLocator('#f')→».locator('body').click();", "locator('body')"],
    [
      'one goes and the comment before it stays',
      `page.locator('a') // why
       «.first()→».click();`,
      "locator('a')",
    ],
    [
      'a nested one is merged',
      `const box = (title) => page.«locator('.box').filter({ has: page.getByText(title) })→getByRole('region', { name: title })»;
     box('A').click(); box('B').click();`,
      "getByRole('region', { name: 'A' })",
    ],
    [
      'a nested one is kept whole',
      "const x = page.getByText('x'); page.«locator('tr', { has: x })→getByRole('row').filter({ has: x, visible: true })».click();",
      "getByRole('row').filter({ has: page.getByText('x'), visible: true })",
    ],
    [
      'three are shared between two expressions',
      "const menu = page.«locator('.menu')→getByTestId('menu')»; menu.«locator('li .item')→getByRole('listitem').getByTestId('item')».click();",
      "getByTestId('menu').getByRole('listitem').getByTestId('item')",
    ],
    [
      'a shared first link is left to its other users',
      `class A { page = page; box = page.locator('.box'); get ok() { return «this.box.locator('.ok')→this.page.getByRole('button')» } }
     new A().ok.click(); new A().box.click();`,
      "getByRole('button')",
      { awkwardness: 60 },
    ],
    [
      'a frame in a variable becomes the page',
      "const frame = page«.frameLocator('#f')→»; frame.getByText('x').click();",
      "getByText('x')",
      { awkwardness: 40 },
    ],
  ])('%s', (...row) => expectEdit(...row));
});

describe('a replacement is unfit', () => {
  it.each<RefusalCase>([
    [
      'when it would drop a scope that is passed in',
      "const ok = (page, scope) => scope.locator('.ok'); ok(page, page.locator('.box')).click();",
      "getByRole('button')",
      'unfit',
      'other code builds on',
    ],
    [
      'when it would drop a record chosen elsewhere',
      "const row = (name) => page.getByText(name); row('Kit').locator('.ok').click();",
      "getByRole('button')",
      'unfit',
      'would drop `name`',
    ],
    [
      'when it would drop a locator that is passed in',
      "const row = (has) => page.locator('tr', { has }); row(page.getByText('x')).click();",
      "getByRole('row')",
      'unfit',
      'would drop `has`',
    ],
  ])('%s', (...row) => expectRefusal(...row));
});
