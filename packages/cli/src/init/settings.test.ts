import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { planSettings } from './files';

test("the settings file names no schema where there is no node_modules, as under Plug'n'Play", () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));

  expect(planSettings(root)).toMatchObject({ replacements: [{ bytes: Buffer.from('{\n  "version": 1\n}\n') }] });
});
