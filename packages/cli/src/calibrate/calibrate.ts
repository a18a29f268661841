import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { settingsSchema } from '@pw-heal/reporter/settings/schema';
import type { Notify } from '@pw-heal/reporter/store/files';
import type { AiStrategy } from '../ai/ai';
import { CONFIDENCE } from '../ai/offer';
import type { CommonOptions } from '../types';
import { openFolder, type Folder } from '../project';
import { readCorpus } from './corpus';
import { measure, type Measures } from './measure';
import { suggestThreshold, type Suggestion } from './suggest';
import { MODES, runTrial, verdictOf, type Mode, type Trial, type Verdict } from './trial';

export interface CalibrateOptions extends Pick<CommonOptions, 'cwd' | 'config'> {
  /** Default: the corpus that ships in the package. */
  corpus?: string;
  minConfidence?: number;
  ai?: boolean;
  /** Whether a person can be asked for consent. */
  interactive?: boolean;
}

export interface Calibration extends Record<Mode, Measures> {
  version: 1;
  corpus: string;
  threshold: number;
  ai: boolean;
  suggestion: Suggestion;
  cases: (Trial & { verdict: Verdict })[];
  /** What kept the model from answering, such as a limit. The figures then understate what it would do. */
  notices: string[];
}

export async function calibrate(options: CalibrateOptions): Promise<Calibration> {
  const project = openFolder(options);
  const threshold = options.minConfidence ?? project.settings.minConfidence;
  const corpus =
    options.corpus === undefined ? path.join(__dirname, '..', 'corpus') : path.resolve(project.cwd, options.corpus);
  const notices: string[] = [];
  // The `ai.enabled` setting is about repairs: a whole corpus is sent only when the flag asks for it.
  const ai = options.ai ? await requireAi(project, options.interactive ?? false, notices) : undefined;

  const trials: Trial[] = [];
  for (const labelled of readCorpus(corpus))
    for (const mode of MODES)
      if (mode === 'cold' || labelled.problem.baseline)
        trials.push(await runTrial(labelled, mode, ai && ((decision) => ai.reconsider(decision, threshold))));

  const measured = (mode: Mode): Measures =>
    measure(
      trials.filter((trial) => trial.mode === mode),
      threshold,
      !!ai,
    );
  return {
    version: 1,
    corpus,
    threshold,
    ai: !!ai,
    warm: measured('warm'),
    cold: measured('cold'),
    suggestion: suggestThreshold(trials, {
      usual: settingsSchema.parse({}).minConfidence,
      // A higher threshold puts new questions to the model, unless it is so high that no pick could be applied.
      isUnmeasured: ai && ((other) => other > threshold && other <= CONFIDENCE.corroborated),
    }),
    cases: trials.map((trial) => ({ ...trial, verdict: verdictOf(trial, threshold) })),
    notices,
  };
}

/** `heal` goes on without a model, but figures without one would pass for the model's. */
async function requireAi(project: Folder, interactive: boolean, notices: string[]): Promise<AiStrategy> {
  const notify: Notify = (notice) => void notices.push(notice);
  const { createStrategy } = await import('../ai/strategy');
  try {
    return await createStrategy(project, { interactive, notify });
  } catch (error) {
    if (!(error instanceof KnownError) || error.code === 'INTERRUPTED') throw error;
    throw new KnownError('AI_UNAVAILABLE', error.message, `${error.cure} Or drop --ai.`);
  }
}
