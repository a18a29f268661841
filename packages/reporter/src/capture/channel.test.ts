import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connectToHealer, serveHealer } from './channel';
import type { Healer } from './healer';

test("a temporary folder that is too deep for a socket's path is not used for one", async () => {
  const deep = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-'.repeat(14)));
  vi.stubEnv('TMPDIR', deep);
  const server = await serveHealer({ report: (outcome: unknown) => outcome } as unknown as Healer);
  onTestFinished(() => {
    server.close();
    vi.unstubAllEnvs();
    fs.rmSync(deep, { recursive: true });
  });

  expect(fs.statSync(server.address).isSocket()).toBe(true);
  expect(await connectToHealer(server.address).report('heard' as never)).toBe('heard');
});
