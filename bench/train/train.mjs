// `npm run train`: captures the scenarios, makes the training data, fits the model, and measures it out of fold.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { run } from '../../scripts/lib/process.mjs';
import { root } from '../../scripts/lib/repo.mjs';
import { main } from '../../scripts/lib/setup.mjs';
import { foldsOf } from './folds.mjs';

const USAGE = `npm run train -- [--seed N] [--folder FOLDER] [--without FEATURE,...]
FOLDER keeps the captured pages between runs. With --without, the model in the source is left as it is.`;
const SCENARIOS = path.join(root, 'bench/upgrades/scenarios');
const SOURCES = path.join(root, 'bench/upgrades/source');
const PYTHON_PACKAGES = ['python', 'lightgbm', 'scikit-learn', 'scipy', 'numpy'];

await main(async () => {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string', default: '1' },
      folder: { type: 'string', default: path.join(os.tmpdir(), 'pw-heal-train') },
      without: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (!/^\d+$/.test(values.seed)) throw new Error(`The seed is a whole number, not "${values.seed}".\n${USAGE}`);
  const folder = path.resolve(process.env.INIT_CWD ?? '.', values.folder);
  const [corpus, tables] = ['corpus', 'tables'].map((name) => path.join(folder, name));
  const folds = foldsOf(SCENARIOS);
  const scenarios = Object.keys(folds)
    .sort()
    .map((name) => path.join(SCENARIOS, name));
  // These teach only what a diff is worth.
  const sources = fs
    .readdirSync(SOURCES)
    .sort()
    .map((name) => path.join(SOURCES, name));
  sources.forEach((dir, i) => (folds[path.basename(dir)] = i));
  const python = await findPython(folder);

  const missing = [...scenarios, ...sources].filter(
    (dir) => !fs.existsSync(path.join(corpus, path.basename(dir), 'corpus.json')),
  );
  console.error(`Capturing ${missing.length} scenarios.`);
  if (missing.length)
    await run(process.execPath, [path.join(root, 'bench/corpus.mjs'), corpus, ...missing], { stdio: 'inherit' });

  console.error('Making the training data.');
  fs.rmSync(tables, { recursive: true, force: true });
  fs.mkdirSync(tables, { recursive: true });
  fs.writeFileSync(path.join(tables, 'folds'), JSON.stringify(folds));
  const worker = await bundleWorker(folder);
  const work = (stage, names = []) => run(process.execPath, [worker, stage, folder, values.seed, ...names]);
  const workOnAll = (stage, all = scenarios) => Promise.all(deal(all).map((names) => work(stage, names)));
  await Promise.all([work('small'), workOnAll('tabulate')]);

  console.error('Fitting the model.');
  await run(python, [
    '-B',
    path.join(import.meta.dirname, 'fit.py'),
    tables,
    values.seed,
    ...(values.without ? [values.without] : []),
  ]);
  // A library upgrade leaves the app's own source much as it was.
  await workOnAll('trace', [...scenarios.filter((dir) => path.basename(dir).startsWith('own-')), ...sources]);
  await run(python, ['-B', path.join(import.meta.dirname, 'fit_diff.py'), tables]);
  if (!values.without)
    fs.copyFileSync(path.join(tables, 'model.json'), path.join(root, 'packages/strategies/src/model/model.json'));

  console.error('Measuring out of fold.');
  await workOnAll('measure');
  console.log(await work('report', scenarios));
});

async function findPython(folder) {
  const own = path.join(folder, 'python');
  const python = process.env.PYTHON ?? path.join(own, 'bin/python');
  if (process.env.PYTHON || fs.existsSync(python)) return python;
  await run('micromamba', ['create', '-y', '-p', own, '-c', 'conda-forge', ...PYTHON_PACKAGES]).catch((error) => {
    throw new Error(
      `${error.message}\nInstall micromamba, or set PYTHON to an interpreter that has ${PYTHON_PACKAGES.slice(1).join(', ')}.`,
    );
  });
  return python;
}

async function bundleWorker(folder) {
  const outfile = path.join(folder, 'worker.cjs');
  const entryPoints = [path.join(import.meta.dirname, 'worker.ts')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    tsconfig: path.join(root, 'tsconfig.base.json'),
  });
  return outfile;
}

/** One share for each core. */
function deal(names) {
  const count = os.availableParallelism();
  return Array.from({ length: count }, (_, share) => names.filter((_, i) => i % count === share));
}
