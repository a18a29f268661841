// The project as it was at a commit, installed and built.
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { KnownError } from '@pw-heal/reporter/error';
import spawn from 'cross-spawn';
import type { CommonOptions } from '../types';
import { WITHOUT_GIT_PLACES } from '../git';
import { asTree, stopTree } from '../process';
import type { Project } from '../project';
import { interrupted } from '../run/trouble';
import type { Base } from './base';
import { checkOut } from './checkout';
import { keepPlaywright, shareDependencies } from './dependencies';
import { noteProcess } from './scratch';

export interface OldProject {
  project: Project;
  env: NodeJS.ProcessEnv;
}

const LINES_SHOWN = 5;

export async function prepareOldProject(
  project: Project,
  top: string,
  base: Base,
  scratch: string,
  { signal, onProgress }: CommonOptions,
): Promise<OldProject> {
  const { installCommand, buildCommand, shareDependencies: mayShare } = project.settings.base;
  const checkout = path.join(scratch, path.basename(top) || 'repository');
  const there = (place: string): string => path.join(checkout, path.relative(top, place));
  const say = (message: string): void => onProgress?.({ phase: 'run', message });
  say(`Checking out ${base.name}`);
  checkOut(top, base.commit, checkout);
  const [root, configFile] = [there(project.root), there(project.configFile)];
  if (!fs.existsSync(configFile))
    throw new KnownError(
      'NO_CONFIG',
      `It has no ${path.relative(top, project.configFile)}.`,
      'Name a later revision, or use --base-url.',
    );
  const cwd = there(fs.realpathSync(project.cwd));
  const old = { ...project, root, configFile, cwd: cwd.startsWith(checkout) && fs.existsSync(cwd) ? cwd : root };

  const name = Object.keys(process.env).find((key) => /^path$/i.test(key)) ?? 'PATH';
  const tools = [root, checkout].map((folder) => path.join(folder, 'node_modules', '.bin'));
  const env = {
    ...WITHOUT_GIT_PLACES,
    [name]: [...tools, process.env[name]].join(path.delimiter),
    PWD: old.cwd,
    INIT_CWD: old.cwd,
    // pnpm would take linked packages for a broken install, and set about repairing it.
    npm_config_verify_deps_before_run: 'false',
    pnpm_config_verify_deps_before_run: 'false',
  };
  const run = (command: string[], folder: string, setting: string): Promise<void> =>
    runCommand(command, { folder, env, scratch, signal, setting });
  const installs = shareDependencies(top, checkout, mayShare);
  if (installs.length) say(`Installing the dependencies of ${base.name}`);
  if (installs.length && installCommand) await run(installCommand, root, 'base.installCommand');
  for (const install of installs) {
    if (!installCommand) await run(install.command, path.join(checkout, install.folder), 'base.installCommand');
    keepPlaywright(install, top, checkout);
  }
  if (buildCommand) {
    say(`Building ${base.name}`);
    await run(buildCommand, root, 'base.buildCommand');
  }
  return { project: old, env };
}

interface Place {
  folder: string;
  env: NodeJS.ProcessEnv;
  scratch: string;
  signal: AbortSignal | undefined;
  /** The setting by which the user can name another command. */
  setting: string;
}

async function runCommand(command: string[], { folder, env, scratch, signal, setting }: Place): Promise<void> {
  if (signal?.aborted) throw interrupted();
  const [program = '', ...args] = command;
  const child = spawn(program, args, {
    cwd: folder,
    env: { ...process.env, ...env, PWD: folder },
    stdio: ['ignore', 'pipe', 'pipe'],
    ...asTree(),
  });
  noteProcess(scratch, child.pid);
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (chunk: Buffer) => (printed = (printed + chunk.toString()).slice(-4000)));
  const stop = (): void => stopTree(child, 'SIGKILL');
  signal?.addEventListener('abort', stop, { once: true });
  const code = await new Promise<number | null>((resolve) =>
    child.on('exit', resolve).on('error', (error) => ((printed = error.message), resolve(null))),
  );
  signal?.removeEventListener('abort', stop);
  await new Promise(setImmediate);
  for (const stream of [child.stdout, child.stderr]) stream?.destroy();
  if (signal?.aborted) throw interrupted();
  const ending = stripVTControlCharacters(printed)
    .trim()
    .split(/\s*\n\s*/)
    .slice(-LINES_SHOWN)
    .join(' ');
  if (code !== 0)
    throw new KnownError(
      'BASE_FAILED',
      `"${command.join(' ')}" failed: ${ending || 'it printed nothing'}`,
      `Name a command that works in the setting ${setting}.`,
    );
}
