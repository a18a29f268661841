import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { plain, repair, resultOf } from './findings.fixture';
import { temporaryRoot } from './folder.fixture';
import { writeUnrepairedIndex } from './index-file';

test('the index holds what was not repaired, and what was tried', () => {
  const root = temporaryRoot();
  writeUnrepairedIndex(root, resultOf([repair({ file: 'fine.ts' }), plain(), repair({ status: 'reverted' })]));
  const index = fs.readFileSync(path.join(root, '.pw-heal/unrepaired.md'), 'utf8');
  expect(index).toMatch(/^<!-- pw-heal format 1 -->\n\n# 2 failures/);
  for (const fact of ['element_gone', 'exports orders', 'was there before too', 'failed verification', 'Check whether'])
    expect(index).toContain(fact);
  expect(index).not.toContain('fine.ts');
});

test('the index goes when nothing is left', () => {
  const root = temporaryRoot();
  writeUnrepairedIndex(root, resultOf([]));
  writeUnrepairedIndex(root, resultOf([plain()]));
  writeUnrepairedIndex(root, resultOf([repair({ status: 'applied' }), plain({ status: 'ignored' })]));
  expect(fs.readdirSync(path.join(root, '.pw-heal'))).toEqual(['.gitignore']);
});
