import { randomBytes, randomInt } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KnownError } from '@pw-heal/reporter/error';
import { relativePath, statePath, writeState, type Notify } from '@pw-heal/reporter/store/files';
import { attempt } from '../attempt';
import { statusOf } from '../process';
import { writing } from './replace';
import { recoverApply, type Restoration } from './restore';

const ROUNDS = 5;
const HEARTBEAT_MS = 5_000;

/** A holder in another container or on another machine cannot be asked, so it is dead once it is silent this long. */
const SILENCE_MS = 120_000;

interface Holder {
  pid: number;
  host: string;
  /** Linux only. A process id means nothing outside its namespace. */
  namespace?: string;
  /** Linux only. Tells the holder from a later process that was given its id. */
  started?: string;
}

/**
 * Runs `work` as the only pw-heal in the project. An apply that a dead process left unfinished is rolled back first,
 * and `work` is told of it. Not re-entrant.
 */
export async function withLock<T>(
  root: string,
  notify: Notify,
  work: (recovered: Restoration | undefined) => Promise<T>,
): Promise<T> {
  const claim = await acquire(root);
  const release = (): void => fs.rmSync(claim, { force: true });
  const heartbeat = setInterval(() => fs.utimes(claim, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  process.once('exit', release);
  try {
    return await work(recoverApply(fs.realpathSync(root), notify));
  } finally {
    clearInterval(heartbeat);
    process.off('exit', release);
    release();
  }
}

/**
 * Each contender files a claim of its own and then looks for others, so of two at least one sees the other and steps
 * back. With a single lock file, two could both find it stale, and the slower would delete the faster's new lock.
 */
async function acquire(root: string): Promise<string> {
  const name = `locks/${process.pid}-${randomBytes(6).toString('hex')}.json`;
  const claim = statePath(root, name);
  for (let round = 1; ; round++) {
    writing(root, path.dirname(claim), () => writeState(root, name, identify()));
    const rival = findRival(claim);
    if (!rival) return claim;
    fs.rmSync(claim, { force: true });
    if (round === ROUNDS)
      throw new KnownError(
        'LOCKED',
        `Another pw-heal (process ${rival.holder.pid} on ${rival.holder.host}) is working in this project.`,
        `Wait for it to finish, or stop it. If it is no longer running, delete ${relativePath(root, rival.file)}.`,
      );
    await sleep(randomInt(10, 80));
  }
}

function findRival(claim: string): { file: string; holder: Holder } | undefined {
  const folder = path.dirname(claim);
  for (const name of fs.readdirSync(folder)) {
    const file = path.join(folder, name);
    if (file === claim || !name.endsWith('.json')) continue;
    const text = attempt(() => fs.readFileSync(file, 'utf8'));
    // Withdrawn just now. Deleting it could hit the same contender's next claim.
    if (text === undefined) continue;
    const holder = attempt(() => JSON.parse(text) as Holder | null);
    if (holder && Number.isInteger(holder.pid) && holder.pid > 0 && isAlive(holder, file)) return { file, holder };
    fs.rmSync(file, { force: true });
  }
  return undefined;
}

function isAlive(holder: Holder, file: string): boolean {
  const self = identify();
  if (holder.host !== self.host || holder.namespace !== self.namespace)
    return Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) < SILENCE_MS;
  try {
    process.kill(holder.pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false;
  }
  const status = statusOf(holder.pid);
  return !status || (!status.isZombie && status.started === (holder.started ?? status.started));
}

function identify(): Holder {
  return {
    pid: process.pid,
    host: os.hostname(),
    namespace: attempt(() => fs.readlinkSync('/proc/self/ns/pid')),
    started: statusOf(process.pid)?.started,
  };
}
