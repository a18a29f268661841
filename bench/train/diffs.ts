// The rows from which `fit_diff.py` learns what the app's diff is worth, on top of the trees' scores.
import fs from 'node:fs';
import path from 'node:path';
import { checksAbsence, isQuery } from '@pw-heal/strategies/call';
import { openDiff, type AppDiff } from '@pw-heal/strategies/diff/diff';
import { diffFeatures } from '@pw-heal/strategies/diff/evidence';
import { rankCandidates } from '@pw-heal/strategies/find/rank';
import { beginSearch } from '@pw-heal/strategies/find/search';
import type { Model } from '@pw-heal/strategies/model/model';
import { readCorpus } from '../../packages/cli/src/calibrate/corpus';
import { MODES } from '../../packages/cli/src/calibrate/trial';

/** The change from a scenario's old version to its new one. */
export function diffOf(scenario: string): AppDiff {
  const filesOf = (version: string): Map<string, string> =>
    new Map(
      ['common', version]
        .map((part) => path.join(scenario, part))
        .filter((folder) => fs.existsSync(folder))
        .flatMap((folder) =>
          fs
            .readdirSync(folder, { recursive: true, encoding: 'utf8' })
            .filter((file) => !file.endsWith('.css') && fs.statSync(path.join(folder, file)).isFile())
            .map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')] as const),
        ),
    );
  const [old, now] = [filesOf('old'), filesOf('new')];
  return openDiff(
    [...new Set([...old.keys(), ...now.keys()])]
      .map((file) => ({ oldPath: file, path: file, before: old.get(file) ?? '', after: now.get(file) ?? '' }))
      .filter(({ before, after }) => before !== after),
  );
}

export function diffRows(corpus: string, diff: AppDiff, trained: Model): object[] {
  const model = { ...trained, diff: undefined };
  return [...readCorpus(corpus)].flatMap(({ problem, answers }) =>
    MODES.flatMap((mode) => {
      const { call, matched } = problem;
      const isBroken = !matched.length || (matched.length > 1 && call.strict);
      if (!isBroken || checksAbsence(call) || isQuery(call) || (mode === 'warm' && !problem.baseline)) return [];
      const search = beginSearch({ ...problem, model, diff, ...(mode === 'cold' && { baseline: undefined }) });
      const candidates = (search.trail ? rankCandidates(search) : [])
        .filter(({ veto }) => !veto || veto.kind === 'review')
        .map(({ elements, score, veto }) => ({
          score,
          features: diffFeatures(search, elements, score),
          right: answers.some((answer) => answer.join() === elements.map(({ node }) => node).join()),
          forReview: !!veto,
        }));
      return candidates.length ? { mode, candidates } : [];
    }),
  );
}
