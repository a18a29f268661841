import fs from 'node:fs';
import path from 'node:path';
import { PROBE_VARIABLE, type ProbeOptions, type RunOptions } from '../capture/environment';
import { newSharedPlace, openSharedValues } from '../privacy/shared-values';
import type { ReporterOptions } from '../reporter-options';
import type { Notify } from '../store/files';

/** Makes the workers that Playwright is about to start load the probe. Returns a function that ends that. */
export function injectProbe(
  root: string,
  { mode }: ReporterOptions,
  caller: RunOptions | undefined,
  notify: Notify,
  typedInSetup: string[],
): () => void {
  if (mode !== undefined && mode !== 'capture' && mode !== 'continue')
    notify(`The reporter has no mode ${JSON.stringify(mode)}. Use "capture" or "continue".`);
  const nodeOptions = process.env.NODE_OPTIONS;
  const typed = newSharedPlace();
  const options: ProbeOptions = {
    root,
    typed,
    healer: caller?.healer,
    isOwnRun: !!caller,
    continues: mode === 'continue' && !caller,
    nodeOptions,
  };
  const preload = preloadOption(path.join(__dirname, 'preload.cjs'));
  process.env[PROBE_VARIABLE] = JSON.stringify(options);
  process.env.NODE_OPTIONS = nodeOptions ? `${nodeOptions} ${preload}` : preload;
  typedInSetup.forEach(openSharedValues(typed).add);
  return () => {
    fs.rmSync(typed.file, { force: true });
    delete process.env[PROBE_VARIABLE];
    if (nodeOptions === undefined) delete process.env.NODE_OPTIONS;
    else process.env.NODE_OPTIONS = nodeOptions;
  };
}

/** In NODE_OPTIONS a space needs quotes, and within them a backslash is an escape. */
export function preloadOption(file: string): string {
  return `--require "${file.replace(/["\\]/g, '\\$&')}"`;
}
