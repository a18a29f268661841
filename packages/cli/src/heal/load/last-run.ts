// The run that `heal` works from: the stored one as far as it still holds, and a fresh one for the rest.
import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import { forgetTests, readRun, testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import type { HealOptions } from '../../types';
import { count } from '../../output/wording';
import type { Project } from '../../project';
import { runPlaywright, type RunRequest } from '../../run/playwright';
import { argumentsFor, argumentsFrom } from '../../run/selection';
import { runSpecs } from '../../run/specs';
import { SetupError, isWorthTelling, troubleWith } from '../../run/trouble';
import { findChanges, findLaterRun, type Changes } from './freshness';
import { hashesOf, readStored, type LastRun, type Stored } from './stored';

const KEEP_REPORTER = 'A --reporter flag replaces the reporters of the config: write --reporter=line,pw-heal/reporter.';

/** With `needsAll`, every test whose source has changed is run again, not only the selected ones. */
export async function loadLastRun(
  project: Project,
  options: HealOptions,
  notify: Notify,
  needsAll: boolean = false,
): Promise<LastRun> {
  const { root } = project;
  const play = async (purpose: RunRequest['purpose'], choice: HealOptions): Promise<Stored> => {
    const request = requestFor(project, options, notify, 'Running the tests');
    await runPlaywright(project, { ...request, purpose, args: argumentsFrom(options) });
    return requireStored(root, choice, notify);
  };

  let stored = options.rerun ? undefined : readStored(root, options, notify);
  // A run of some tests must not pass for the one that was missed, so only a run of all takes the stored one's place.
  if (stored && isSuperseded(project, stored, options, notify))
    stored = await (argumentsFrom(options).length ? play('refresh', options) : play('suite', {}));
  // Playwright makes the choice, so all that it runs is wanted.
  else if (!stored || !isUsable(stored, options, notify)) stored = await play('suite', {});
  else if (stored.selected.size || stored.unrun.size)
    stored = await catchUp(project, stored, options, notify, needsAll);
  else if (options.offline) throw notInRun();
  // Added to the stored run, whose other failures are still to be healed.
  else stored = await play('refresh', options);

  for (const error of stored.run.errors) if (isWorthTelling(error)) notify(`Playwright reported: ${error}`);
  return stored;
}

function isSuperseded(project: Project, stored: Stored, { offline }: HealOptions, notify: Notify): boolean {
  const later = findLaterRun(project, stored);
  if (!later) return false;
  const cause = `Playwright has run since pw-heal's reporter last did (see ${later}).`;
  if (offline) throw new KnownError('STALE_RUN', cause, `Run heal without --offline. ${KEEP_REPORTER}`);
  notify(`${cause} The tests were run again. ${KEEP_REPORTER}`);
  return true;
}

/** Whether the stored run can be worked from at all. With `offline` it has to do, or this throws. */
function isUsable({ run, records, selected, ran, isWhole }: Stored, { offline }: HealOptions, notify: Notify): boolean {
  // A run that could not reach the app says nothing about now.
  const judged = [...(selected.size ? selected : ran)].flatMap((key) => records.get(key) ?? []);
  const trouble = run.setupFailure ? new SetupError(run.setupFailure) : troubleWith(run.errors, judged);
  if (!offline) return isWhole && !trouble;
  if (trouble) throw trouble;
  if (!isWhole) notify('The stored run lacks some of its tests or their tags, so failures may be missing here.');
  return true;
}

/** Runs the tests whose source has changed since, and those that are new. */
async function catchUp(
  project: Project,
  stored: Stored,
  options: HealOptions,
  notify: Notify,
  needsAll: boolean,
): Promise<Stored> {
  const { run, records, outdated, changedFiles } = stored;
  const changes = findChanges(project, stored);
  for (const [key, record] of needsAll ? records : [])
    if (outdated.has(key)) changes.byTest.set(key, changedFiles(record));
  const behind = [...changes.byTest.keys()].flatMap((key) => records.get(key) ?? []);
  const files = [...new Set([...changes.byTest.values(), changes.newSpecs].flat())];
  const foreign = files.filter((file) => !run.ownEdits.includes(file));
  if (options.offline) return leaveBehind(stored, changes, foreign, notify);
  if (!files.length) return stored;

  const request = requestFor(project, options, notify, 'Running the tests whose files have changed');
  // A spec may have gained a test. But after a filtered run, the rest of the file was left out on purpose.
  const specs = new Set(
    [...changes.newSpecs, ...behind.map(({ test }) => test.file)].filter(
      (file) => run.isUnfiltered && files.includes(file),
    ),
  );
  const named = behind.filter(({ test }) => !specs.has(test.file));
  if (named.length) {
    const args = ['--pass-with-no-tests', ...argumentsFor(named, project.settings)];
    const results = await runPlaywright(project, { ...request, purpose: 'refresh', args });
    const blocked = readRun(project.root, notify)?.unrun ?? [];
    const seen = new Set([...results, ...blocked].map(({ test }) => testKey(test)));
    const gone = named.map(({ test }) => test).filter((test) => !seen.has(testKey(test)));
    forgetTests(project.root, gone);
    // A test that is gone may only have a new title.
    for (const { file } of gone) specs.add(file);
  }
  await runSpecs(project, options, [...specs], [...records.values(), ...stored.unrun.values()], request);
  if (foreign.length) notify(`${changedWords(foreign)} since the tests last ran, so those concerned were run again.`);
  return requireStored(project.root, options, notify);
}

/** With `offline` nothing can catch up. A capture of changed code is useless, and a pass with it proves nothing. */
function leaveBehind(stored: Stored, { byTest }: Changes, foreign: string[], notify: Notify): Stored {
  for (const [key, files] of byTest) {
    const record = stored.records.get(key) as TestRecord;
    const [edited] = stored.changedFiles(record);
    if (record.outcome === 'failed' && edited)
      throw new KnownError(
        'SOURCE_CHANGED',
        `${edited} has changed since the tests last ran.`,
        'Run heal without --offline, or run "npx playwright test" first.',
      );
    if (record.outcome !== 'failed' && files.some((file) => foreign.includes(file)))
      stored.unrun.set(key, { ...record, needs: [] });
  }
  if (foreign.length) notify(`${changedWords(foreign)} since the tests last ran. Without --offline, they run again.`);
  return stored;
}

function changedWords([first, ...others]: string[]): string {
  return others.length ? `${first} and ${count(others.length, 'other file')} have changed` : `${first} has changed`;
}

function requestFor(
  { root }: Project,
  { signal, onProgress }: HealOptions,
  notify: Notify,
  message: string,
): Omit<RunRequest, 'purpose' | 'args'> {
  return {
    sources: hashesOf(root, readRun(root, () => {})?.ownEdits ?? []),
    notify,
    signal,
    onProgress: (done, total) => onProgress?.({ phase: 'run', message, done, total }),
  };
}

function requireStored(root: string, choice: HealOptions, notify: Notify): Stored {
  const stored = readStored(root, choice, notify);
  if (stored) return stored;
  throw new KnownError(
    'STORE_ERROR',
    'The run could not be stored in .pw-heal/.',
    'Check that the folder can be written, and that the disk is not full.',
  );
}

function notInRun(): KnownError {
  return new KnownError(
    'NOT_IN_RUN',
    'The last run holds none of the tests that you asked for.',
    'Check the filters, or run heal without --offline so that it can run them.',
  );
}
