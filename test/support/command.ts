import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { start } from '../../scripts/lib/process.mjs';

export interface Result {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  /** stdout, parsed; undefined when it is not JSON. */
  json: any;
}

export interface Running {
  /** Its stdin is an open pipe. */
  child: ChildProcess;
  /** What it has printed so far. */
  output: { stdout: string; stderr: string };
  /** Resolves once stdout or stderr holds this, and rejects if the command ends without it. */
  waitFor(expected: string | RegExp): Promise<void>;
  /** Signals the command and its children, as Ctrl+C does, and waits for the end. */
  stop(signal?: NodeJS.Signals): Promise<Result>;
  done: Promise<Result>;
}

const POLL_MS = 25;
const GRACE_MS = 5000;

export function startCommand(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv): Running {
  // In a process group of its own, so that `stop` reaches the workers too.
  const { child, output, done: closed } = start(command, args, { cwd, env, stdio: 'pipe', detached: true });
  // A command may end without reading its input.
  child.stdin?.on('error', () => {});
  let ended = false;
  const done = closed.then((outcome) => ({ ...outcome, json: parse(outcome.stdout) })).finally(() => (ended = true));

  const signalGroup = (signal: NodeJS.Signals) => {
    try {
      if (!ended && child.pid) process.kill(-child.pid, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  };

  return {
    child,
    output,
    done,
    async waitFor(expected) {
      const holds = (text: string) => (typeof expected === 'string' ? text.includes(expected) : expected.test(text));
      while (!holds(output.stdout) && !holds(output.stderr)) {
        if (ended) throw new Error(`The command ended without printing ${expected}:\n${output.stdout}${output.stderr}`);
        await sleep(POLL_MS);
      }
    },
    stop(signal = 'SIGINT') {
      signalGroup(signal);
      const timer = setTimeout(() => signalGroup('SIGKILL'), GRACE_MS);
      return done.finally(() => clearTimeout(timer));
    },
  };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
