// The temporary folder of a recording, and the processes that run in it. The store notes it, so that the next run can
// clear up after one that was killed.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readState, writeState } from '@pw-heal/reporter/store/files';
import { removeStateFile } from '@pw-heal/reporter/store/pages';
import { attempt } from '../attempt';
import { startOf } from '../process';

const NOTE = 'run/scratch.json';
const NAME = /^pw-heal-past-\w+$/;
const PROCESSES = 'processes';

/** Call it under the project's lock. */
export async function withScratch<T>(root: string, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-past-'));
  writeState(root, NOTE, { name: path.basename(folder) });
  try {
    return await work(fs.realpathSync(folder));
  } finally {
    clearScratch(root);
  }
}

export function noteProcess(folder: string, pid: number | undefined): void {
  const start = pid && startOf(pid);
  if (start) attempt(() => fs.appendFileSync(path.join(folder, PROCESSES), `${pid} ${start}\n`));
}

/** Call it under the project's lock: then whatever is noted belongs to no other run. */
export function clearScratch(root: string): void {
  const isNote = (data: unknown): data is { name: string } => NAME.test(String((data as { name?: string }).name));
  const note = readState(root, NOTE, isNote, () => {});
  if (!note) return;
  const folder = path.join(os.tmpdir(), note.name);
  const noted = attempt(() => fs.readFileSync(path.join(folder, PROCESSES), 'utf8')) ?? '';
  // Its start tells a process from a later one that was given the same id.
  for (const [, id, start] of noted.matchAll(/^([1-9]\d+) (.+)$/gm))
    if (startOf(Number(id)) === start)
      for (const target of [-Number(id), Number(id)]) attempt(() => process.kill(target, 'SIGKILL'));
  attempt(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  if (!fs.existsSync(folder)) removeStateFile(root, NOTE);
}
