// Gives the failing tests the baselines that they lack, from `--base` or `--base-url`.
import { KnownError } from '@pw-heal/reporter/error';
import { locateBaseline } from '@pw-heal/reporter/store/baselines';
import { testKey, writeTestRecord, type KnownTest } from '@pw-heal/reporter/store/run';
import { count } from '../../output/wording';
import { FETCH_HISTORY } from '../../past/base';
import { deploymentAt, recordPast, type Past } from '../../past/record';
import { argumentsFor } from '../../run/selection';
import type { Context } from '../context';
import type { LastRun } from './stored';

/** Resolves to the tests that fail there too, by key, each with the name of the revision or deployment. */
export async function recordMissingBaselines(
  context: Context,
  { records, selected, unrun }: LastRun,
): Promise<Map<string, string>> {
  const { project, options, notify } = context;
  const { offline, base, baseUrl } = options;
  const brokenBefore = new Map<string, string>();
  if (offline || (base ?? baseUrl) === undefined) return brokenBefore;
  const lacking = [...selected]
    .flatMap((key) => records.get(key) ?? [])
    .filter(({ test, failures }) => failures.some(({ use }) => !locateBaseline(project.root, test, use)));
  const past = lacking.length > 0 && (baseUrl === undefined ? revisionOf(context) : deploymentAt(baseUrl));
  if (!past) return brokenBefore;

  const tests: KnownTest[] = [...lacking, ...unrun.values()];
  const attempts = await recordPast(
    project,
    past,
    ['--pass-with-no-tests', ...argumentsFor(tests, project.settings)],
    options,
    notify,
  ).catch((error: unknown) => {
    if (!(error instanceof KnownError) || error.code !== 'BASE_FAILED') throw error;
    notify(`${error.message} ${error.cure}`);
  });
  if (!attempts) return brokenBefore;
  const results = new Map(attempts.map((record) => [testKey(record.test), record]));
  const tally = { passed: 0, failed: 0, other: 0 };
  for (const record of lacking) {
    const then = results.get(testKey(record.test));
    tally[then?.outcome === 'passed' || then?.outcome === 'failed' ? then.outcome : 'other']++;
    if (then?.outcome === 'failed') brokenBefore.set(testKey(record.test), past.name);
    if (then?.outcome !== 'passed') continue;
    const lastPass = { uses: then.uses, sources: then.sources };
    writeTestRecord(project.root, { ...record, lastPass });
    if (Object.entries(record.sources).every(([file, hash]) => then.sources[file] === hash)) record.lastPass = lastPass;
  }
  const sentences = [
    tally.passed && `Recorded the baselines of ${count(tally.passed, 'test')} on ${past.name}.`,
    tally.failed &&
      `${count(tally.failed, 'test fails', 'tests fail')} on ${past.name} too, so nothing was recorded from ${tally.failed > 1 ? 'them' : 'it'}.`,
    tally.other && `${count(tally.other, 'test is', 'tests are')} new, skipped or flaky on ${past.name}.`,
  ];
  notify(sentences.filter(Boolean).join(' '));
  return brokenBefore;
}

function revisionOf({ history, project, notify, options: { base } }: Context): Past | undefined {
  const found = history?.base();
  if (!found)
    notify(
      project.settings.base.repository === undefined
        ? `Nothing was recorded from ${base}, which this shallow clone does not have. ${FETCH_HISTORY}`
        : `Nothing was recorded from ${base}, as the app is in another repository. Use --base-url with a deployment of the old app.`,
    );
  return found;
}
