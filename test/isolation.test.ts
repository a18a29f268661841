// The quick way to read a page is private to Playwright. Should a new version close it, only this test would notice.
import { chromium, selectors } from '@playwright/test';
import { expect, inject, onTestFinished, test } from 'vitest';
import { addressesOf, takeSnapshot } from '../packages/reporter/src/probe/camera';
import { CHROMIUM_ARGS } from '../scripts/lib/chromium.mjs';

test("a page with no frames is read out of its scripts' sight, and a custom engine finds the same elements", async () => {
  await selectors.register('tag', '({ queryAll: (root, tag) => [...root.querySelectorAll(tag)] })');
  const browser = await chromium.launch({ executablePath: inject('chromium'), args: CHROMIUM_ARGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<h1>Orders</h1><button id="save">Save</button>');
  const frame = page.mainFrame();

  const shot = await takeSnapshot(frame, '#save', (text) => text);

  expect(shot.matched.map((node) => shot.snapshot.nodes[node])).toMatchObject([{ tag: 'button' }]);
  const marks = () => page.evaluate(() => Object.getOwnPropertySymbols(document).length);
  expect(await marks()).toBe(0);
  // Such an engine runs among the page's scripts.
  expect(await shot.locate('tag=button')).toEqual(shot.matched);
  expect(await addressesOf(frame, 'tag=button')).toEqual(await addressesOf(frame, '#save'));
  expect(await marks()).toBe(1);
});
