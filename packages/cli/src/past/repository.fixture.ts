// A git repository in a temporary folder, for tests.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export interface Repository {
  top: string;
  git: (...args: string[]) => string;
  write: (files: Record<string, string>) => void;
  commit: (subject: string, files?: Record<string, string>) => string;
}

export function temporaryFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-test-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function repository(top: string = temporaryFolder()): Repository {
  const identity = ['user.name=dev', 'user.email=dev@example.test', 'commit.gpgsign=false'].flatMap((one) => [
    '-c',
    one,
  ]);
  const git: Repository['git'] = (...args) =>
    execFileSync('git', [...identity, ...args], { cwd: top, encoding: 'utf8', stdio: 'pipe' }).trim();
  const write: Repository['write'] = (files) => {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(top, file)), { recursive: true });
      fs.writeFileSync(path.join(top, file), text);
    }
  };
  git('init', '-b', 'main');
  return {
    top,
    git,
    write,
    commit(subject, files = {}) {
      write(files);
      git('add', '-A');
      git('commit', '-m', subject);
      return git('rev-parse', 'HEAD');
    },
  };
}
