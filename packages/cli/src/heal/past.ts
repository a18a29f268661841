// Gives the failing tests the baselines that they lack, from `--base` or `--base-url`, or says how to get them.
import fs from 'node:fs';
import { KnownError } from '@pw-heal/reporter/error';
import { hasBaseline } from '@pw-heal/reporter/store/baselines';
import { testKey, writeTestRecord, type KnownTest } from '@pw-heal/reporter/store/run';
import type { HealOptions } from '../api/types';
import { count, needsAttention } from '../output/wording';
import { FETCH_HISTORY } from '../past/base';
import { recordPast, type Past } from '../past/record';
import { argumentsFor } from '../run/selection';
import type { Entry } from './findings';
import type { Session } from './session';

export async function recordMissing(
  session: Session,
  options: HealOptions,
  deployment: Past | undefined,
): Promise<void> {
  if (options.offline || (!deployment && options.base === undefined)) return;
  const { context, records, selected, unrun } = session;
  const { project, notify } = context;
  const lacking = [...selected]
    .flatMap((key) => records.get(key) ?? [])
    .filter(({ test, failures }) => failures.some(({ use }) => !hasBaseline(project.root, test, use)));
  const past = lacking.length ? (deployment ?? revisionOf(session, options)) : undefined;
  if (!past) return;

  const tests: KnownTest[] = [...lacking, ...unrun.values()];
  const attempts = await recordPast(
    project,
    past,
    ['--pass-with-no-tests', ...argumentsFor(tests)],
    options,
    notify,
  ).catch((error: unknown) => {
    if (!(error instanceof KnownError) || error.code !== 'BASE_FAILED') throw error;
    notify(`${error.message} ${error.cure}`);
  });
  if (!attempts) return;
  const results = new Map(attempts.map((record) => [testKey(record.test), record]));
  const tally = { passed: 0, failed: 0, other: 0 };
  for (const record of lacking) {
    const then = results.get(testKey(record.test));
    tally[then?.outcome === 'passed' || then?.outcome === 'failed' ? then.outcome : 'other']++;
    if (then?.outcome === 'failed') session.brokenBefore.set(testKey(record.test), past.name);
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
}

function revisionOf({ context: { history, project, notify } }: Session, { base }: HealOptions): Past | undefined {
  const found = history?.base();
  if (!found)
    notify(
      project.settings.base.repository === undefined
        ? `Nothing was recorded from ${base}, which this shallow clone does not have. ${FETCH_HISTORY}`
        : `Nothing was recorded from ${base}, as the app is in another repository. Use --base-url with a deployment of the old app.`,
    );
  return found;
}

/** For a run that left work undone, where it had no baseline. */
export function adviseOnPast(
  { context: { history, project, notify } }: Session,
  entries: Entry[],
  options: HealOptions,
): void {
  const isCold = ({ finding, subjects }: Entry): boolean =>
    needsAttention(finding) &&
    /^(no_match|ambiguous|element_gone|content_changed)$/.test(finding.diagnosis) &&
    subjects.some(({ verdict }) => !verdict.hasBaseline);
  const { length } = entries.filter(isCold);
  if (!history || !length || options.base !== undefined || options.baseUrl !== undefined) return;
  const lack = history.lack();
  if (lack) notify(lack);
  const base =
    fs.readFileSync(project.configFile, 'utf8').includes('webServer') && !lack?.includes('shallow')
      ? history.base()
      : undefined;
  const [source, flag] = base ? [base.name, `--base ${base.name}`] : ['an older deployment', '--base-url URL'];
  notify(
    `${count(length, 'finding has', 'findings have')} no baseline. To record from ${source} and try again: npx pw-heal heal ${[flag, ...flagsOf(options)].join(' ')}`,
  );
}

function flagsOf({ config, filters = [], projects = [], grep, shard, apply, ci, patch }: HealOptions): string[] {
  const valued = [
    ['config', config],
    ...projects.map((name) => ['project', name]),
    ['grep', grep],
    ['shard', shard],
    ['patch', patch],
  ];
  const args = [
    ...valued.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, value])),
    ...(ci ? ['--ci'] : []),
    ...(apply ? ['--apply'] : []),
    ...filters,
  ];
  return args.map((arg) => (/^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", String.raw`'\''`)}'`));
}
