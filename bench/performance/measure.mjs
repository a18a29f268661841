// Compares commands by the ratio of their median times. Runs take turns, so a busy spell slows all of them alike.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

// Loaded into each Node.js process of a run. Node.js gives no account of a child's resources, so they report their own.
const USAGE_HOOK = `process.on('exit', () => require('node:fs').appendFileSync(
  __dirname + '/usage', JSON.stringify(process.resourceUsage()) + '\\n'));`;

/**
 * @typedef {object} Contender
 * @property {string[]} command The program and its arguments.
 * @property {string} [cwd]
 * @property {NodeJS.ProcessEnv} [env]
 * @property {() => void} [before] Puts things back before each run; not timed.
 * @property {(run: { status: number | null, stdout: string, stderr: string }) => void} verify
 *   Throws unless the run did its work: a command that crashes is very fast.
 */

/**
 * @param {Record<string, Contender>} contenders
 * @returns {Record<string, { medianMs: number, timesMs: number[], cpuMs: number, peakMb: number }>}
 *   `cpuMs` is the median CPU time of the Node.js processes, which other work on the machine disturbs less.
 *   `peakMb` is the resident memory of the largest Node.js process in any run.
 */
export function interleave(contenders, { runs = 5, warmUps = 1 } = {}) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -warmUps; round < runs; round++)
    for (const name of round % 2 ? names.toReversed() : names) {
      const sample = measure(contenders[name]);
      if (round >= 0) samples[name].push(sample);
    }
  return Object.fromEntries(
    names.map((name) => {
      const timesMs = samples[name].map(({ ms }) => Math.round(ms));
      const peakMb = Math.round(Math.max(...samples[name].map(({ mb }) => mb)));
      const cpuMs = Math.round(median(samples[name].map((sample) => sample.cpuMs)));
      return [name, { medianMs: median(timesMs), timesMs, cpuMs, peakMb }];
    }),
  );
}

/** Runs a contender for its effect. */
export function once(contender) {
  measure(contender);
}

/** Prints the results and each `{ what, value, limit }`, and fails the process if a value is over its limit. */
export function report(results, targets) {
  const cpus = os.cpus();
  const load = os.loadavg()[0].toFixed(1);
  console.log(`Node.js ${process.version}, ${os.availableParallelism()} x ${cpus[0]?.model}, load ${load}`);
  for (const [name, { medianMs, timesMs, cpuMs, peakMb }] of Object.entries(results))
    console.log(`${name}: median ${medianMs} ms (${timesMs.join(', ')}), CPU ${cpuMs} ms, peak ${peakMb} MB`);
  for (const { what, value, limit } of targets) {
    console.log(`${what}: ${Number(value.toFixed(2))}, target ${limit} or less: ${value <= limit ? 'met' : 'MISSED'}`);
    if (value > limit) process.exitCode = 1;
  }
}

function measure({ command: [program, ...args], cwd, env = process.env, before, verify }) {
  before?.();
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-measure-'));
  try {
    const hook = path.join(dir, 'hook.cjs');
    fs.writeFileSync(hook, USAGE_HOOK);
    const NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(hook)}`;
    const start = performance.now();
    const run = spawnSync(program, args, { cwd, env: { ...env, NODE_OPTIONS }, encoding: 'utf8', maxBuffer: 2 ** 28 });
    const ms = performance.now() - start;
    if (run.error) throw run.error;
    verify(run);
    const usages = fs
      .readFileSync(path.join(dir, 'usage'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const cpuMs = usages.reduce((sum, usage) => sum + usage.userCPUTime + usage.systemCPUTime, 0) / 1000;
    return { ms, cpuMs, mb: Math.max(...usages.map(({ maxRSS }) => maxRSS)) / 1024 };
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
