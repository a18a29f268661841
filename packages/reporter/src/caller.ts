// The `heal` process behind a run, when there is one.
import fs from 'node:fs';
import { RUN_VARIABLE, type RunOptions } from './capture/environment';

/** Takes the options out of the environment, so that a Playwright that a test starts does not answer to them. */
export function takeCaller(): RunOptions | undefined {
  const caller = process.env[RUN_VARIABLE];
  delete process.env[RUN_VARIABLE];
  return caller ? (JSON.parse(fs.readFileSync(caller, 'utf8')) as RunOptions) : undefined;
}

/** An interrupt makes Playwright close its browsers and its web server. */
export function stopWhenOrphaned(parent: number): void {
  // Output to a parent that is gone must not crash the shutdown.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const timer = setInterval(() => {
    try {
      process.kill(parent, 0);
    } catch {
      clearInterval(timer);
      // On Windows a real signal ends the process without calling its listeners.
      if (!process.emit('SIGINT', 'SIGINT')) process.kill(process.pid, 'SIGINT');
    }
  }, 500).unref();
}
