import fs from 'node:fs';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { ensureChromium } from '../../scripts/lib/chromium.mjs';
import { install, pack, temporaryFolder } from '../../scripts/lib/product.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    chromium: string;
    tarball: string;
    codeCache: string;
  }
}

export default async function setup(project: TestProject): Promise<() => void> {
  const folder = temporaryFolder('e2e');
  const teardown = () => {
    if (!process.env.KEEP_PROJECTS) fs.rmSync(folder, { recursive: true, force: true });
  };
  try {
    project.provide('chromium', await ensureChromium());
    const tarball = await pack(folder);
    await install(tarball);
    project.provide('tarball', tarball);
    project.provide('codeCache', fs.mkdtempSync(path.join(folder, 'code-')));
  } catch (error) {
    teardown();
    throw error;
  }
  return teardown;
}
