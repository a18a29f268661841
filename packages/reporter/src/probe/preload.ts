// Loaded through NODE_OPTIONS into every Node.js process that Playwright starts. It acts only in workers.
import { createRequire } from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { PROBE_VARIABLE, type ProbeOptions } from '../capture/environment';
import type { startProbe } from './probe';

const WORKER_SCRIPT = /[\\/]playwright[^\\/]*[\\/]lib[\\/](common[\\/]process|worker[\\/]\w+)\.js$/;

const settings = process.env[PROBE_VARIABLE];
if (settings && isMainThread && process.send && WORKER_SCRIPT.test(process.argv[1] ?? '')) {
  const options = JSON.parse(settings) as ProbeOptions;
  delete process.env[PROBE_VARIABLE];
  if (options.nodeOptions === undefined) delete process.env.NODE_OPTIONS;
  else process.env.NODE_OPTIONS = options.nodeOptions;
  (createRequire(__filename)('./probe.cjs') as { startProbe: typeof startProbe }).startProbe(options);
}
