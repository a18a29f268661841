import { spawn } from 'node:child_process';

/**
 * @typedef {{ code: number | null, signal: NodeJS.Signals | null, stdout: string, stderr: string }} Outcome
 * @typedef {import('node:child_process').SpawnOptions} SpawnOptions
 */

/**
 * Starts a command and collects what it prints. `output` grows while it runs.
 * @param {string} command
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export function start(command, args, options = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const output = { stdout: '', stderr: '' };
  child.stdout?.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  /** @type {Promise<Outcome>} */
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  return { child, output, done };
}

/**
 * Runs a command that has to succeed, and returns its stdout.
 * @param {string} command
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export async function run(command, args, options) {
  const { code, signal, stdout, stderr } = await start(command, args, options).done;
  if (code === 0) return stdout;
  throw new Error(
    `\`${[command, ...args].join(' ')}\` ended with ${signal ?? `code ${code}`}\n${stdout}${stderr}`.trim(),
  );
}

/**
 * Runs npm without the settings by which an outer `npm run` or `npm pack` would redirect it.
 * @param {string[]} args
 * @param {string} cwd
 */
export function npm(args, cwd) {
  const outer = /^npm_config_(dry_run|json|global|local_prefix|loglevel|omit|pack_destination)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  return run('npm', ['--no-audit', '--no-fund', '--no-update-notifier', ...args], { cwd, env });
}
