import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { preloadOption } from './inject';

test.each([String.raw`C:\Users\Jo Doe\new "shop"\preload.cjs`, String.raw`\\server\my share\preload.cjs`])(
  'Node.js reads %s back from NODE_OPTIONS',
  (file) => {
    const { stderr } = spawnSync(process.execPath, ['-e', '0'], { env: { NODE_OPTIONS: preloadOption(file) } });

    expect(stderr.toString()).toContain(`Cannot find module '${file}'`);
  },
);
