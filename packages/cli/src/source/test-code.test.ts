import { expect, test } from 'vitest';
import { openSource } from './source';
import { locatorFrom, recordSuite, type Files } from './testing/suite';

const LABELS = '{ "save": "Save" }';
const APP = { 'src/main.ts': "import './form';", 'src/form.ts': 'document.title = "Shop";' };

/** Why the label in `file`, which the spec imports, may not be edited. */
function barOn(file: string, others: Files = {}, testCode = {}) {
  const { root, uses } = recordSuite({
    'tests/a.spec.ts': `import labels from '../${file}';\npage.getByText(labels.save).click();`,
    [file]: file.endsWith('.json') ? LABELS : `export default ${LABELS};`,
    ...others,
  });
  const source = openSource(root, {
    ignore: { files: [], locators: [] },
    testCode: { include: [], exclude: [], ...testCode },
  });
  const plan = source.plan(uses[0]!.locator, locatorFrom("getByText('Apply')"));
  if (plan.kind !== 'plan') return expect.fail(plan.reason);
  expect(plan.site.file).toBe(file);
  return source.barOn(plan, uses[0]!.locator);
}

test.each<[string, string, Files, string]>([
  [
    'the app imports',
    'shared/labels.ts',
    { 'src/main.ts': "import l from '../shared/labels';" },
    'src/main.ts imports it',
  ],
  [
    'the app imports from among the tests',
    'tests/ids.ts',
    { 'src/main.ts': "import l from '../tests/ids';" },
    'src/main.ts imports it',
  ],
  [
    'the app reaches through another',
    'shared/labels.ts',
    { 'shared/index.ts': "export * from './labels';", 'src/main.ts': "import '../shared';" },
    'shared/index.ts imports it',
  ],
  [
    'a component imports by an alias',
    'src/copy.json',
    { 'src/Form.vue': "<script>import c from '@/copy.json'</script>" },
    'src/Form.vue imports it',
  ],
  ['the app may fetch', 'public/en.json', {}, 'a folder that apps load their files from'],
  ['the app names', 'data/copy.json', { 'server.js': "read('data/copy.json')" }, 'named in server.js'],
  ["lies among the app's", 'src/copy.ts', APP, 'with src/form.ts'],
])('a file that %s is not edited', (_, file, others, why) => expect(barOn(file, others)).toContain(why));

test.each<[string, string, Files]>([
  ['a page repository among the tests', 'tests/locators.json', APP],
  ['a page repository in a folder of its own', 'locators/login.json', APP],
  ['a page repository beside specs in the app', 'src/checks/locators.json', { ...APP, 'src/checks/b.spec.ts': '' }],
  [
    'a page repository beside constants that tests reach through an index',
    'pages/repository.json',
    { ...APP, 'pages/ids.ts': '', 'pages/index.ts': "export * from './ids';", 'tests/b.spec.ts': "import '../pages';" },
  ],
  ['a page repository at the top', 'page-repository.json', APP],
  [
    'a file that other test code imports too',
    'support/labels.ts',
    { ...APP, 'support/form.ts': "import l from './labels'; export default (page) => page.getByText(l.save);" },
  ],
  [
    'a file in the src of a project that has only tests',
    'src/labels.ts',
    { 'src/login.ts': "import type { Page } from '@playwright/test';" },
  ],
])('%s is edited', (_, file, others) => expect(barOn(file, others)).toBeUndefined());

test('the settings overrule both', () => {
  expect(barOn('src/copy.ts', APP, { include: ['src/copy.ts'] })).toBeUndefined();
  expect(barOn('tests/copy.ts', {}, { include: ['tests'], exclude: ['tests/copy.*'] })).toContain('testCode.exclude');
});

test('a text that arrives at run time is traced to where it is written', () => {
  const { source, uses } = recordSuite({
    'a.spec.ts': `const step = (name) => page.getByText(name).click();\nstep(JSON.parse('["Sign" , "in"]').join(' '));`,
    'features/login.feature': 'Feature: Sign in\n  Scenario: Sign in\n    When I press "Sign in"\n',
  });
  expect(source.findWritten(uses[0]!.locator, locatorFrom("getByText('Log in')"), 'a.spec.ts')).toEqual([
    { text: 'Sign in', places: [{ file: 'features/login.feature', line: 3, column: 19 }] },
  ]);
});
