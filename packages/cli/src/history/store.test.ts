import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { plain, repair, resultOf } from '../output/findings.fixture';
import { temporaryRoot } from '../output/folder.fixture';
import { MAX_SCREENSHOT_BYTES, readScreenshot } from './screenshots';
import { MAX_RUNS, readHistory, recordRun } from './store';

const read = (root: string) => readHistory(root, (notice) => expect.fail(notice));
const screenshot = { file: 'shot.jpg', width: 800, height: 600, box: null };

function photograph(root: string, fill: number, size = 10) {
  const image = Buffer.concat([Buffer.from([0xff, 0xd8, 0xff]), Buffer.alloc(size, fill)]);
  fs.writeFileSync(path.join(root, 'shot.jpg'), image);
  return image;
}

test('runs come back in order, without a dry run that repeats the one before', () => {
  const root = temporaryRoot();
  const result = resultOf([repair(), plain()]);
  for (const mode of ['dry-run', 'dry-run', 'ci', 'ci', 'apply'] as const) recordRun(root, result, mode);
  expect(read(root).map(({ mode }) => mode)).toEqual(['dry-run', 'ci', 'ci', 'apply']);
  expect(read(root)[0]).toMatchObject({ findings: result.findings, summary: result.summary });
});

test('only the newest runs are kept', () => {
  const root = temporaryRoot();
  for (let line = 1; line <= MAX_RUNS + 2; line++) recordRun(root, resultOf([repair({ line })]), 'ci');
  expect(read(root).map(({ findings }) => findings[0]?.line)).toEqual(
    Array.from({ length: MAX_RUNS }, (_, i) => i + 3),
  );
});

test('a screenshot outlives its run, and is stored once', () => {
  const root = temporaryRoot();
  const image = photograph(root, 1);
  recordRun(root, resultOf([repair({ screenshot }), plain({ screenshot })]), 'ci');
  recordRun(root, resultOf([repair({ screenshot })]), 'ci');
  fs.rmSync(path.join(root, 'shot.jpg'));
  recordRun(root, resultOf([repair({ screenshot })]), 'ci');
  const [first, , last] = read(root);
  expect(readScreenshot(root, first!.findings[0]!.screenshot!.file)).toEqual(image);
  expect(fs.readdirSync(path.join(root, '.pw-heal/history/screenshots'))).toHaveLength(1);
  expect(last?.findings[0]?.screenshot).toBeNull();
});

test('the oldest screenshots go when they take too much room', () => {
  const root = temporaryRoot();
  const files = [1, 2, 3].map((fill) => {
    photograph(root, fill, MAX_SCREENSHOT_BYTES * 0.4);
    recordRun(root, resultOf([repair({ screenshot })]), 'ci');
    const { file } = read(root).at(-1)!.findings[0]!.screenshot!;
    fs.utimesSync(path.join(root, file), fill, fill);
    return file;
  });
  expect(files.map((file) => fs.existsSync(path.join(root, file)))).toEqual([false, true, true]);
});

test('a run cannot name an image outside the history', () => {
  const root = temporaryRoot();
  photograph(root, 1);
  expect(readScreenshot(root, 'shot.jpg')).toBeUndefined();
  expect(readScreenshot(root, '../../../shot.jpg')).toBeUndefined();
});

test('corrupt and newer files are named and skipped', () => {
  const root = temporaryRoot();
  recordRun(root, resultOf([repair()]), 'ci');
  ['cut short', zlib.gzipSync('{"version":1,"findings":[7]}'), zlib.gzipSync('{"version":2}')].forEach((content, i) =>
    fs.writeFileSync(path.join(root, `.pw-heal/history/runs/0000000${i + 2}-00000000.json.gz`), content),
  );
  recordRun(root, resultOf([plain()]), 'dry-run');
  const notices: string[] = [];
  expect(readHistory(root, (notice) => notices.push(notice))).toHaveLength(2);
  expect(notices).toEqual(
    [/00000002.*corrupt/, /00000003.*corrupt/, /00000004.*newer/].map((each) => expect.stringMatching(each)),
  );
});
