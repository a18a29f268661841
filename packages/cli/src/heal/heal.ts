// The pipeline. Every way in (the command line, watch, the API, the MCP server, `check --fix`) comes through here.
import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { writeAtomically } from '@pw-heal/reporter/store/files';
import type { AiOptions } from '../ai/ai';
import type { Finding, HealOptions, HealResult, HealSummary } from '../api/types';
import { recordRun } from '../history/store';
import { writeUnrepairedIndex } from '../output/index-file';
import { causeWords, isPossibleRegression, isRepair, place } from '../output/wording';
import { openAppHistory } from '../past/app-history';
import { deploymentAt } from '../past/record';
import { clearScratch } from '../past/scratch';
import { openProject } from '../project';
import { readRejections } from '../review/rejections';
import { SetupError } from '../run/trouble';
import type { Plan } from '../source/types';
import { withLock } from '../write/lock';
import { createPatch } from '../write/patch';
import { choose } from './choose';
import { byPlace, collectEntries, type Entry, type Standing } from './findings';
import { review, type Reviewer } from './interactive';
import { openContext, validateOptions } from './open';
import { loadLastRun } from './last-run/last-run';
import { adviseOnPast, recordMissing } from './past';
import { rehearse } from './rehearse';
import { diagnoseAll, openSession, type Session } from './session';
import { keepShare } from './shard';
import { setupFinding, testFindings } from './test-findings';
import { applyAndVerify, filesOf } from './verify';

/** What the command line and the MCP server add to the public options. */
export interface Hooks {
  reviewer?: Reviewer;
  /** Whether a person can be asked for consent, and whether requests are only to be collected. */
  ai?: Pick<AiOptions, 'interactive' | 'preview'>;
  /** Finds the subjects. The default diagnoses the last run's failures. */
  findSubjects?: (session: Session) => Promise<void>;
  /** Looks at the session instead of finishing it: nothing is rehearsed, written or recorded. */
  inspect?: (session: Session, standing: Standing) => void;
}

export async function runPipeline(options: HealOptions, hooks: Hooks = {}): Promise<HealResult> {
  validateOptions(options);
  const project = openProject(options);
  const history = openAppHistory(project, options.base);
  const deployment = options.baseUrl === undefined ? undefined : deploymentAt(options.baseUrl);
  const notices = new Set<string>();
  const notify = (notice: string): void => void notices.add(notice);

  const repairsFailures = !hooks.findSubjects || !!hooks.inspect;

  return withLock(project.root, notify, async () => {
    clearScratch(project.root);
    const lastRun = await loadLastRun(project, options, notify, !repairsFailures);
    if (options.shard) keepShare(lastRun, options.shard);
    const context = { ...(await openContext(project, options, notify, hooks.ai)), history };
    const session = openSession(context, lastRun, repairsFailures);
    const standing: Standing = {
      isOffline: !!options.offline,
      isRejected: (id, after) => readRejections(project.root, notify)(id, after),
    };

    await recordMissing(session, options, deployment);
    await (hooks.findSubjects ?? diagnoseAll)(session);
    if (hooks.inspect) {
      hooks.inspect(session, standing);
      return toResult(session, standing, notices, options);
    }
    await takeChoices(session, standing, options);
    await rehearseAndWrite(session, standing, options, hooks.reviewer);

    const result = toResult(session, standing, notices, options);
    // The history is one of breaks.
    if (!session.repairsFailures) return result;
    recordRun(project.root, result, options.ci ? 'ci' : standing.applied ? 'apply' : 'dry-run');
    writeUnrepairedIndex(project.root, result);
    return result;
  }).catch((error: unknown): HealResult => {
    if (!(error instanceof SetupError) || hooks.findSubjects) throw error;
    const findings = [setupFinding(error)];
    return { version: 1, findings, summary: summarise(findings), notices: [...notices] };
  });
}

async function rehearseAndWrite(
  session: Session,
  standing: Standing,
  options: HealOptions,
  reviewer: Reviewer | undefined,
): Promise<void> {
  const maxFiles = options.maxFiles ?? session.context.project.settings.maxFiles;
  const willVerifyAll = !!options.apply && !reviewer && !options.only;
  // Verification may call excused tests back to the rehearsal, and then it all happens again.
  for (let isFirst = true; !standing.applied; isFirst = false) {
    if (!options.offline) await rehearse(session, isFirst && willVerifyAll);
    const plans = await plansToWrite(session, standing, options, reviewer);
    if (options.patch) writePatch(session, standing, options, plans);
    if (!(options.apply ?? reviewer) || !plans.length) return warnOfLimit(session, plans, maxFiles);
    standing.applied = await applyAndVerify(session, plans, maxFiles);
  }
}

