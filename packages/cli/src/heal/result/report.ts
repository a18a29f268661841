// The result that every way in hands to its user.
import { recordRun } from '../../history/store';
import { writeUnrepairedIndex } from '../../output/index-file';
import { isPossibleRegression, isRepair } from '../../output/wording';
import { SetupError } from '../../run/trouble';
import type { Finding, HealOptions, HealResult, HealSummary } from '../../types';
import { withContext, type Context, type Door } from '../context';
import type { State } from '../state';
import { adviceOnBaselines } from './baseline-advice';
import { byPlace, gatherFindings } from './locator-findings';
import { writeSuggestions } from './suggest';
import { setupFinding, testFindings } from './test-findings';

export function report(context: Context, state: State): HealResult {
  const { selected, original, unrun, verification } = state;
  const entries = gatherFindings(context, state);
  const findings = [...entries.map(({ finding }) => finding), ...testFindings(context, state, entries)].sort(byPlace);
  const summary = summarise(findings, {
    failedTests: [...selected].filter((key) => original.get(key)?.outcome === 'failed').length,
    unrunTests: unrun.size,
    filesChanged: verification?.files.length,
  });
  writeSuggestions(context, entries);
  const advice = adviceOnBaselines(context, entries);
  return { version: 1, findings, summary, notices: [...new Set([...context.notices, ...advice])] };
}

/** As `withContext`. A locator that fails in `globalSetup` is a finding, although it keeps every test from running. */
export function withResult(
  options: HealOptions,
  door: Door,
  work: (context: Context) => Promise<HealResult>,
): Promise<HealResult> {
  return withContext(options, door, (context) =>
    work(context).catch((error: unknown): HealResult => {
      if (!(error instanceof SetupError)) throw error;
      const findings = [setupFinding(error)];
      return { version: 1, findings, summary: summarise(findings), notices: [...context.notices] };
    }),
  );
}

/** Adds the result to the history, and to the index that agents read. */
export function record({ project, options }: Context, { verification }: State, result: HealResult): HealResult {
  recordRun(project.root, result, options.ci ? 'ci' : verification ? 'apply' : 'dry-run');
  writeUnrepairedIndex(project.root, result);
  return result;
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
