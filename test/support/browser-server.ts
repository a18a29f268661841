// One browser for the tests that ask for it. A worker that launches its own spends a third of its life on that.
import { createInterface } from 'node:readline';
import { CHROMIUM_ARGS } from '../../scripts/lib/chromium.mjs';
import { start } from '../../scripts/lib/process.mjs';
import { root } from '../../scripts/lib/repo.mjs';

// It ends with its input, so also when the test run is killed.
const SERVER = `require('@playwright/test').chromium.launchServer(JSON.parse(process.argv[1])).then((server) => {
  console.log(server.wsEndpoint());
  process.stdin.resume().on('end', () => server.close());
});`;

export async function startBrowserServer(executablePath: string) {
  const options = JSON.stringify({ executablePath, args: CHROMIUM_ARGS, host: '127.0.0.1' });
  const { child, done } = start(process.execPath, ['-e', SERVER, options], { cwd: root, stdio: 'pipe' });
  for await (const endpoint of createInterface(child.stdout!))
    return { endpoint, stop: () => (child.stdin!.end(), child.stdout!.resume(), done) };
  throw new Error(`The browser did not start:\n${(await done).stderr}`);
}
