import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryRoot } from '../output/folder.fixture';
import { affectedSpecs, filtersFor } from '../run/affected';
import { createIgnorer } from '../files/scope';

function project(files: Record<string, string>) {
  const root = fs.realpathSync(temporaryRoot());
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return { root, cwd: root, configFile: path.join(root, 'playwright.config.ts') };
}

const record = (file: string, ...others: string[]) => ({
  test: { project: '', file, titles: ['works'] },
  sources: Object.fromEntries([file, ...others].map((one) => [one, 'hash'])),
});

test.each([
  ['a spec runs itself', 'a.spec.ts', ['a.spec.ts']],
  ['a new spec runs itself', 'new.spec.ts', ['new.spec.ts']],
  ['a file on a stack runs its users', 'dynamic.ts', ['b.spec.ts']],
  ['a constant runs all that import it, whether or not their records say so', 'ids.ts', ['a.spec.ts', 'b.spec.ts']],
  ['what the config imports runs everything', 'url.ts', undefined],
  ['the config runs everything', 'playwright.config.ts', undefined],
  ['an unknown file runs everything', 'app.html', undefined],
])('%s', (_, changed, expected) => {
  const suite = project({
    'playwright.config.ts': "import './url';",
    'a.spec.ts': "import { page } from './page'; import './url';",
    'b.spec.ts': "const ids = require('./ids');",
    'c.spec.ts': '',
    'page.ts': "export * from './ids';",
    'ids.ts': 'export const page = 1;',
    'url.ts': '',
  });
  const records = [record('a.spec.ts'), record('b.spec.ts', 'dynamic.ts', 'ids.ts'), record('c.spec.ts')];

  expect(affectedSpecs(suite, records, [changed])).toEqual(expected);
});

test("a spec runs only as far as the user's filters reach", () => {
  const { root } = project({ 'cart.spec.ts': '' });

  expect(filtersFor(root, 'cart.spec.ts', ['login'])).toEqual([]);
  expect(filtersFor(root, 'gone.spec.ts', [])).toEqual([]);
  expect(filtersFor(root, 'cart.spec.ts', ['login', 'cart.spec.ts:7'])).toEqual([expect.stringMatching(/cart.*:7$/)]);
});

test('generated, configured, ignored and scratch files are not watched', () => {
  const suite = project({
    'playwright.config.ts': "export default { outputDir: './out', reporter: [['html', { outputFolder: 'html' }]] };",
    '.gitignore': 'dist/\n*.gen.ts',
    'src/.gitignore': '!kept.gen.ts',
  });
  const { ignores } = createIgnorer(suite, 'repairs.patch');
  const unwatched = ['node_modules/a/b.js', '.git/index', '.pw-heal/run/x', 'out/a.png', 'html/index.html'];
  unwatched.push('test-results/a', 'dist/app.js', 'src/a.gen.ts', 'repairs.patch', 'a.ts~', '.a.ts.swp');
  const watched = ['src/kept.gen.ts', 'src/app.ts', 'output.ts', '.env'];

  expect([...unwatched, ...watched].filter((file) => !ignores(path.join(suite.root, file), false))).toEqual(watched);
});
