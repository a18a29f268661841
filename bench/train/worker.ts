// The TypeScript half of `train.mjs`, which bundles it and runs a few at a time: worker STAGE FOLDER SEED SCENARIO_DIR...
import fs from 'node:fs';
import path from 'node:path';
import type { AppDiff } from '@pw-heal/strategies/diff/diff';
import type { Model } from '@pw-heal/strategies/model/model';
import { readCorpus } from '../../packages/cli/src/calibrate/corpus';
import { MODES, runTrial } from '../../packages/cli/src/calibrate/trial';
import { writeColumns, writeScenario, writeSmallPages } from './data';
import { diffOf, diffRows } from './diffs';
import { report, type Measured } from './report';

const [stage, folder = '', seed = '', ...scenarios] = process.argv.slice(2);
const [pages, tables] = [path.join(folder, 'corpus'), path.join(folder, 'tables')];
const read = <T>(name: string): T => JSON.parse(fs.readFileSync(path.join(tables, name), 'utf8')) as T;

const foldOf = (scenario: string): number => read<Record<string, number>>('folds')[scenario] ?? 0;

/** The whole decision on a scenario's real cases, by the model that has seen nothing of the scenario's fold. */
async function trialsOf(scenario: string, model: Model, diff: AppDiff): Promise<Measured[]> {
  const trials: Measured[] = [];
  for (const hasDiff of [false, true])
    for (const labelled of readCorpus(path.join(pages, scenario))) {
      const problem = { ...labelled.problem, model, diff: hasDiff ? diff : undefined };
      for (const mode of MODES)
        if (mode === 'cold' || (problem.baseline && !hasDiff))
          trials.push({ ...(await runTrial({ ...labelled, problem }, mode)), hasDiff });
    }
  return trials;
}

async function work(): Promise<void> {
  const names = scenarios.map((scenario) => path.basename(scenario));
  if (stage === 'report') return console.log(report(names.flatMap((name) => read<Measured[]>(`${name}.trials`))));
  if (stage === 'small') {
    writeColumns(tables);
    return writeSmallPages(seed, path.join(tables, 'small-pages'));
  }
  for (const scenario of scenarios) {
    const name = path.basename(scenario);
    if (stage === 'tabulate') {
      writeScenario(path.join(pages, name), seed, path.join(tables, name));
      continue;
    }
    const [fold, diff] = [foldOf(name), diffOf(scenario)];
    const model = read<Model>(`fold-${fold}.json`);
    if (stage === 'trace') {
      const rows = diffRows(path.join(pages, name), diff, model).map((row) => ({ ...row, fold }));
      fs.writeFileSync(path.join(tables, `${name}.diffs`), JSON.stringify(rows));
    } else fs.writeFileSync(path.join(tables, `${name}.trials`), JSON.stringify(await trialsOf(name, model, diff)));
  }
}

void work();
