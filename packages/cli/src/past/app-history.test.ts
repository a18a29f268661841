import fs from 'node:fs';
import path from 'node:path';
import { writeGreenCommit } from '@pw-heal/reporter/store/green';
import { describe, expect, test } from 'vitest';
import { openProject } from '../project';
import { openAppHistory } from './app-history';
import { readChanges } from './changes';
import { repository, temporaryFolder } from './repository.fixture';

const bar = (id: string, more = '') => `<div>\n<Tool data-testid="${id}" onClick={send} ${more}/>\n</div>\n`;

function start() {
  const repo = repository();
  const first = repo.commit('Add the bar', { 'playwright.config.ts': '', 'src/Bar.tsx': bar('one') });
  return { ...repo, first };
}

const historyAt = (cwd: string, base?: string) => openAppHistory(openProject({ cwd }), base);
const successors = (history, id: string) =>
  history.diff.trace({ words: [id], fits: ({ value }) => value === id }).map(({ now }) => now?.literals[0].value);

describe('the last good state', () => {
  test('is where the branch left the default one, however far that has moved since', () => {
    const { top, git, commit, write, first } = start();
    commit('Move on', { 'src/Bar.tsx': bar('elsewhere') });
    git('checkout', '-b', 'change', first);
    commit('Rename', { 'src/Bar.tsx': bar('two') });
    write({ 'src/Bar.tsx': bar('three') });
    expect(successors(historyAt(top), 'one')).toEqual(['three']);
    expect(successors(historyAt(top, 'main'), 'elsewhere')).toEqual(['three']);
  });

  test('is HEAD on the default branch, or its parent if what is not committed has nothing to say', () => {
    const { top, commit, write } = start();
    commit('Rename', { 'src/Bar.tsx': bar('two') });
    write({ 'src/Other.tsx': '<p>New</p>' });
    expect(successors(historyAt(top), 'one')).toEqual(['two']);
    write({ 'src/Bar.tsx': bar('three') });
    expect(successors(historyAt(top), 'two')).toEqual(['three']);
  });

  test('is the commit of the last green run, if the repository has it', () => {
    const { top, commit } = start();
    writeGreenCommit(top);
    for (const id of ['two', 'three']) commit('Rename', { 'src/Bar.tsx': bar(id) });
    expect(successors(historyAt(top), 'one')).toEqual(['three']);
    writeGreenCommit(top, 'f'.repeat(40));
    expect(successors(historyAt(top), 'two')).toEqual(['three']);
  });
});

test('the cause names the commit that took the string away, and not a later one on the same line', () => {
  const { top, git, commit, write } = start();
  git('checkout', '-b', 'change');
  const renaming = commit('Rename toolbar actions', { 'src/Bar.tsx': bar('two') });
  commit('Restyle', { 'src/Bar.tsx': bar('two', 'bold') });
  const place = { change: 'test id renamed', file: 'src/Bar.tsx', line: 2 };
  const commitOf = (cause) => historyAt(top).attribute(cause).commit;
  expect(commitOf({ ...place, lost: { file: 'src/Bar.tsx', raw: 'one' } })).toEqual({
    id: renaming.slice(0, 7),
    subject: 'Rename toolbar actions',
  });
  expect(commitOf(place)?.subject).toBe('Restyle');
  write({ 'src/Bar.tsx': bar('three') });
  expect(commitOf(place)).toBeNull();
});

test('moved and new files are read, and lock, generated, binary and test files are not', () => {
  const { top, git, commit, write, first } = start();
  git('mv', 'src/Bar.tsx', 'src/Toolbar.tsx');
  commit('Move', {
    'package-lock.json': '{}',
    'src/api.ts': '// @generated\n',
    'src/a.bin': '\0',
    'dist/a.js': '1',
    'e2e/a.ts': '1',
  });
  write({ 'src/Toolbar.tsx': bar('two'), 'src/ü new.vue': '<p>New</p>' });
  const index = fs.readFileSync(path.join(top, '.git/index'));
  const files = readChanges(top, first, (file) => file.startsWith('e2e/'));
  expect(files.map(({ oldPath, path: now, before }) => [oldPath, now, before])).toEqual([
    ['src/Bar.tsx', 'src/Toolbar.tsx', bar('one')],
    ['src/ü new.vue', 'src/ü new.vue', ''],
  ]);
  expect(fs.readFileSync(path.join(top, '.git/index'))).toEqual(index);
});

describe('with no diff to read, it says what would help', () => {
  test('in a shallow clone, where even a named base is no error', () => {
    const { top, git, commit } = start();
    commit('Rename', { 'src/Bar.tsx': bar('two') });
    const clone = temporaryFolder();
    git('clone', '--depth=1', `file://${top}`, clone);
    expect(historyAt(clone).lack()).toContain('fetch-depth: 0');
    expect(historyAt(clone, 'release').lack()).toContain('fetch-depth: 0');
  });

  test('outside a repository, until the setting names the one of the app', () => {
    const { top, commit } = start();
    commit('Rename', { 'src/Bar.tsx': bar('two') });
    const suite = temporaryFolder();
    fs.writeFileSync(path.join(suite, 'playwright.config.ts'), '');
    expect(historyAt(suite).lack()).toContain('base.repository');
    expect(() => historyAt(suite, 'main')).toThrow(expect.objectContaining({ code: 'NOT_A_REPOSITORY' }));
    fs.writeFileSync(path.join(suite, 'pw-heal.config.json'), JSON.stringify({ base: { repository: top } }));
    expect(successors(historyAt(suite), 'one')).toEqual(['two']);
  });
});

test('a base that git does not know is an error', () =>
  expect(() => historyAt(start().top, '--output=x')).toThrow(expect.objectContaining({ code: 'BAD_REF' })));