async function takeChoices(
  session: Session,
  standing: Standing,
  { choices = [], offline }: HealOptions,
): Promise<void> {
  for (const { id, locator } of choices) {
    const find = (): Entry | undefined => collectEntries(session, standing).find(({ finding }) => finding.id === id);
    // A break that lies behind another one comes to light only in a rehearsal.
    if (!find() && !offline) await rehearse(session);
    const entry = find();
    if (!entry) throw unknownFinding(id);
    const refusal = choose(session, entry.subjects, locator, true);
    if (refusal)
      throw new KnownError(
        'LOCATOR_REFUSED',
        `${locator} was refused. ${refusal}`,
        'Choose another locator, or leave the test red if the app is what broke.',
      );
  }
}

async function plansToWrite(
  session: Session,
  standing: Standing,
  { only }: HealOptions,
  reviewer: Reviewer | undefined,
): Promise<Plan[]> {
  const accepted = reviewer && (await review(session, standing, reviewer));
  const entries = collectEntries(session, standing);
  const isNamed = ({ finding, subjects }: Entry, id: string): boolean =>
    finding.id === id || (!finding.id.includes('-') && subjects.some((subject) => subject.id === id));
  const unknown = only?.find((id) => !entries.some((entry) => isNamed(entry, id)));
  if (unknown) throw unknownFinding(unknown);
  return entries
    .filter(
      (entry) =>
        isRepair(entry.finding) &&
        (!only || only.some((id) => isNamed(entry, id))) &&
        (!accepted || entry.subjects.some(({ key }) => accepted.has(key))),
    )
    .flatMap(({ plan }) => plan ?? []);
}

function unknownFinding(id: string): KnownError {
  return new KnownError(
    'UNKNOWN_FINDING',
    `No failing locator has the id "${id}".`,
    'Take the id from the findings of a dry run.',
  );
}

function writePatch(session: Session, standing: Standing, { patch = '', cwd = '.' }: HealOptions, plans: Plan[]): void {
  const file = path.resolve(cwd, patch);
  const causes = collectEntries(session, standing).flatMap(({ finding, plan }) =>
    finding.cause && plan && plans.includes(plan) ? `${place(finding)}: ${causeWords(finding.cause)}` : [],
  );
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeAtomically(
      file,
      createPatch(
        session.context.project.root,
        plans.flatMap(({ edits }) => edits),
        causes,
      ),
    );
  } catch (error) {
    if (error instanceof KnownError) throw error;
    throw new KnownError(
      'WRITE_FAILED',
      `The patch could not be written to ${patch}: ${(error as Error).message}`,
      'Give --patch a file that you may write.',
    );
  }
}

function warnOfLimit({ context }: Session, plans: Plan[], maxFiles: number | undefined): void {
  const { length } = filesOf(plans);
  if (maxFiles !== undefined && length > maxFiles)
    context.notify(`The repairs would change ${length} files, so --apply would refuse: the limit is ${maxFiles}.`);
}

function toResult(session: Session, standing: Standing, notices: Set<string>, options: HealOptions): HealResult {
  const entries = collectEntries(session, standing);
  adviseOnPast(session, entries, options);
  const findings: Finding[] = [
    ...entries.map(({ finding }) => finding),
    ...testFindings(session, entries, standing.applied?.red),
  ].sort(byPlace);
  const failed = [...session.selected].filter((key) => session.original.get(key)?.outcome === 'failed');
  const summary = summarise(findings, {
    failedTests: failed.length,
    unrunTests: session.unrun.size,
    filesChanged: standing.applied?.files.length,
  });
  return { version: 1, findings, summary, notices: [...notices] };
}

export function summarise(
  findings: Finding[],
  { failedTests = 0, unrunTests = 0, filesChanged = 0 }: Partial<HealSummary> = {},
): HealSummary {
  const having = (...statuses: Finding['status'][]): number =>
    findings.filter(({ status }) => statuses.includes(status)).length;
  return {
    failedTests,
    repairs: findings.filter(isRepair).length,
    applied: having('applied'),
    review: having('review', 'manual', 'reverted', 'rejected'),
    unrepaired: having('unrepaired'),
    possibleRegressions: findings.filter(isPossibleRegression).length,
    ignored: having('ignored'),
    warnings: having('warning'),
    filesChanged,
    unrunTests,
  };
}
