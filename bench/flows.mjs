// `npm run bench:flows`: packs pw-heal and scores it on the flow benchmark.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ensureChromium } from '../scripts/lib/chromium.mjs';
import { start } from '../scripts/lib/process.mjs';
import { pack, temporaryFolder } from '../scripts/lib/product.mjs';
import { root } from '../scripts/lib/repo.mjs';
import { main, setUp } from '../scripts/lib/setup.mjs';

const SCORER = path.join(root, 'bench/flows/score.mjs');
const APPS = path.join(root, 'bench/flows/apps');
const USAGE = `npm run bench:flows -- [--cold] [--json FILE] [APP...]
An app is a folder, or one of: ${fs.readdirSync(APPS).join(', ')}`;

// npm runs a script from the root, wherever it was asked for.
const fromCaller = (file) => path.resolve(process.env.INIT_CWD ?? '.', file);

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { cold: { type: 'boolean' }, json: { type: 'string' }, help: { type: 'boolean' } },
  });
  if (values.help) return console.log(USAGE);
  const apps = positionals.map(findApp);

  await setUp();
  const env = { ...process.env, CHROMIUM_PATH: await ensureChromium() };
  const flags = [...(values.cold ? ['--cold'] : []), ...(values.json ? ['--json', fromCaller(values.json)] : [])];
  const args = [SCORER, '--package', await pack(temporaryFolder('bench')), ...flags, ...apps];
  const { code } = await start(process.execPath, args, { env, stdio: 'inherit' }).done;
  process.exitCode = code === 0 ? 0 : 1;
});

function findApp(name) {
  const folders = [path.join(APPS, name), fromCaller(name)];
  const found = folders.find((folder) => fs.existsSync(path.join(folder, 'scenario.json')));
  if (!found) throw new Error(`There is no app "${name}".\n${USAGE}`);
  return found;
}
