import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import type { Project, Result } from './support';
import { findingsOf, page, stage, verdictsOf, type Situation } from './support/situations';

/** One button for each word, whose id changes. */
function buttons(...words: string[]): Pick<Situation, 'before' | 'after'> {
  const version = (suffix: string) =>
    page(words.map((word) => `<button id="${word.toLowerCase()}-${suffix}">${word}</button>`).join(''));
  return { before: version('btn'), after: version('button') };
}

function versions(build: (isNew: boolean) => string): Pick<Situation, 'before' | 'after'> {
  return { before: page(build(false)), after: page(build(true)) };
}

const HOSTILE = 'It\'s "x" `y` ${z} \\ \u202e\u001b[31m';
const CRLF = '\ufeffexport const crlf = (page) =>\r\n\tpage.locator("#crop-btn"); // größer\r\n';
const LATIN1 = "// café\nexport const latin = (page) => page.locator('#menu-btn');\n";

const FILES = {
  'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@pages/*": ["pages/*"] } } }',
  'pw-heal.config.json': '{ "ignore": { "files": ["vendor/**"], "locators": ["#legacy"] } }',
  'pages/base.ts': `export class Base {
  constructor(protected page) {}
  get help() {
    return this.page.locator('#help-btn');
  }
}
`,
  'pages/editor.ts': `import { Base } from './base';
export class Editor extends Base {
  constructor(page, readonly publish = page.locator('#publish-btn')) {
    super(page);
  }
}
export const unrelated = (page) => page.locator('#publish-btn');
`,
  'pages/ids.ts': `export enum Ids {\n  Share = '#share-btn',\n}\n`,
  'pages/index.ts': `export * from './editor';\nexport { Ids } from './ids';\n`,
  'pages/repository.json': `{\n  "print": "#print-btn"\n}\n`,
  'pages/crlf.ts': CRLF,
  'pages/shared.ts': `export const next = (page) => page.locator('#next-btn');
export const close = (page) => page.locator('#close-btn');
export const upload = (page) => page.locator('#upload-btn');
`,
  'vendor/chat.ts': `export const chat = (page) => page.locator('#chat-btn');\n`,
  'fixture.spec.ts': `import { test as base } from '@playwright/test';
const test = base.extend({ archive: ({ page }, use) => use(page.locator('#archive-btn')) });
test('fixture', async ({ page, archive }) => {
  await page.goto('/fixture');
  await archive.click();
});
`,
};

const shared = (name: string) => ({
  top: `import { ${name} } from './pages/shared';`,
  steps: `await ${name}(page).click();`,
});

