// Runs a command in a real pseudo-terminal, through util-linux's `script`, so that no native module is needed.
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import type { Project, RunOptions } from './project';

export const KEYS = { enter: '\r', escape: '\x1b', backspace: '\x7f', clearLine: '\x15', ctrlC: '\x03' };

export interface Terminal {
  /** Resolves once this appears after whatever the last `waitFor` found. Rejects if the command ends without it. */
  waitFor(text: string): Promise<void>;
  /** The review drops keys that arrive before its question, so wait for the question first. */
  press(keys: string): void;
  /** Everything printed so far, stdout and stderr together, without escape sequences. */
  text(): string;
  /** The same, with them. */
  raw(): string;
  /** The exit code. */
  done: Promise<number | null>;
}

const POLL_MS = 25;

/** `spawnTerminal(project, 'pw-heal', ['heal', '--interactive'])`. It is stopped with the project. */
export function spawnTerminal(
  project: Pick<Project, 'spawn'>,
  command: string,
  args: string[] = [],
  options: RunOptions = {},
): Terminal {
  const words = [command, ...args].map((word) => `'${word.replaceAll("'", `'\\''`)}'`);
  const { child, output, done } = project.spawn(
    'script',
    ['--quiet', '--return', '--flush', '--command', `stty cols 120 rows 40; exec ${words.join(' ')}`, '/dev/null'],
    { ...options, env: { SHELL: '/bin/sh', TERM: 'xterm-256color', ...options.env } },
  );
  let ended = false;
  let position = 0;
  const text = () => stripVTControlCharacters(output.stdout).replaceAll('\r', '');
  return {
    text,
    raw: () => output.stdout,
    press: (keys) => void child.stdin?.write(keys),
    done: done.then(({ code }) => code).finally(() => (ended = true)),
    async waitFor(expected) {
      while (!text().includes(expected, position)) {
        if (ended) throw new Error(`The command ended without printing ${expected}:\n${text()}${output.stderr}`);
        await sleep(POLL_MS);
      }
      position = text().indexOf(expected, position) + expected.length;
    },
  };
}
