// Windows, as far as it can be played elsewhere: its paths, its platform name, and the errors that Node.js documents.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import net from 'node:net';
import { serveHealer } from '@pw-heal/reporter/capture/channel';
import type { Healer } from '@pw-heal/reporter/capture/healer';
import { renameFile } from '@pw-heal/reporter/files/rename';
import { userSites } from '@pw-heal/reporter/probe/stack';
import { assertInside, relativePath } from '@pw-heal/reporter/store/files';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { writing } from './edit/replace';
import { isWithin } from './files/folders';
import { topOf } from './git';
import { asTree, stopTree } from './process';
import { argumentsFor, selectorFrom } from './run/selection';

vi.mock('node:path', async () => ({ default: (await import('node:path/win32')).default }));
vi.mock('node:child_process');

const ROOT = String.raw`C:\Users\Jo Doe\shop`;
const failure = (code: string) => () => {
  throw Object.assign(new Error(code), { code });
};

beforeEach(() => void vi.spyOn(process, 'platform', 'get').mockReturnValue('win32'));
afterEach(() => void vi.restoreAllMocks().resetAllMocks());

test("stored paths have forward slashes, whatever the drive letter's case", () => {
  expect(relativePath(ROOT, String.raw`c:\Users\Jo Doe\shop\tests\cart.spec.ts`)).toBe('tests/cart.spec.ts');
});

test.each([
  [String.raw`c:\users\jo doe\shop\a.ts`, true],
  ['C:/Users/Jo Doe/shop/..a/b.ts', true],
  [String.raw`C:\Users\Jo Doe\shop-old\a.ts`, false],
  [String.raw`D:\Users\Jo Doe\shop\a.ts`, false],
  [String.raw`\\server\share\shop\a.ts`, false],
])('%s is in the project: %s', (file, isInside) => {
  expect(isWithin(ROOT, file)).toBe(isInside);
});

test('a path on a drive that is not there is refused', () => {
  expect(() => assertInside(ROOT, String.raw`Z:\out\repairs.patch`)).toThrow('leads outside the project');
});

test("a stack keeps the user's frames, and drops Playwright's", () => {
  const frames = [String.raw`node_modules\playwright-core\lib\page.js`, String.raw`pages\cart.ts`].map((file) => ({
    file: `${ROOT}\\${file}`,
    line: 3,
    column: 5,
  }));
  expect(userSites(ROOT, frames)).toEqual([{ file: 'pages/cart.ts', line: 3, column: 5 }]);
});

test("the repository's top is spelled as the project is, when git expands a short name", () => {
  vi.mocked(spawnSync).mockReturnValue({ status: 0, stdout: Buffer.from('../\nC:/Users/Jo Doe/shop\n') } as never);
  vi.spyOn(fs, 'realpathSync').mockImplementation((file) => String(file));
  expect(topOf(String.raw`C:\Users\JODOE~1\shop\e2e`)).toBe(String.raw`C:\Users\JODOE~1\shop`);
});

test('a filter may be a whole path with a line', () => {
  const isChosen = selectorFrom({ filters: [String.raw`${ROOT}\tests\cart.spec.ts:7`] }, ROOT);
  const test = { project: '', file: 'tests/cart.spec.ts', titles: ['pays'] };
  expect([7, 8].map((line) => isChosen({ test, line }))).toEqual([true, false]);
});

test('the arguments for a script fit cmd.exe, and hold no line break', () => {
  const named = (title: string) => ({ test: { project: '', file: 'a.spec.ts', titles: [title] }, isSerial: false });
  const many = Array.from({ length: 500 }, (_, i) => named(`pays order ${i}`));
  expect(argumentsFor(many).join(' ').length).toBeGreaterThan(8191);
  expect(argumentsFor(many, { testCommand: ['npm', 'test', '--'] })).toEqual([expect.stringContaining('spec')]);

  const [, grep = ''] = argumentsFor([named('two\r\nlines')]);
  expect(grep).not.toMatch(/[\r\n]/);
  expect('a.spec.ts two\r\nlines').toMatch(new RegExp(grep.replace('--grep=', '')));
});

test('a run is stopped with all that it started, unless it has ended', () => {
  stopTree({ pid: 41, exitCode: 0 }, 'SIGINT');
  stopTree({ pid: 42, exitCode: null }, 'SIGINT');
  expect(vi.mocked(spawnSync).mock.calls).toEqual([['taskkill', ['/pid', '42', '/T', '/F'], { windowsHide: true }]]);
  expect(asTree().detached).toBe(false);
});

test('the probe is answered on a named pipe', async () => {
  vi.spyOn(fs, 'mkdtempSync').mockReturnValue(String.raw`C:\Users\Jo Doe\Temp\pw-heal-a1b2c3`);
  const listen = vi.spyOn(net.Server.prototype, 'listen').mockImplementation((_, ready) => ready?.() as never);
  await serveHealer({} as Healer);
  expect(listen).toHaveBeenCalledWith(String.raw`\\.\pipe\pw-heal-a1b2c3`, expect.any(Function));
});

test('a rename waits for a file that is held for a moment', () => {
  const rename = vi.spyOn(fs, 'renameSync').mockImplementation(() => {});
  rename.mockImplementationOnce(failure('EPERM')).mockImplementationOnce(failure('EBUSY'));
  renameFile('a', 'b');
  expect(rename).toHaveBeenCalledTimes(3);
});

test('a file that stays held is not called read-only', () => {
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  vi.spyOn(fs, 'renameSync').mockImplementation(failure('EPERM'));
  expect(() => writing(ROOT, `${ROOT}\\a.ts`, () => renameFile('a', 'b'))).toThrow(
    expect.objectContaining({ code: 'WRITE_FAILED', cure: expect.stringContaining('close any program') }),
  );
});
