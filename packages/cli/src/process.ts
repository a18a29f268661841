import { spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import { attempt } from './attempt';

/** Linux only. */
export function statusOf(pid: number): { isZombie: boolean; started: string | undefined } | undefined {
  const stat = attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  // The fields that follow the program's name, which may itself hold spaces and brackets: see proc(5).
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields && { isZombie: fields[0] === 'Z', started: fields[19] };
}

/** When a process started, in the system's own terms. Undefined when it has ended, and on Windows. */
export function startOf(pid: number): string | undefined {
  if (process.platform === 'linux') return statusOf(pid)?.started;
  if (process.platform === 'win32') return undefined;
  return (
    attempt(() => spawnSync('ps', ['-o', 'lstart=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim()) ||
    undefined
  );
}

/** Options for `spawn` that let `stopTree` reach whatever the process starts. On Windows, `detached` would open a console. */
export function asTree(): SpawnOptions {
  return { detached: process.platform !== 'win32', windowsHide: true };
}

/** Windows has neither groups nor signals. There, `process.kill` would end a .cmd shim and leave all below it running. */
export function stopTree({ pid, exitCode }: Pick<ChildProcess, 'pid' | 'exitCode'>, signal: NodeJS.Signals): void {
  if (!pid) return;
  // A group outlives its leader, and keeps its id. On Windows, the id may be another process's by now.
  if (process.platform !== 'win32') attempt(() => process.kill(-pid, signal));
  else if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { windowsHide: true });
}
