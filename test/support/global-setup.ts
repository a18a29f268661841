import fs from 'node:fs';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { ensureChromium } from '../../scripts/lib/chromium.mjs';
import { install, pack, temporaryFolder } from '../../scripts/lib/product.mjs';
import { startBrowserServer } from './browser-server';

declare module 'vitest' {
  interface ProvidedContext {
    chromium: string;
    tarball: string;
    codeCache: string;
    browserEndpoint: string;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = temporaryFolder('e2e');
  let browser: Awaited<ReturnType<typeof startBrowserServer>> | undefined;
  const teardown = async () => {
    await browser?.stop();
    if (!process.env.KEEP_PROJECTS) fs.rmSync(folder, { recursive: true, force: true });
  };
  try {
    const chromium = await ensureChromium();
    browser = await startBrowserServer(chromium);
    project.provide('chromium', chromium);
    project.provide('browserEndpoint', browser.endpoint);
    const tarball = await pack(folder);
    await install(tarball);
    project.provide('tarball', tarball);
    project.provide('codeCache', fs.mkdtempSync(path.join(folder, 'code-')));
  } catch (error) {
    await teardown();
    throw error;
  }
  return teardown;
}
