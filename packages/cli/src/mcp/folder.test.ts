import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { temporaryRoot } from '../output/folder.fixture';
import { workingFolder } from './folder';

it.each([
  ['.', 'repo/web'],
  ['elsewhere', 'repo/web'],
  ['repo', 'repo'],
  ['repo/web/e2e', 'repo/web/e2e'],
])('a server that starts in %s runs the tests in %s', (started, expected) => {
  const base = fs.realpathSync(temporaryRoot());
  const at = (file) => path.join(base, file);
  fs.mkdirSync(at('repo/web/e2e'), { recursive: true });
  for (const file of ['.git', 'web/package.json', 'web/e2e/playwright.config.ts'])
    fs.writeFileSync(at(`repo/${file}`), '');
  for (const config of ['repo/web/e2e', 'repo/web/e2e/playwright.config.ts'])
    expect(workingFolder(at(config), at(started))).toBe(at(expected));
  for (const config of [undefined, 'e2e', at('missing')]) expect(workingFolder(config, at(started))).toBe(at(started));
});
