import type { Diagnosis, Finding } from '../types';
import type { Run } from './run';

/** The diagnoses in which a locator stopped finding its element. */
const BREAKS = new Set<Diagnosis>(['no_match', 'ambiguous', 'wrong_element', 'element_gone']);

/** One finding, however many runs saw it. */
export interface Episode {
  /** As last seen. */
  finding: Finding;
  firstSeen: string;
  lastSeen: string;
  runs: number;
  lastRun: Run;
}

/** One definition through its repairs: each episode starts from the code that the one before it proposed. */
export type Timeline = Episode[];

/**
 * A finding that comes back with the same id is the same break: a dry run and its apply, an undo, or CI on an
 * unmerged repair. Its absence from a run proves nothing, since a run may cover only some tests.
 */
export function buildTimelines(runs: Run[]): Timeline[] {
  const timelines: Timeline[] = [];
  const byId = new Map<string, { episode: Episode; timeline: Timeline }>();
  const byFile = new Map<string, Timeline[]>();
  for (const run of runs)
    for (const finding of run.findings) {
      const known = byId.get(finding.id);
      const inFile = byFile.get(finding.file) ?? [];
      const isCurrent = known !== undefined && known.timeline.at(-1) === known.episode;
      const continued = isCurrent ? undefined : repairedInto(finding, inFile, run);
      if (known && !continued) {
        seeAgain(known.episode, finding, run);
        continue;
      }
      const episode = { finding, firstSeen: run.time, lastSeen: run.time, runs: 1, lastRun: run };
      const timeline = continued ?? [];
      timeline.push(episode);
      byId.set(finding.id, { episode, timeline });
      if (continued) continue;
      timelines.push(timeline);
      byFile.set(finding.file, [...inFile, timeline]);
    }
  return timelines;
}

export function isBreak({ finding }: Episode): boolean {
  return finding.before !== null && finding.status !== 'ignored' && BREAKS.has(finding.diagnosis);
}

function repairedInto(finding: Finding, timelines: Timeline[], run: Run): Timeline | undefined {
  if (finding.before === null) return undefined;
  const code = withoutLayout(finding.before);
  const fits = timelines.flatMap((timeline) => {
    const last = timeline.at(-1);
    if (!last?.finding.after || withoutLayout(last.finding.after) !== code) return [];
    // A definition has one finding in a run, so one that is still reported is another definition.
    if (run.findings.some(({ id }) => id === last.finding.id)) return [];
    return [{ timeline, distance: Math.abs(last.finding.line - finding.line) }];
  });
  return fits.sort((a, b) => a.distance - b.distance)[0]?.timeline;
}

function seeAgain(episode: Episode, finding: Finding, run: Run): void {
  // An earlier screenshot outlines the right element only while the repair is the same.
  const earlier = episode.finding.after === finding.after ? episode.finding.screenshot : null;
  episode.finding = { ...finding, screenshot: finding.screenshot ?? earlier };
  if (episode.lastRun !== run) episode.runs += 1;
  episode.lastSeen = run.time;
  episode.lastRun = run;
}

/** A formatter may have rewrapped the repair, or changed its quotes, since it was written. */
export function withoutLayout(code: string): string {
  return code
    .replace(/\s+/g, '')
    .replaceAll('"', "'")
    .replace(/,(?=[)}])/g, '');
}
