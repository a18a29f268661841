import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { temporaryRoot } from '../output/folder.fixture';
import { openChanges } from './changes';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const root = temporaryRoot();
  const changes = openChanges(root, () => {});
  let count = 0;
  const write = (file: string, text = String(count++), isOwn = false) => {
    const isNew = !fs.existsSync(path.join(root, file));
    fs.writeFileSync(path.join(root, file), text);
    if (isOwn) changes.accept(file);
    changes.add(file, isNew);
  };
  /** The batch that follows a run, which is empty if the watcher goes idle. */
  const run = async (during: () => void) => {
    changes.beginRun();
    during();
    changes.endRun();
    const controller = new AbortController();
    const batch = changes.next(controller.signal, () => controller.abort());
    await vi.runAllTimersAsync();
    return batch;
  };
  return { write, run };
}

test('changes during a run make one batch after it', async () => {
  const { write, run } = setUp();

  expect(await run(() => ['b.ts', 'a.ts', 'b.ts'].forEach((file) => write(file)))).toEqual(['a.ts', 'b.ts']);
});

test("pw-heal's own write starts nothing, and the user's edit on top of it does", async () => {
  const { write, run } = setUp();

  expect(await run(() => write('a.ts', 'repaired', true))).toEqual([]);
  expect(await run(() => [write('a.ts', 'again', true), write('a.ts', 'edited')])).toEqual(['a.ts']);
});

test('a file that every run writes starts one more run, and no third', async () => {
  const { write, run } = setUp();

  expect(await run(() => write('state.json'))).toEqual(['state.json']);
  expect(await run(() => write('state.json'))).toEqual([]);
});

test('nor do files with a new name in every run make a loop', async () => {
  const { write, run } = setUp();

  expect(await run(() => write('shot-1.png'))).toEqual(['shot-1.png']);
  expect(await run(() => write('shot-2.png'))).toEqual([]);
});

test('a file that the user is editing still counts when it is saved during run after run', async () => {
  const { write, run } = setUp();
  write('app.ts');

  for (let round = 0; round < 5; round++) expect(await run(() => write('app.ts'))).toEqual(['app.ts']);
});
