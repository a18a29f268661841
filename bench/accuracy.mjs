// `npm run bench:accuracy`: packs pw-heal, scores it on the upgrade benchmark, and prints the result by kind.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ensureChromium } from '../scripts/lib/chromium.mjs';
import { ensureFirefox, PLAYWRIGHT_FOR_FIREFOX } from '../scripts/lib/firefox.mjs';
import { start } from '../scripts/lib/process.mjs';
import { pack, temporaryFolder } from '../scripts/lib/product.mjs';
import { root } from '../scripts/lib/repo.mjs';
import { main, setUp } from '../scripts/lib/setup.mjs';
import { tableByKind } from './table.mjs';

const SCORER = path.join(root, 'bench/upgrades/score.mjs');
const SCENARIOS = path.join(root, 'bench/upgrades/scenarios');
const HARMFUL = ['wrong', 'masked', 'touched'];
const USAGE = `npm run bench:accuracy -- [--cold] [--git] [--base] [--default-timeouts] [--browser firefox] [--playwright VERSION] [--json FILE] [SCENARIO...]
A scenario is a folder, or one of: ${fs.readdirSync(SCENARIOS).join(', ')}`;

// npm runs a script from the root, wherever it was asked for.
const fromCaller = (file) => path.resolve(process.env.INIT_CWD ?? '.', file);

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cold: { type: 'boolean' },
      git: { type: 'boolean' },
      base: { type: 'boolean' },
      'default-timeouts': { type: 'boolean' },
      browser: { type: 'string' },
      playwright: { type: 'string' },
      json: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  const { help, json, ...passedOn } = values;
  if (help) return console.log(USAGE);
  const scenarios = positionals.map(findScenario);

  await setUp();
  const isFirefox = values.browser === 'firefox';
  if (isFirefox) passedOn.playwright ??= PLAYWRIGHT_FOR_FIREFOX;
  const env = {
    ...process.env,
    ...(isFirefox ? { FIREFOX_PATH: await ensureFirefox() } : { CHROMIUM_PATH: await ensureChromium() }),
  };
  const folder = temporaryFolder('bench');
  const results = path.join(folder, 'results.json');
  const flags = Object.entries(passedOn).map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));
  const args = [SCORER, '--package', await pack(folder), '--json', results, ...flags, ...scenarios];
  const { code } = await start(process.execPath, args, { env, stdio: 'inherit' }).done;
  if (!fs.existsSync(results)) throw new Error('The scorer stopped before it had results.');

  const scored = JSON.parse(fs.readFileSync(results, 'utf8'));
  const cases = scored.flatMap((scenario) => scenario.cases);
  console.log(`\n${values.base ? 'With --base' : values.cold ? 'Cold' : 'Warm'}, by kind:\n\n${tableByKind(cases)}\n`);
  if (json) fs.copyFileSync(results, fromCaller(json));
  console.log(`Every case: ${json ?? results}`);
  const isHarmful =
    cases.some(({ verdict }) => HARMFUL.includes(verdict)) || scored.some(({ damaged }) => damaged.length);
  process.exitCode = code === 0 && !isHarmful ? 0 : 1;
});

function findScenario(name) {
  const folders = [path.join(SCENARIOS, name), fromCaller(name)];
  const found = folders.find((folder) => fs.existsSync(path.join(folder, 'scenario.json')));
  if (!found) throw new Error(`There is no scenario "${name}".\n${USAGE}`);
  return found;
}
