// What Playwright's main process knows of its tests.
import type { Suite, TestCase } from '@playwright/test/reporter';
import type { TestIdentity } from './capture/capture';
import { relativePath } from './store/files';
import type { KnownTest, UnrunTest } from './store/run';

export function describeTest(root: string, testCase: TestCase): KnownTest {
  return {
    test: identify(root, testCase),
    line: testCase.location.line,
    isSerial: isSerial(testCase.parent),
    grepTitle: grepTitleOf(testCase),
  };
}

/** A test that skips itself expects to be skipped, and so is not among these. */
export function unrunTests(root: string, suite: Suite): UnrunTest[] {
  const dependencies = new Map(suite.suites.map((one) => [one.title, one.project()?.dependencies ?? []]));
  const isUnrun = ({ expectedStatus, results }: TestCase): boolean =>
    expectedStatus !== 'skipped' && results.every(({ status }) => status === 'skipped' || status === 'interrupted');
  return suite
    .allTests()
    .filter(isUnrun)
    .map((testCase) => {
      const known = describeTest(root, testCase);
      const needs = new Set(dependencies.get(known.test.project));
      for (const project of needs) dependencies.get(project)?.forEach((other) => needs.add(other));
      return { ...known, needs: [...needs] };
    });
}

function identify(root: string, testCase: TestCase): TestIdentity {
  const [, project = '', , ...titles] = testCase.titlePath();
  let suite: Suite | undefined = testCase.parent;
  while (suite && suite.type !== 'file') suite = suite.parent;
  return {
    project,
    file: relativePath(root, (suite?.location ?? testCase.location).file),
    titles: titles.filter(Boolean),
  };
}

/** The reporter API does not tell a suite's mode, so this reads a private field. */
function isSerial(suite: Suite | undefined): boolean {
  return !!suite && ((suite as { _parallelMode?: string })._parallelMode === 'serial' || isSerial(suite.parent));
}

/** A group's tags follow the group's title, which only the private method knows. Merged reports lack it. */
function grepTitleOf(testCase: TestCase): string {
  const inner = testCase as { _grepTitleWithTags?: () => string; _grepTitle?: () => string };
  const own = inner._grepTitleWithTags?.() ?? inner._grepTitle?.();
  if (own !== undefined) return own;
  const titles = testCase.titlePath().join(' ');
  return [titles, ...testCase.tags.filter((tag) => !titles.split(' ').includes(tag))].join(' ');
}
