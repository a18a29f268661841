import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';

const root = path.resolve(import.meta.dirname, '../../../..');

// Where pw-heal is not installed and there is no terminal to ask in, a plain npx runs whoever's package has the name.
it('no doc, message or recipe runs pw-heal through npx without --no', () => {
  const files = globSync(['*.md', 'docs/**/*.md', 'packages/*/src/**/*.ts', 'scripts/**/*.mjs'], { cwd: root });
  expect(files).toContain('README.md');
  const plain = /\bnpx\W+(?:(?:args|y|yes)\W+)*pw-heal/;
  const text = (file) => fs.readFileSync(path.join(root, file), 'utf8');
  expect(files.filter((file) => !file.endsWith('npx.test.ts') && plain.test(text(file)))).toEqual([]);
});
