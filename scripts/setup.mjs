// `npm run setup`: dependencies, the build, a Chromium and a Firefox.
import { ensureChromium } from './lib/chromium.mjs';
import { ensureFirefox } from './lib/firefox.mjs';
import { main, setUp } from './lib/setup.mjs';

await main(async () => {
  await setUp();
  console.error(`Chromium: ${await ensureChromium()}`);
  console.error(`Firefox: ${await ensureFirefox()}`);
});
