import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { decodeText, editBytes } from '@pw-heal/reporter/files/text';
import { isReallyWithin } from '../files/folders';
import { readIfPresent } from '../edit/replace';
import type { Step } from './step';
import { insertion } from './style';

const SCAN = 'gitleaks git --pre-commit --staged --redact --verbose';

// Asking for help fails both without gitleaks and with one from before the `git` command.
const SNIPPET = `# Stops a commit that holds a secret. Added by pw-heal init.
if gitleaks git --help >/dev/null 2>&1; then
  ${SCAN} || exit 1
else
  echo "Not scanned for secrets: that needs gitleaks 8.19 or later." >&2
fi
`;

/** These tools write the hook themselves, and would drop an addition at their next install. */
const MANAGER_FILES = ['.pre-commit-config.yaml', 'lefthook.yml', '.lefthook.yml', 'lefthook.yaml', '.lefthook.yaml'];

/** The shebang, and in husky 5 to 8 the line that runs the rest of the hook again in a new shell. */
const PREAMBLE = /^(#!.*(\n|$))?(\s*\. .*husky\.sh.*(\n|$))?/;

/** Adds a gitleaks scan to the pre-commit hook that git really runs, and keeps what that hook does. */
export function planHook(root: string): Step {
  const [top, gitFolder, hooks] = ['--show-toplevel', '--git-common-dir', '--git-path=hooks'].map((question) =>
    askGit(root, question.split('=')),
  );
  if (!top || !gitFolder || !hooks)
    return { status: 'skipped', file: null, message: 'No gitleaks hook: this is not a git work tree.' };

  const manual = (file: string, why: string): Step => ({
    status: 'manual',
    file,
    message: `no gitleaks hook added, because ${why}. To scan each commit, have it run:`,
    line: SCAN,
  });
  const done = (file: string): Step => ({ status: 'unchanged', file, message: 'already runs gitleaks' });

  const husky = huskyFolder(top, gitFolder, hooks);
  const manager = MANAGER_FILES.map((name) => path.join(top, name)).find((file) => fs.existsSync(file));
  if (manager && runsGitleaks(readIfPresent(manager))) return done(manager);

  const hook = path.join(husky ?? hooks, 'pre-commit');
  const current = readIfPresent(hook);
  if (runsGitleaks(current)) return done(hook);
  if (manager && !husky) return manual(manager, 'the hooks are generated from this file');
  if (!isReallyWithin(top, hook) && !isReallyWithin(gitFolder, hook))
    return manual(hook, 'it is outside this repository, and others may share it');

  const changed = (file: string, bytes: Buffer): Step => ({
    status: 'changed',
    file: hook,
    message: 'added a gitleaks scan before each commit',
    replacements: [{ file, bytes, current, mode: 0o777 }],
  });
  if (!current) return changed(hook, Buffer.from(`#!/bin/sh\n${SNIPPET}`));

  const { text } = decodeText(current);
  const isShell = text.startsWith('#!') ? /^#!.*\b(ba|da|k|z)?sh\b/.test(text) : !current.includes(0);
  if (!isShell) return manual(hook, 'it is not a shell script');
  if (!husky && !isExecutable(hook)) return manual(hook, 'git does not run it: it is not executable');
  // At the top, since the hook may end in `exit` or `exec`, and its last command gives its result.
  const preamble = PREAMBLE.exec(text.replaceAll('\r', ' '))?.[0] ?? '';
  const snippet = `${preamble === '' || preamble.endsWith('\n') ? '' : '\n'}${SNIPPET}\n`;
  return changed(fs.realpathSync(hook), editBytes(current, [insertion(preamble.length, snippet)]));
}

/** Husky 9 points git at generated stubs in `.husky/_`, which call the user's scripts one folder up. */
function huskyFolder(top: string, gitFolder: string, hooks: string): string | undefined {
  if (path.basename(hooks) === '_') return path.dirname(hooks);
  const awaitsInstall = hooks === path.join(gitFolder, 'hooks') && fs.existsSync(path.join(top, '.husky'));
  return awaitsInstall ? path.join(top, '.husky') : undefined;
}

function askGit(cwd: string, question: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', ['rev-parse', ...question], { cwd, encoding: 'utf8' });
  return status === 0 ? path.resolve(cwd, stdout.replace(/\r?\n$/, '')) : undefined;
}

function runsGitleaks(script: Buffer | undefined): boolean {
  return /^[^#\n]*gitleaks/m.test(script?.toString() ?? '');
}

function isExecutable(file: string): boolean {
  return process.platform === 'win32' || (fs.statSync(file).mode & 0o111) !== 0;
}
