// The `heal` process behind a run, when there is one.
import { RUN_VARIABLE, type RunOptions } from './capture/environment';

/** Takes the options out of the environment, so that a Playwright that a test starts does not answer to them. */
export function takeCaller(): RunOptions | undefined {
  const caller = process.env[RUN_VARIABLE];
  delete process.env[RUN_VARIABLE];
  return caller ? (JSON.parse(caller) as RunOptions) : undefined;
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
      process.kill(process.pid, 'SIGINT');
    }
  }, 500).unref();
}
