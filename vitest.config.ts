import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^@pw-heal\/(\w+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` }] },
  test: {
    // An end-to-end test keeps a core busy, so more workers than cores make short timeouts flaky.
    maxWorkers: Math.min(Math.max(2, os.availableParallelism()), 8),
    projects: [
      {
        extends: true,
        define: { PACKAGE_VERSION: JSON.stringify('0.0.0-test') },
        test: {
          name: 'unit',
          include: ['packages/**/*.test.ts', 'bench/*.test.ts', 'bench/train/*.test.ts'],
          testTimeout: 30_000,
        },
      },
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
