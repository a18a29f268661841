import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

const UNIT_TESTS = ['packages/**/*.test.ts', 'bench/*.test.ts', 'bench/train/*.test.ts'];
/** `vi.mock` needs modules that no other file has loaded. */
const MOCKING = ['packages/cli/src/windows.test.ts', 'packages/cli/src/mcp/server.test.ts'];

const unit = (test: object) => ({
  extends: true as const,
  define: { PACKAGE_VERSION: JSON.stringify('0.0.0-test') },
  test: { testTimeout: 30_000, ...test },
});

export default defineConfig({
  resolve: { alias: [{ find: /^@pw-heal\/(\w+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` }] },
  test: {
    // One more than the cores takes the time in which a test waits. Many more make short timeouts flaky.
    maxWorkers: Math.min(os.availableParallelism() + 1, 8),
    projects: [
      // Loading the modules again for each file would take as long as the tests.
      unit({ name: 'unit', include: UNIT_TESTS, exclude: [...defaultExclude, ...MOCKING], isolate: false }),
      unit({ name: 'unit-mocking', include: MOCKING }),
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['test/*.test.ts'],
          // Vitest runs this only when an end-to-end test is selected.
          globalSetup: 'test/support/global-setup.ts',
          setupFiles: 'test/support/cleanup.ts',
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
