import path from 'node:path';
import { watch as watchFiles } from 'chokidar';
import type { KnownError } from '@pw-heal/reporter/error';
import { relativePath } from '@pw-heal/reporter/store/files';
import type { HealOptions, HealResult } from '../types';
import { toHealError } from '../errors';
import { validateOptions, type Door } from '../heal/context';
import { openProject } from '../project';
import { selectorFrom } from '../run/selection';
import { openChanges } from './changes';
import { runCycle } from './cycle';
import { createIgnorer, watchedFolders } from '../files/scope';

export type WatchEvent =
  /** `changed` is relative to the Playwright config's folder, and empty for the first run. */
  | { event: 'start'; changed: string[] }
  | { event: 'result'; changed: string[]; result: HealResult }
  | { event: 'error'; changed: string[]; error: KnownError }
  | { event: 'notice'; message: string }
  | { event: 'idle' };

/** Heals once, and then after every change, until the signal fires. */
export async function watch(
  options: HealOptions & { signal: AbortSignal },
  door: Door,
  emit: (event: WatchEvent) => void,
): Promise<void> {
  const { signal } = options;
  const project = openProject(options);
  const { root } = project;
  // No later edit can cure a bad flag, so these end the command.
  validateOptions(options);
  selectorFrom(options, root);

  const notify = (message: string): void => emit({ event: 'notice', message });
  const changes = openChanges(root, notify);
  const ignorer = createIgnorer(project, options.patch);
  const watcher = watchFiles(watchedFolders(project), {
    ignored: (file, stats) => ignorer.ignores(file, stats?.isDirectory()),
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
  });
  const complaints = new Set<string | undefined>();
  watcher.on('error', (error) => {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!complaints.has(code)) notify(`Some files are not being watched: ${message}`);
    complaints.add(code);
  });
  watcher.on('all', (kind, file) => {
    if (file === project.configFile || path.basename(file) === '.gitignore') ignorer.reload();
    if (!kind.endsWith('Dir') && path.basename(file) !== '.gitignore' && !ignorer.ignores(file, false))
      changes.add(relativePath(root, file), kind !== 'change');
  });

  try {
    await new Promise<void>((resolve) => {
      watcher.once('ready', resolve);
      signal.addEventListener('abort', () => resolve());
    });
    // What a cycle could not finish is part of the next. Undefined stands for everything.
    let due: string[] | undefined;
    let changed: string[] = [];
    while (!signal.aborted) {
      changes.beginRun();
      emit({ event: 'start', changed });
      try {
        emit({ event: 'result', changed, result: await runCycle(options, door, due, changes) });
        due = [];
      } catch (thrown) {
        if (signal.aborted) return;
        const error = toHealError(thrown);
        // The edit that got in the way is about to start another cycle.
        if (error.code !== 'SOURCE_CHANGED' || !changes.isWaiting()) emit({ event: 'error', changed, error });
      }
      changes.endRun();
      changed = await changes.next(signal, () => emit({ event: 'idle' }));
      due &&= [...new Set([...due, ...changed])];
    }
  } finally {
    await watcher.close();
  }
}
