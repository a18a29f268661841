import path from 'node:path';
import { PROBE_VARIABLE, type ProbeOptions, type RunOptions } from '../capture/environment';
import type { ReporterOptions } from '../reporter-options';
import type { Notify } from '../store/files';

/** Makes the workers that Playwright is about to start load the probe. Returns a function that ends that. */
export function injectProbe(
  root: string,
  { mode }: ReporterOptions,
  caller: RunOptions | undefined,
  notify: Notify,
): () => void {
  if (mode !== undefined && mode !== 'capture' && mode !== 'continue')
    notify(`The reporter has no mode ${JSON.stringify(mode)}. Use "capture" or "continue".`);
  const nodeOptions = process.env.NODE_OPTIONS;
  const options: ProbeOptions = {
    root,
    advisor: caller?.advisor,
    continues: mode === 'continue' && !caller,
    nodeOptions,
  };
  const preload = `--require "${path.join(__dirname, 'preload.cjs').replace(/["\\]/g, '\\$&')}"`;
  process.env[PROBE_VARIABLE] = JSON.stringify(options);
  process.env.NODE_OPTIONS = nodeOptions ? `${nodeOptions} ${preload}` : preload;
  return () => {
    delete process.env[PROBE_VARIABLE];
    if (nodeOptions === undefined) delete process.env.NODE_OPTIONS;
    else process.env.NODE_OPTIONS = nodeOptions;
  };
}