const SITUATIONS: Record<string, Situation> = {
  objects: {
    ...buttons('Publish', 'Help', 'Share', 'Print'),
    top: `import { Editor, Ids } from '@pages/index';\nimport repository from './pages/repository.json';`,
    steps: `
      const editor = new Editor(page);
      await editor.publish.click();
      await editor.help.click();
      await page.locator(Ids.Share).click();
      await page.click(repository.print);`,
  },
  fixture: { ...buttons('Archive'), steps: '' },
  parameters: {
    ...versions(
      (isNew) =>
        `<ul>${['ada', 'bob'].map((id) => `<li data-testid="${isNew ? 'member' : 'row'}-${id}">${id} <i>editor</i></li>`).join('')}</ul>
         <nav><a href="#home">Home</a> <a href="#login">${isNew ? 'Log in' : 'Sign in'}</a></nav>`,
    ),
    top: `const row = (page, id) => page.getByTestId(\`row-\${id}\`);
const item = (page, name) => page.getByRole('link', { name });`,
    steps: `
      await row(page, 'ada').click();
      await row(page, 'bob').click();
      await item(page, 'Home').click();
      await item(page, 'Sign in').click();
      await item(page, 'Sign in').hover();`,
  },
  chains: {
    ...versions((isNew) => {
      const suffix = isNew ? '-new' : '';
      return `
        <ul><li>Tea <b data-testid="sale${suffix}">Sale</b> <button>Buy</button></li><li>Jam <button>Buy</button></li></ul>
        <button id="undo${suffix}">Undo</button><button id="redo${suffix}">Redo</button><button id="zoom${suffix}">Zoom</button>
        <button id="exit">${isNew ? 'Log out' : 'Sign out'}</button>`;
    }),
    steps: `
      await page.getByRole('listitem').filter({ has: page.getByTestId('sale') }).getByRole('button').click();
      await page.getByRole('button').and(page.locator('#undo')).click();
      await page.locator('#redo').or(page.locator('#repeat')).click();
      await page.locator('#zoom').describe('the zoom button').click();
      await page.getByRole('button', { name: /sign out/i }).click();`,
  },
  frames: {
    ...versions((isNew) => `<iframe id="${isNew ? 'payment-frame' : 'payment'}" src="/card"></iframe>`),
    steps: `
      await page.frameLocator('#payment').getByLabel('Holder').fill('Ada');
      await page.locator('#payment').contentFrame().getByRole('button', { name: 'Pay' }).click();`,
  },
  bytes: {
    ...versions(
      (isNew) =>
        `<button id="crop-${isNew ? 'button' : 'btn'}">Crop</button><button id="menu-${isNew ? 'button' : 'btn'}">Menü €</button>
         <button ${isNew ? '' : 'id="odd-btn"'}>${HOSTILE}</button>`,
    ),
    top: `import { crlf } from './pages/crlf';\nimport { latin } from './pages/latin';`,
    steps: `
      await crlf(page).click();
      await latin(page).click();
      await page.locator('#odd-btn').click();`,
  },
  'next-new': { ...buttons('Next'), ...shared('next') },
  'next-old': { before: buttons('Next').before, ...shared('next') },
  'close-new': { ...buttons('Close'), ...shared('close') },
  'close-old': { before: page('<a id="close-btn" href="#">Dismiss</a><button>Close</button>'), ...shared('close') },
  'upload-new': { ...buttons('Upload'), ...shared('upload') },
  'upload-gone': { before: buttons('Upload', 'Cancel').before, after: buttons('Cancel').after, ...shared('upload') },
  foreign: {
    ...buttons('Invite', 'Export'),
    top: `import { invite } from 'widgets';\nimport { exported } from './linked/export';`,
    steps: `await invite(page).click();\nawait exported(page).click();`,
  },
  ignored: {
    ...buttons('Skip', 'Legacy', 'Chat'),
    top: `import { chat } from './vendor/chat';`,
    steps: `
      await expect.soft(page.locator('#skip-btn')).toBeVisible(); // pw-heal-ignore
      await expect.soft(page.locator('#legacy-btn')).toBeVisible();
      await chat(page).click();`,
  },
};

let project: Project;
let original: Record<string, string>;
let result: Result;
const outside = () => `${project.dir}-outside`;
const OUTSIDE = `exports.exported = (page) => page.locator('#export-btn');\n`;

beforeAll(async () => {
  const staged = await stage(SITUATIONS, {
    files: FILES,
    routes: { '/card': '<label>Holder <input></label><button>Pay</button>' },
    prepare(made) {
      project = made;
      fs.writeFileSync(project.path('pages/latin.ts'), LATIN1, { encoding: 'latin1', mode: 0o750 });
      project.write('node_modules/widgets/index.js', `exports.invite = (page) => page.locator('#invite-btn');\n`);
      project.write(`${outside()}/export.js`, OUTSIDE);
      original = project.sources();
      fs.symlinkSync(outside(), project.path('linked'));
    },
  });
  await staged.redesign();
  result = await project.pwHeal(['heal', '--apply', '--json']);
});

const byName = (name: string) => `getByRole('button', { name: '${name}' })`;

