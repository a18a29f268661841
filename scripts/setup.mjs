// `npm run setup`: dependencies, the build and a Chromium.
import { ensureChromium } from './lib/chromium.mjs';
import { main, setUp } from './lib/setup.mjs';

await main(async () => {
  await setUp();
  console.error(`Chromium: ${await ensureChromium()}`);
});
