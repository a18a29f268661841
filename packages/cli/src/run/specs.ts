// Runs whole spec files into the stored run, which is how tests that are new, renamed or deleted come to be known.
import { forgetTests, readRun, testKey, type KnownTest, type TestRecord } from '@pw-heal/reporter/store/run';
import type { HealOptions } from '../types';
import type { Project } from '../project';
import { filtersFor } from './affected';
import { runPlaywright, type RunRequest } from './playwright';
import { argumentsFrom, selectorFrom } from './selection';

/** Resolves to the chosen tests that ran. Of the `known` ones, those that the files no longer hold are forgotten. */
export async function runSpecs(
  project: Project,
  options: HealOptions,
  specs: string[],
  known: KnownTest[],
  request: Omit<RunRequest, 'purpose' | 'args'>,
): Promise<TestRecord[]> {
  const { root } = project;
  const filters = specs.flatMap((spec) => filtersFor(root, spec, options.filters ?? []));
  // A new file may only look like a spec: a unit test, say.
  const args = ['--pass-with-no-tests', ...argumentsFrom({ ...options, filters })];
  const results = filters.length ? await runPlaywright(project, { ...request, purpose: 'refresh', args }) : [];

  const isChosen = selectorFrom(options, root);
  // A test behind a failed set-up project has no result, and is not gone.
  const blocked =
    filters.length && results.some(({ outcome }) => outcome === 'failed') ? (readRun(root, () => {})?.unrun ?? []) : [];
  const seen = new Set([...results, ...blocked].map(({ test }) => testKey(test)));
  const gone = known.filter((one) => specs.includes(one.test.file) && isChosen(one) && !seen.has(testKey(one.test)));
  forgetTests(
    root,
    gone.map(({ test }) => test),
  );
  return results.filter((record) => record.outcome !== 'skipped' && isChosen(record));
}
