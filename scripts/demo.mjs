// `npm run demo`: breaks and repairs the demo shop's suite, in a temporary copy.
import fs from 'node:fs';
import { ensureChromium } from './lib/chromium.mjs';
import { runDemo } from './lib/demo.mjs';
import { pack, temporaryFolder } from './lib/product.mjs';
import { main, setUp } from './lib/setup.mjs';

await main(async () => {
  await setUp();
  const chromium = await ensureChromium();
  const folder = temporaryFolder('demo');
  console.error(`Packing pw-heal, and installing it in ${folder}`);
  await runDemo({ tarball: await pack(folder), chromium, print: console.log, colour: process.stdout.hasColors?.() });
  // A failed demo leaves its folder to look into.
  fs.rmSync(folder, { recursive: true });
});
