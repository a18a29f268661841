import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { replaceFiles } from '../edit/replace';
import { planHook } from './hook';

let base;
const at = (file) => path.join(base, file);
const read = (file) => fs.readFileSync(at(file), 'utf8');
const git = (args, cwd = 'repo') => spawnSync('git', args.split(' '), { cwd: at(cwd), encoding: 'utf8' });
const commit = (cwd?) => git('-c user.name=a -c user.email=a@example.com commit --allow-empty -m x', cwd);
const fakeGitleaks = (code) => put('bin/gitleaks', `#!/bin/sh\n[ "$2" = --help ] && exit 0\necho "$@"; exit ${code}\n`);

function put(file, text, mode = 0o755) {
  fs.mkdirSync(path.dirname(at(file)), { recursive: true });
  fs.writeFileSync(at(file), text, { mode });
}

function install(root = 'repo') {
  const step = planHook(at(root));
  if (step.status === 'changed') replaceFiles(at(root), step.replacements);
  return { ...step, file: step.file && path.relative(base, step.file) };
}

beforeEach(() => {
  base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-hook-')));
  for (const name of Object.keys(process.env)) if (name.startsWith('GIT_')) vi.stubEnv(name, undefined);
  vi.stubEnv('GIT_CONFIG_GLOBAL', at('no-config'));
  vi.stubEnv('PATH', at('bin') + path.delimiter + process.env.PATH);
  git('init repo', '.');
  put('repo/e2e/keep', '');
});
afterEach(() => {
  vi.unstubAllEnvs();
  fs.rmSync(base, { recursive: true });
});

it('stops a commit only when gitleaks runs and objects', () => {
  expect(install('repo/e2e').file).toBe('repo/.git/hooks/pre-commit');
  expect(install('repo/e2e').status).toBe('unchanged');
  expect(commit().status).toBe(0);
  put('bin/gitleaks', '#!/bin/sh\nexit 127\n');
  expect(commit()).toMatchObject({ status: 0, stderr: expect.stringContaining('Not scanned') });
  fakeGitleaks(1);
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringContaining('git --pre-commit --staged') });
});

it('keeps a hook that is there, and its verdict', () => {
  put('repo/.git/hooks/pre-commit', '#!/usr/bin/env sh\necho mine\nexit 1');
  install();
  fakeGitleaks(0);
  expect(commit()).toMatchObject({ status: 1, stderr: expect.stringMatching(/--staged.*\nmine/) });
});

it('follows core.hooksPath from a subfolder', () => {
  git('config core.hooksPath tools/hooks');
  expect(install('repo/e2e').file).toBe('repo/tools/hooks/pre-commit');
  fakeGitleaks(1);
  expect(commit().status).toBe(1);
});

it('works from a linked work tree', () => {
  commit();
  git('worktree add ../linked');
  install('linked');
  fakeGitleaks(1);
  expect(commit('linked').status).toBe(1);
});

it.each([true, false])("edits husky's script, not its stubs (installed: %s)", (isInstalled) => {
  if (isInstalled) git('config core.hooksPath .husky/_');
  put('repo/.husky/pre-commit', 'npm test\n', 0o644);
  expect(install().file).toBe('repo/.husky/pre-commit');
  expect(read('repo/.husky/pre-commit')).toMatch(/^# Stops.*fi\n\nnpm test\n$/s);
});

it('stays below the preamble of husky 8', () => {
  const preamble = '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n';
  git('config core.hooksPath .husky');
  put('repo/.husky/pre-commit', `${preamble}npm test\n`);
  install();
  expect(read('repo/.husky/pre-commit')).toContain(`${preamble}# Stops`);
});

it.each([
  ['not a shell script', () => put('repo/.git/hooks/pre-commit', '#!/usr/bin/env node\n')],
  ['not executable', () => put('repo/.git/hooks/pre-commit', '#!/bin/sh\n', 0o644)],
  ['generated', () => put('repo/lefthook.yml', '')],
  ['outside this repository', () => git('config core.hooksPath ../shared')],
])('gives the command to add when the hook is %s', (why, arrange) => {
  arrange();
  expect(install()).toMatchObject({ status: 'manual', message: expect.stringContaining(why) });
});

it('is skipped outside a repository', () => {
  expect(install('.').status).toBe('skipped');
});
