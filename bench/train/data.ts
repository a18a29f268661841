// Turns one scenario into the tables that `fit.py` reads: NAME.rows holds the features, and NAME.json the cases.
import fs from 'node:fs';
import path from 'node:path';
import { addRenames } from '@pw-heal/strategies/align/renames';
import { checksAbsence, isQuery } from '@pw-heal/strategies/call';
import { caseOf, type Story } from '@pw-heal/strategies/case.fixture';
import { MUTATIONS, redesign, TARGETS, type Mutation } from '@pw-heal/strategies/diagnose/redesign.fixture';
import { PLAIN_STORIES, STORIES } from '@pw-heal/strategies/diagnose/stories/all.fixture';
import { effectFeatures } from '@pw-heal/strategies/effect/compare';
import type { Effect } from '@pw-heal/strategies/effect/effect';
import { beginSearch, renamesSeenIn } from '@pw-heal/strategies/find/search';
import { shortlist } from '@pw-heal/strategies/find/shortlist';
import { COLUMNS, tabulate } from '@pw-heal/strategies/find/table';
import { describeElement } from '@pw-heal/strategies/fingerprint/describe';
import { readCorpus, type LabelledCase } from '../../packages/cli/src/calibrate/corpus';
import { MODES } from '../../packages/cli/src/calibrate/trial';
import { examplesFrom, redesignAround, type Example, type Source } from './examples';
import { randomFrom } from './random';
import { smallPage, withLayout } from './small-pages';
import { stockOf } from './wording';

const SMALL_PAGES = 9000;

interface SeenEffect {
  name: string;
  action: string;
  before?: Effect;
  after: Effect;
}

export function writeColumns(out: string): void {
  const columns = COLUMNS.map(({ name, strategy, feature }) => ({ name, strategy, more: feature.more }));
  fs.writeFileSync(path.join(out, 'columns'), JSON.stringify(columns));
}

export function writeScenario(corpus: string, seed: string, out: string): void {
  const cases = [...readCorpus(corpus)];
  const stock = stockOf(
    cases.flatMap(({ problem }) => [problem.snapshot, problem.baseline?.snapshot ?? problem.snapshot]),
  );
  const examples = function* (): Generator<Example> {
    for (const real of cases) yield* examplesFrom(real, cases, stock, randomFrom(`${seed} ${real.name}`));
  };
  const file = path.join(corpus, 'effects.json');
  const effects = fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as SeenEffect[]) : [];
  write(out, examples(), cases[0]?.renames, effectPairs(effects, cases));
}

/** Small pages: the stories of the tests, and pages that are made up. They are in every fold's training data. */
export function writeSmallPages(seed: string, out: string): void {
  const random = randomFrom(seed);
  const fromStory = (story: Story, source: Source): Example => {
    const { problem, answer } = caseOf(story);
    return { name: story.locator, source, problem, answers: answer.length ? [answer.map(({ node }) => node)] : [] };
  };
  const laidOut = (example: Example): Example => {
    const { snapshot, baseline } = example.problem;
    const problem = {
      ...example.problem,
      snapshot: withLayout(snapshot),
      baseline: baseline && { ...baseline, snapshot: withLayout(baseline.snapshot) },
    };
    return { ...example, problem };
  };
  const stock = stockOf(Array.from({ length: 50 }, () => smallPage(random)));
  const examples = function* (): Generator<Example> {
    for (const story of [...STORIES.values(), ...PLAIN_STORIES.values(), ...PLAIN_STORIES.values()])
      yield* [fromStory(story, 'story'), laidOut(fromStory(story, 'story'))];
    for (let i = 0; i < SMALL_PAGES; i++) {
      const own = random.forKey(`page ${i}`);
      const sample = redesignAround(smallPage(own), Infinity, stock, own);
      const example = sample && ({ ...sample, name: `page ${i}`, source: 'small' } as const);
      if (example) yield own.chance(0.6) ? laidOut(example) : example;
    }
    const mutations = Object.keys(MUTATIONS) as Mutation[0][];
    for (const target of TARGETS) {
      const changes = (): Mutation[] => [0, 1, 2].map(() => [random.pick(mutations), random.pick([0, 0, 1, 2, 3])]);
      const stories = [
        redesign(target, [], true),
        redesign(target, changes(), true),
        redesign(target, changes(), false),
        redesign(target, changes(), false),
      ];
      for (const story of stories)
        yield random.chance(0.5) ? laidOut(fromStory(story, 'small')) : fromStory(story, 'small');
    }
  };
  write(out, examples(), undefined, []);
}

function write(
  out: string,
  examples: Iterable<Example>,
  suite: LabelledCase['renames'] | undefined,
  effects: object[],
): void {
  const values: number[][] = [];
  const cases: object[] = [];
  for (const { name, source, problem, answers } of examples)
    for (const mode of source === 'story' || source === 'elsewhere'
      ? [problem.baseline ? MODES[0] : MODES[1]]
      : MODES) {
      const { call, matched } = problem;
      const isAnswer = (nodes: number[]): boolean => answers.some((answer) => answer.join() === nodes.join());
      const findsOne = matched.length === 1 || (matched.length > 1 && !call.strict);
      const isRanked = !findsOne || (mode === 'warm' && !isAnswer(matched));
      if (!isRanked || checksAbsence(call) || isQuery(call) || (mode === 'warm' && !problem.baseline)) continue;
      const renames = source === 'redesigned' ? undefined : suite?.[mode];
      const search = beginSearch({
        ...problem,
        renames,
        matched: findsOne ? [] : matched,
        ...(mode === 'cold' && { baseline: undefined }),
      });
      const rows = tabulate(search, shortlist(search), COLUMNS).filter(({ veto }) => !veto || veto.kind === 'review');
      if (renames && source === 'real') addRenames(renames, renamesSeenIn(search));
      values.push(...rows.map((row) => row.values));
      cases.push({
        name,
        source,
        mode,
        exists: answers.length > 0,
        right: rows.map(({ elements }) => Number(isAnswer(elements.map(({ node }) => node)))),
        forReview: rows.map(({ veto }) => Number(!!veto)),
      });
    }
  fs.writeFileSync(`${out}.rows`, new Uint8Array(new Float32Array(values.flat()).buffer));
  fs.writeFileSync(`${out}.json`, JSON.stringify({ cases, effects }));
}

/** A step's old effect against its own new one, and against those of the other steps and of a control that does nothing. */
function effectPairs(seen: SeenEffect[], cases: LabelledCase[]): { same: boolean; features: Record<string, number> }[] {
  const nothing = { added: [], removed: [], moved: [], names: [], parts: {} };
  const labels = new Map(
    cases.map(({ name, problem }) => [name, beginSearch(problem).remembered.map(describeElement).join()]),
  );
  return seen.flatMap(({ name, action, before, after }) => {
    if (!before) return [];
    const others = seen
      .filter((other) => other.action === action && labels.get(other.name) !== labels.get(name))
      .map((other) => other.after);
    return [after, ...others, { ...after, events: [], echo: undefined, change: nothing }].map((effect) => ({
      same: effect === after,
      features: effectFeatures(before, { ...effect, isCutShort: undefined }),
    }));
  });
}
