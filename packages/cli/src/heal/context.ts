// What every step works with: the options, the project, and ways to read it. Only the renames and the notices grow.
import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import type { Renames } from '@pw-heal/strategies/align/renames';
import { openAi, type AiOptions, type AiStrategy } from '../ai/ai';
import { withLock } from '../edit/lock';
import { openAppHistory, type AppHistory } from '../past/app-history';
import { deploymentAt } from '../past/record';
import { clearScratch } from '../past/scratch';
import { openProject, type Project } from '../project';
import { parseShard } from '../run/selection';
import { interrupted } from '../run/trouble';
import { openSource } from '../source/source';
import type { Source } from '../source/types';
import type { HealOptions } from '../types';
import { openPages, type Pages } from './pages';
import type { Reviewer } from './review/decisions';

/** What a way in adds to the public options. */
export interface Door {
  reviewer?: Reviewer;
  /** Whether a person can be asked for consent, and whether requests are only to be collected. */
  ai?: Pick<AiOptions, 'interactive' | 'preview'>;
  /** For `check --fix`, which leaves failures to `heal`. */
  leavesFailures?: boolean;
}

export interface Context extends Pick<Door, 'reviewer' | 'leavesFailures'> {
  options: HealOptions;
  project: Project;
  source: Source;
  pages: Pages;
  threshold: number;
  ai: AiStrategy | undefined;
  /** Absent in continue mode. */
  history?: AppHistory;
  /** What the searches so far have shown of the change. */
  renames: Renames;
  notify: Notify;
  notices: ReadonlySet<string>;
}

/** Runs `work` under the project's lock. */
export async function withContext<T>(
  options: HealOptions,
  door: Door,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  validateOptions(options);
  const project = openProject(options);
  const history = openAppHistory(project, options.base);
  const context = { ...(await openContext(project, options, door)), history };
  return withLock(project.root, context.notify, () => {
    clearScratch(project.root);
    return work(context);
  });
}

export async function openContext(project: Project, options: HealOptions, door: Door = {}): Promise<Context> {
  const { root, settings } = project;
  const { minConfidence, ci, ai, signal } = options;
  const notices = new Set<string>();
  const notify = (notice: string): void => void notices.add(notice);
  return {
    ...door,
    options,
    project,
    source: openSource(root, settings),
    pages: openPages(root, notify),
    threshold:
      minConfidence ?? (ci ? Math.max(settings.ciMinConfidence, settings.minConfidence) : settings.minConfidence),
    ai: await openAi(project, { interactive: false, ...door.ai, ai, signal, notify }),
    renames: new Map(),
    notify,
    notices,
  };
}

/** The command line checks its flags as it parses them; this is for callers of the API. */
export function validateOptions({
  minConfidence,
  maxFiles,
  shard,
  baseUrl,
  offline,
  rdjson,
  apply,
}: HealOptions): void {
  if (rdjson !== undefined && apply)
    throw new KnownError(
      'USAGE',
      'Suggestions are for repairs that are not written yet.',
      'Leave out rdjson or apply.',
    );
  if (minConfidence !== undefined && !(minConfidence >= 0 && minConfidence <= 1))
    throw new KnownError('USAGE', `minConfidence is ${minConfidence}.`, 'Give a number from 0 to 1, such as 0.8.');
  if (maxFiles !== undefined && !(Number.isInteger(maxFiles) && maxFiles >= 1))
    throw new KnownError('USAGE', `maxFiles is ${maxFiles}.`, 'Give a whole number of 1 or more.');
  if (shard !== undefined) parseShard(shard);
  if (baseUrl !== undefined && offline)
    throw new KnownError(
      'USAGE',
      'Recording from a base URL runs tests, which offline forbids.',
      'Leave one of them out.',
    );
  if (baseUrl !== undefined) deploymentAt(baseUrl);
}

/** Long work calls this now and then. */
export async function allowInterrupt({ options }: Context): Promise<void> {
  await new Promise(setImmediate);
  if (options.signal?.aborted) throw interrupted();
}
