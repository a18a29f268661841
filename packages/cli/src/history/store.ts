import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { type Notify, readState, statePath, writeState } from '@pw-heal/reporter/store/files';
import type { Finding, HealResult } from '../types';
import { type Run, type RunMode, isRun } from './run';
import { keepScreenshot, pruneScreenshots } from './screenshots';
import { withoutLayout } from './timeline';

export const MAX_RUNS = 200;

const UNDONE = 'It was applied, and "pw-heal undo" took it back.';
const FOLDER = 'history/runs';
// A serial number orders runs whatever the clock does, and the random part keeps two processes apart.
const NAME = /^\d{8}-[0-9a-f]{8}\.json\.gz$/;

export function recordRun(root: string, result: HealResult, mode: RunMode): void {
  const findings = withKeptScreenshots(root, result.findings);
  const run: Run = { time: new Date().toISOString(), mode, findings, summary: result.summary };
  const names = runNames(root);
  const latest = names.at(-1);
  const serial = String(latest ? parseInt(latest, 10) + 1 : 1).padStart(8, '0');
  // Watch mode repeats itself, which would soon push everything else out.
  if (!latest || mode !== 'dry-run' || !repeats(root, latest, run)) {
    writeState(root, `${FOLDER}/${serial}-${randomBytes(4).toString('hex')}.json.gz`, run);
    for (const name of names.slice(0, 1 - MAX_RUNS)) fs.rmSync(statePath(root, FOLDER, name), { force: true });
  }
  pruneScreenshots(root);
}

/** After an undo, the apply's repairs are only proposed again. `undone` holds the text of each edit that it took back. */
export function recordUndo(root: string, undone: { file: string; text: string }[]): void {
  const isUndone = ({ status, file, after }: Finding): boolean =>
    status === 'applied' &&
    undone.some((edit) => edit.file === file && withoutLayout(after).includes(withoutLayout(edit.text)));
  for (const name of runNames(root).toReversed()) {
    const run = readState(root, `${FOLDER}/${name}`, isRun, () => {});
    if (!run?.findings.some(isUndone)) continue;
    const findings = run.findings.map((finding): Finding =>
      finding.after !== null && isUndone(finding)
        ? {
            ...finding,
            status: 'proposed',
            reasons: [...finding.reasons, UNDONE],
            nextStep: 'Run with --apply to write it.',
          }
        : finding,
    );
    const applied = findings.filter(({ status }) => status === 'applied');
    const summary = {
      ...run.summary,
      applied: applied.length,
      filesChanged: new Set(applied.map(({ file }) => file)).size,
    };
    return writeState(root, `${FOLDER}/${name}`, { ...run, findings, summary });
  }
}

/** Oldest first. */
export function readHistory(root: string, notify: Notify): Run[] {
  const runs = runNames(root).flatMap((name) => readState(root, `${FOLDER}/${name}`, isRun, notify) ?? []);
  // The first release stored no kind.
  for (const finding of runs.flatMap(({ findings }) => findings)) finding.kind ??= 'locator';
  return runs;
}

function runNames(root: string): string[] {
  const folder = statePath(root, FOLDER);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs
    .readdirSync(folder)
    .filter((name) => NAME.test(name))
    .sort();
}

function repeats(root: string, name: string, run: Run): boolean {
  const content = ({ mode, findings, summary }: Run): string => JSON.stringify([mode, findings, summary]);
  const earlier = readState(root, `${FOLDER}/${name}`, isRun, () => {});
  return earlier !== undefined && content(earlier) === content(run);
}

function withKeptScreenshots(root: string, findings: Finding[]): Finding[] {
  const files = new Set(findings.flatMap(({ screenshot }) => screenshot?.file ?? []));
  const copies = new Map([...files].map((file) => [file, keepScreenshot(root, file)]));
  return findings.map((finding) => {
    const { screenshot } = finding;
    const file = screenshot && copies.get(screenshot.file);
    return { ...finding, screenshot: screenshot && file ? { ...screenshot, file } : null };
  });
}
