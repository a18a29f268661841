import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryRoot } from '../output/folder.fixture';
import { createResolver } from './imports';

const aliases = (target: string) => JSON.stringify({ compilerOptions: { paths: { '@/*': [target] } } });

test.each<[string, string, Record<string, string>, string | undefined]>([
  ['the TypeScript file behind a .js import', './ids.js', { 'e2e/ids.js': '', 'e2e/ids.ts': '' }, 'e2e/ids.ts'],
  ['a script behind its declarations', './ids', { 'e2e/ids.js': '', 'e2e/ids.d.ts': '' }, 'e2e/ids.js'],
  ["a folder's index, and not the file beside it", '.', { 'e2e.ts': '', 'e2e/index.ts': '' }, 'e2e/index.ts'],
  [
    'an alias of a referenced config',
    '@/ids',
    {
      'tsconfig.json': '{ "references": [{ "path": "./app.json" }] }',
      'app.json': aliases('./src/*'),
      'src/ids.ts': '',
    },
    'src/ids.ts',
  ],
  [
    'an alias of the nearest config',
    '@/ids',
    { 'tsconfig.json': aliases('./*'), 'e2e/jsconfig.json': aliases('./*'), 'ids.js': '', 'e2e/ids.js': '' },
    'e2e/ids.js',
  ],
  ['nothing in node_modules', '../node_modules/ids', { 'node_modules/ids.js': '' }, undefined],
  ['nothing by a config that cannot be read', '@/ids', { 'tsconfig.json': '{ "extends": "missing" }' }, undefined],
])('resolves %s', (_, specifier, files, expected) => {
  const root = fs.realpathSync(temporaryRoot());
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }

  expect(createResolver()(specifier, path.join(root, 'e2e/a.spec.ts'))).toBe(expected && path.join(root, expected));
});
