import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryRoot } from '../../output/folder.fixture';
import { readRejections, recordRejection } from './rejections';

test('a rejection holds for one repair of one finding', () => {
  const root = temporaryRoot();
  expect(readRejections(root, expect.fail)('a', 'x')).toBe(false);
  recordRejection(root, 'a', 'x');
  const isRejected = readRejections(root, expect.fail);
  expect([isRejected('a', 'x'), isRejected('a', 'y'), isRejected('b', 'x')]).toEqual([true, false, false]);
});

test('a corrupt rejection is named, and the others still hold', () => {
  const root = temporaryRoot();
  recordRejection(root, 'a', 'x');
  fs.writeFileSync(path.join(root, '.pw-heal/rejections/bad.json'), '{');
  const notices: string[] = [];
  expect(readRejections(root, (notice) => notices.push(notice))('a', 'x')).toBe(true);
  expect(notices).toEqual([expect.stringContaining('bad.json')]);
});
