// node bench/corpus.mjs FOLDER [SCENARIO...]: captures the scenarios' cases into FOLDER, for `pw-heal calibrate FOLDER`.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { ensureChromium } from '../scripts/lib/chromium.mjs';
import { run } from '../scripts/lib/process.mjs';
import { temporaryFolder } from '../scripts/lib/product.mjs';
import { root } from '../scripts/lib/repo.mjs';
import { serve } from './upgrades/lib/serve.mjs';
import { createProject, install } from './upgrades/lib/workspace.mjs';

const [out, ...chosen] = process.argv.slice(2);
if (!out) throw new Error('usage: node bench/corpus.mjs FOLDER [SCENARIO...]');
const scenarios = path.join(root, 'bench/upgrades/scenarios');
const work = temporaryFolder('corpus');
const nodeModules = path.join(root, 'node_modules');
process.env.CHROMIUM_PATH = await ensureChromium();

try {
  fs.symlinkSync(nodeModules, path.join(work, 'node_modules'));
  await run(process.execPath, [path.join(root, 'scripts/build.mjs'), path.join(work, 'dist')]);
  // Beside the product's bundles, where the runner looks for the reporter.
  const outfile = path.join(work, 'dist/harvest.cjs');
  await build({
    entryPoints: [path.join(root, 'bench/harvest.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    tsconfig: path.join(root, 'tsconfig.base.json'),
  });
  const { harvest } = createRequire(outfile)(outfile);

  for (const given of chosen.length ? chosen : fs.readdirSync(scenarios)) {
    const dir = path.resolve(scenarios, given);
    const name = path.basename(dir);
    const scenario = JSON.parse(fs.readFileSync(path.join(dir, 'scenario.json'), 'utf8'));
    const server = await serve(dir, await install(scenario.packages), scenario);
    const project = createProject(path.join(work, name), dir, nodeModules, server.url);
    console.log(
      await harvest(name, project, scenario.cases, server.use, path.resolve(out, name)).finally(server.close),
    );
  }
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
