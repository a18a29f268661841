import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import { openAi, type AiOptions } from '../ai/ai';
import type { HealOptions } from '../api/types';
import type { Project } from '../project';
import { parseShard } from '../run/selection';
import { openSource } from '../source/source';
import { openPages, type Context } from './context';

/** The command line checks its flags as it parses them; this is for callers of the API. */
export function validateOptions({ minConfidence, maxFiles, shard, baseUrl, offline }: HealOptions): void {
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
}

export async function openContext(
  project: Project,
  { minConfidence, ci, ai, signal, onProgress }: HealOptions,
  notify: Notify,
  { interactive = false, preview }: Partial<Pick<AiOptions, 'interactive' | 'preview'>> = {},
): Promise<Context> {
  const { root, settings } = project;
  return {
    project,
    source: openSource(root, settings),
    pages: openPages(root, notify),
    threshold:
      minConfidence ?? (ci ? Math.max(settings.ciMinConfidence, settings.minConfidence) : settings.minConfidence),
    notify,
    signal,
    onProgress,
    ai: await openAi(project, { ai, preview, interactive, signal, notify }),
  };
}
