// Writes the edits, runs every test that they reach, and takes back those that do not hold.
import { KnownError } from '@pw-heal/reporter/error';
import type { Advisor } from '@pw-heal/reporter/capture/advice';
import type { Use } from '@pw-heal/reporter/capture/capture';
import { noteOwnEdits, testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { runPlaywright } from '../run/playwright';
import { argumentsFor } from '../run/selection';
import type { Plan } from '../source/types';
import { beginApply } from '../write/apply';
import { hashesOf } from './last-run/stored';
import { provenPlans, reachedUses, type Reach, type Session } from './session';
import { useKey } from './subject';

export interface Applied {
  kept: Set<Plan>;
  /** With the reason. */
  reverted: Map<Plan, string>;
  /** Those whose step passed with the edit in place. */
  passed: Set<Plan>;
  files: string[];
  /** The tests that failed with the edits in place. */
  red: TestRecord[];
}

export function filesOf(plans: Plan[]): string[] {
  return [...new Set(plans.flatMap(({ edits }) => edits.map(({ file }) => file)))];
}

/** Undefined, with nothing left written, when a test that was excused from the rehearsal turns out to need one. */
export async function applyAndVerify(
  session: Session,
  plans: Plan[],
  maxFiles: number | undefined,
): Promise<Applied | undefined> {
  const { context } = session;
  const { root } = context.project;
  const files = filesOf(plans);
  if (maxFiles !== undefined && files.length > maxFiles)
    throw new KnownError(
      'TOO_MANY_FILES',
      `The repairs would change ${files.length} files, and the limit is ${maxFiles}. Nothing was written.`,
      'Raise --max-files, or name the tests to heal first.',
    );

  const apply = beginApply(root, context.source.filesRead(), context.notify);
  try {
    context.onProgress?.({ phase: 'edit', message: 'Writing the repairs' });
    apply.write(plans.flatMap(({ edits }) => edits));
    noteOwnEdits(root, files);
    const verified = await verify(session, plans, files);
    if (!verified) return undefined;
    const { reverted, passed, red } = verified;
    const kept = plans.filter((plan) => !reverted.has(plan));
    if (reverted.size) apply.write(kept.flatMap(({ edits }) => edits));
    return { kept: new Set(kept), reverted, passed, red, files: apply.commit() };
  } finally {
    apply.rollback();
  }
}

async function verify(
  session: Session,
  plans: Plan[],
  files: string[],
): Promise<Pick<Applied, 'reverted' | 'passed' | 'red'> | undefined> {
  const { context, records, outdated, original } = session;
  const reaches = reachedUses(session).filter((reach) => reach.plans.some((plan) => plans.includes(plan)));
  // Where an old record's lines have moved, all that is known is which files the test goes through.
  const unsure = [...outdated]
    .flatMap((key) => records.get(key) ?? [])
    .filter(({ sources }) => files.some((file) => file in sources));
  // Only a rehearsal has seen these, and the stored run still lists them as unrun.
  const awaited = [...session.awaited].flatMap((key) => session.unrun.get(key) ?? records.get(key) ?? []);
  const results = await runPlaywright(context.project, {
    purpose: 'refresh',
    args: ['--repeat-each=1', ...argumentsFor([...reaches.map(({ record }) => record), ...unsure, ...awaited])],
    sources: hashesOf(context.project.root, files),
    advisor: impatientAdvisor(session),
    signal: context.signal,
    notify: context.notify,
    onProgress: (done, total) => context.onProgress?.({ phase: 'verify', message: 'Verifying the edits', done, total }),
  });

  const latest = new Map(results.map((record) => [testKey(record.test), record]));
  for (const known of awaited) {
    const result = latest.get(testKey(known.test));
    if (result && !result.isCutOff) session.unrun.delete(testKey(known.test));
    else session.unrun.set(testKey(known.test), { needs: [], ...known });
  }
  const unproven = [...session.excused].filter((key) => latest.get(key)?.outcome !== 'passed');
  for (const key of unproven) session.excused.delete(key);
  if (unproven.length) return undefined;

  const reverted = new Map<Plan, string>();
  const passed = new Set<Plan>();
  for (const [key, result] of latest) {
    if (result.outcome === 'skipped') continue;
    const own = reaches.filter(({ record }) => testKey(record.test) === key);
    const matching = (uses: Use[]): Reach[] =>
      own.filter((reach) =>
        uses.some(
          (use) =>
            printLocator(use.locator) === printLocator(reach.locator) &&
            use.call.action === reach.use.call.action &&
            use.call.check === reach.use.call.check,
        ),
      );
    for (const reach of matching(result.uses.filter((use) => use.passed)))
      reach.plans.forEach((plan) => passed.add(plan));
    if (result.outcome !== 'failed') continue;

    const title = `"${result.test.titles.at(-1)}"`;
    const failing = matching(result.failures.map(({ use }) => use)).filter((reach) => wasToPass(session, reach));
    for (const plan of failing.flatMap((reach) => reach.plans))
      reverted.set(plan, `With the edit in place, its step fails in ${title}.`);
    if (
      failing.length ||
      original.get(key)?.outcome !== 'passed' ||
      !(session.selected.has(key) || records.get(key)?.outcome === 'passed')
    )
      continue;
    const suspects = own.length
      ? own.flatMap((reach) => reach.plans)
      : plans.filter((plan) => result.failures.some(({ use }) => isWrittenBy(plan, use)));
    for (const plan of suspects) reverted.set(plan, `With the edit in place, ${title} fails, and it passed before.`);
  }
  const proven = provenPlans(session);
  for (const plan of plans)
    if (!passed.has(plan) && !proven.has(plan) && !reverted.has(plan))
      reverted.set(plan, 'No test reached the edited locator, so nothing proves it.');
  for (const plan of reverted.keys()) if (!plans.includes(plan)) reverted.delete(plan);
  return { reverted, passed, red: [...latest.values()].filter(({ outcome }) => outcome === 'failed') };
}

/** A use that shares a repaired definition may have a bug of its own, and is then right to stay red. */
function wasToPass({ board, proofs }: Session, { record, use, locator }: Reach): boolean {
  const subject = board.subjects.get(useKey(record.test, use));
  return !subject || subject.isHealthy || board.isServed(subject) || proofs.has(record.test, use, locator);
}

function isWrittenBy({ site }: Plan, { locator }: Use): boolean {
  return locator.some(({ origin }) => origin?.[0]?.file === site.file && origin[0].line === site.line);
}

/** Swaps nothing. It only spares the run the timeouts of the failures that are known to stay. */
function impatientAdvisor({ board }: Session): Advisor {
  const stepKey = (test: TestRecord['test'], use: Use): string =>
    JSON.stringify([testKey(test), printLocator(use.locator), use.occurrence]);
  const staying = new Set(
    [...board.subjects.values()]
      .filter(
        (subject) =>
          !subject.isHealthy && !subject.aim && !board.isServed(subject) && subject.verdict.diagnosis !== 'too_slow',
      )
      .map(({ test, use }) => stepKey(test, use)),
  );
  return {
    brief: ({ test, use }) => Promise.resolve(staying.has(stepKey(test, use)) ? { hopeless: true } : { plain: true }),
    advise: () => Promise.resolve(null),
    hear: () => Promise.resolve(),
  };
}
