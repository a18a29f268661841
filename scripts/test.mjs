// `npm test [-- VITEST_ARGS]`. Chromium is left to the end-to-end set-up, so that unit tests alone need none.
import path from 'node:path';
import { start } from './lib/process.mjs';
import { root } from './lib/repo.mjs';
import { main, setUp } from './lib/setup.mjs';

await main(async () => {
  await setUp();
  const args = [path.join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)];
  const { code } = await start(process.execPath, args, { cwd: root, stdio: 'inherit' }).done;
  process.exitCode = code ?? 1;
});
