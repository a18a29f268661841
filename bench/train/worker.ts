// The TypeScript half of `train.mjs`, which bundles it and runs a few at a time: worker STAGE FOLDER SEED SCENARIO...
import fs from 'node:fs';
import path from 'node:path';
import type { Model } from '@pw-heal/strategies/model/model';
import { readCorpus } from '../../packages/cli/src/calibrate/corpus';
import { MODES, runTrial, type Trial } from '../../packages/cli/src/calibrate/trial';
import { writeColumns, writeScenario, writeSmallPages } from './data';
import { report } from './report';

const [stage, folder = '', seed = '', ...scenarios] = process.argv.slice(2);
const [pages, tables] = [path.join(folder, 'corpus'), path.join(folder, 'tables')];
const read = <T>(name: string): T => JSON.parse(fs.readFileSync(path.join(tables, name), 'utf8')) as T;

/** The whole decision on a scenario's real cases, by the model that has seen nothing of the scenario's fold. */
async function trialsOf(scenario: string): Promise<Trial[]> {
  const model = read<Model>(`fold-${read<Record<string, number>>('folds')[scenario]}.json`);
  const trials: Trial[] = [];
  for (const labelled of readCorpus(path.join(pages, scenario)))
    for (const mode of MODES)
      if (mode === 'cold' || labelled.problem.baseline)
        trials.push(await runTrial({ ...labelled, problem: { ...labelled.problem, model } }, mode));
  return trials;
}

async function work(): Promise<void> {
  if (stage === 'report') return console.log(report(scenarios.flatMap((name) => read<Trial[]>(`${name}.trials`))));
  if (stage === 'small') {
    writeColumns(tables);
    return writeSmallPages(seed, path.join(tables, 'small-pages'));
  }
  for (const name of scenarios)
    if (stage === 'tabulate') writeScenario(path.join(pages, name), seed, path.join(tables, name));
    else fs.writeFileSync(path.join(tables, `${name}.trials`), JSON.stringify(await trialsOf(name)));
}

void work();