test.each([
  [
    'a parameter default, and not the same string below it',
    'pages/editor.ts',
    "locator('#publish-btn')",
    byName('Publish'),
  ],
  ["a base class's getter", 'pages/base.ts', "locator('#help-btn')", byName('Help')],
  ['an enum behind an alias and a re-export', 'pages/ids.ts', '#share-btn', '#share-button'],
  ['a JSON repository', 'pages/repository.json', '#print-btn', '#print-button'],
  ['a fixture', 'fixture.spec.ts', "locator('#archive-btn')", byName('Archive')],
])('the edit lands in %s', (_name, file, before, after) => {
  expect(project.read(file)).toBe(original[file]!.replace(before, after));
  expect(project.read('objects.spec.ts')).toBe(original['objects.spec.ts']);
});

test('a template keeps its parameter, and a stale argument is edited at each call', () => {
  expect(project.read('parameters.spec.ts')).toBe(
    original['parameters.spec.ts']!.replace('`row-', '`member-').replaceAll('Sign in', 'Log in'),
  );
});

test('only the stale links of a chain change', () => {
  expect(verdictsOf(result, 'chains')).toEqual(Array(5).fill('applied no_match'));
  const source = project.read('chains.spec.ts');
  expect(source).toContain(
    "page.getByRole('listitem').filter({ has: page.getByTestId('sale-new') }).getByRole('button')",
  );
  expect(source).toContain(".describe('the zoom button').click()");
  expect(source).toMatch(/log out/i);
});

test('a renamed frame is repaired, and what is inside it is left alone', () => {
  expect(project.read('frames.spec.ts')).toBe(original['frames.spec.ts']!.replaceAll('#payment', '#payment-frame'));
});

test('the byte-order mark, line ends, tabs, quotes, encoding and mode stay', () => {
  expect(project.read('pages/crlf.ts')).toBe(
    CRLF.replace('locator("#crop-btn")', 'getByRole("button", { name: "Crop" })'),
  );
  expect(fs.readFileSync(project.path('pages/latin.ts'), 'latin1')).toBe(
    LATIN1.replace("locator('#menu-btn')", byName('Men\\u00fc \\u20ac')),
  );
  expect(fs.statSync(project.path('pages/latin.ts')).mode & 0o777).toBe(0o750);
});

test('text from the page breaks neither the code nor the terminal', () => {
  expect(verdictsOf(result, 'bytes')).toEqual(Array(3).fill('applied no_match'));
  for (const character of ['\u001b', '\u202e'])
    expect(project.read('bytes.spec.ts') + result.stdout + result.stderr).not.toContain(character);
});

test('a definition that is still right for another test gets a repair that suits both', () => {
  expect(findingsOf(result, 'next-old')).toMatchObject([{ status: 'applied', after: `page.${byName('Next')}` }]);
});

test('when no repair suits both, it says so and edits nothing', () => {
  const [finding] = findingsOf(result, 'close-new');
  expect(finding?.status).toBe('manual');
  expect(finding?.reasons.at(-1)).toBe('The definition is still right for "close-old", and no one locator suits both.');
  expect(project.read('pages/shared.ts')).toContain('#close-btn');
});

test('a definition is repaired although one of its tests has lost the element, and that test stays red', () => {
  expect(verdictsOf(result, 'upload-new')).toEqual(['applied no_match']);
  expect(verdictsOf(result, 'upload-gone')).toContain('unrepaired element_gone');
});

test('a definition in node_modules, or behind a link out of the project, gets a suggestion', () => {
  const suggestions = findingsOf(result, 'foreign').map(({ status, after }) => `${status} ${after}`);
  expect(suggestions.sort()).toEqual([`manual page.${byName('Export')}`, `manual page.${byName('Invite')}`]);
  expect(project.read('node_modules/widgets/index.js')).toContain('#invite-btn');
  expect(project.read(`${outside()}/export.js`)).toBe(OUTSIDE);
});

test('an ignore comment, a locator pattern and a file pattern all hold', () => {
  expect(verdictsOf(result, 'ignored')).toEqual(Array(3).fill('ignored no_match'));
  for (const file of ['ignored.spec.ts', 'vendor/chat.ts']) expect(project.read(file)).toBe(original[file]);
});
