import type { Finding, HealSummary } from '../types';
import type { Run, RunMode } from '../history/run';
import { type Timeline, buildTimelines, isBreak } from '../history/timeline';
import { isPossibleRegression } from '../output/wording';

const MOST_BROKEN = 10;

/** What became of a finding, in the order in which reports list them. */
export const OUTCOMES = {
  regression: 'Possible regressions',
  unrepaired: 'Not repaired',
  review: 'Need a person',
  ready: 'Ready to apply',
  applied: 'Applied',
  other: 'Warnings and ignored',
};

export type Outcome = keyof typeof OUTCOMES;

export const NO_HISTORY =
  'There is no repair history yet. Run "pw-heal heal" after your tests: each run of it is recorded for this report.';

export type ReportFinding = Finding & {
  /** Shared by the findings of one definition, as it is repaired and breaks again. */
  definition: string;
  firstSeen: string;
  lastSeen: string;
  runs: number;
  inLatestRun: boolean;
};

export interface BrokenLocator {
  definition: string;
  file: string;
  line: number;
  /** The locator that broke last. */
  code: string;
  breaks: number;
  lastBroken: string;
}

/** What `report --json` prints. */
export interface Report {
  version: 1;
  project: string;
  /** Oldest first. */
  runs: { time: string; mode: RunMode; summary: HealSummary }[];
  /** Newest first, each as last seen. */
  findings: ReportFinding[];
  mostBroken: BrokenLocator[];
  summary: { runs: number; findings: number } & Record<Outcome, number>;
  notices: string[];
}

export function buildReport(project: string, runs: Run[], notices: string[]): Report {
  const timelines = buildTimelines(runs);
  const order = Object.keys(OUTCOMES);
  const findings = timelines
    .flatMap((timeline) =>
      timeline.map(({ finding, lastRun, ...seen }) => ({
        ...finding,
        definition: definitionOf(timeline),
        ...seen,
        inLatestRun: lastRun === runs.at(-1),
      })),
    )
    .sort((a, b) => b.lastSeen.localeCompare(a.lastSeen) || order.indexOf(outcomeOf(a)) - order.indexOf(outcomeOf(b)));
  const outcomes = { regression: 0, unrepaired: 0, review: 0, ready: 0, applied: 0, other: 0 };
  for (const finding of findings) outcomes[outcomeOf(finding)] += 1;
  return {
    version: 1,
    project,
    runs: runs.map(({ time, mode, summary }) => ({ time, mode, summary })),
    findings,
    mostBroken: timelines
      .flatMap(brokenLocator)
      .sort((a, b) => b.breaks - a.breaks || b.lastBroken.localeCompare(a.lastBroken))
      .slice(0, MOST_BROKEN),
    summary: { runs: runs.length, findings: findings.length, ...outcomes },
    notices,
  };
}

export function outcomeOf(finding: Finding): Outcome {
  switch (finding.status) {
    case 'applied':
      return 'applied';
    case 'proposed':
    case 'unverified':
      return 'ready';
    case 'unrepaired':
      return isPossibleRegression(finding) ? 'regression' : 'unrepaired';
    case 'review':
    case 'manual':
    case 'reverted':
    case 'rejected':
      return 'review';
    case 'ignored':
    case 'warning':
      return 'other';
  }
}

/** "2026-03-04 09:15 UTC" */
export function utcTime(time: string): string {
  return `${time.slice(0, 16).replace('T', ' ')} UTC`;
}

function definitionOf(timeline: Timeline): string {
  return timeline[0]?.finding.id ?? '';
}

function brokenLocator(timeline: Timeline): BrokenLocator[] {
  const breaks = timeline.filter(isBreak);
  const latest = breaks.at(-1);
  const finding = timeline.at(-1)?.finding;
  if (!latest || !finding) return [];
  const code = latest.finding.before ?? '';
  const { file, line } = finding;
  return [
    { definition: definitionOf(timeline), file, line, code, breaks: breaks.length, lastBroken: latest.firstSeen },
  ];
}
