import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { decodeText, editBytes } from '@pw-heal/reporter/files/text';
import { createPatch } from './patch';

const FILES = {
  'plain.ts': Buffer.from(`old\n${'line\n'.repeat(20)}old\n`),
  'crlf.ts': Buffer.from('a\r\n\told\r\nb\r\n'),
  'mixed.ts': Buffer.from('a\rb\r\nold\n\n\f\n'),
  'bom.ts': Buffer.from('\ufeffold é\n'),
  'latin1.ts': Buffer.from('// caf\xe9 \x85\nold\n', 'latin1'),
  'utf16.ts': Buffer.from('\ufeffa\r\nold\r\n', 'utf16le'),
  'no-final-newline.ts': Buffer.from('a\nold'),
  'no-final-newline-below.ts': Buffer.from('old\r\nb'),
  'my pages/café "x".ts': Buffer.from('old\n'),
};
const editsOf = (file) =>
  [...decodeText(FILES[file]).text.matchAll(/old/g)].map(({ index }) => ({
    file,
    start: index,
    end: index + 3,
    text: 'né\nw',
  }));

let top;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
const git = (cwd, args, input) => execFileSync('git', args, { cwd: path.join(top, cwd), input, env, stdio: 'pipe' });

beforeEach(() => void (top = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-patch-'))));
afterEach(() => fs.rmSync(top, { recursive: true }));

it.each([
  ['at the top level', '.', '.', true],
  ['from the top level, for a project in a subfolder', 'apps/e2e é', '.', true],
  ['from that subfolder', 'apps/e2e é', 'apps/e2e é', true],
  ['outside any repository', 'e2e', 'e2e', false],
])('git applies the patch %s, byte for byte', (_name, folder, cwd, isRepository) => {
  const root = path.join(top, folder);
  fs.mkdirSync(path.join(root, 'my pages'), { recursive: true });
  for (const [file, bytes] of Object.entries(FILES)) fs.writeFileSync(path.join(root, file), bytes);
  if (isRepository) git('.', ['init']);
  git(cwd, ['-c', 'core.autocrlf=false', 'apply'], createPatch(root, Object.keys(FILES).flatMap(editsOf)));
  for (const [file, bytes] of Object.entries(FILES))
    expect(fs.readFileSync(path.join(root, file)), file).toEqual(editBytes(bytes, editsOf(file)));
});

it.each([
  ['core.autocrlf', 'yes', '', 'a\n\tnew\nb\n'],
  ['eol=crlf', 'false', '*.ts text eol=crlf', 'a\n\tnew\nb\n'],
  ['text=auto', 'false', '* text=auto eol=crlf', 'a\n\tnew\nb\n'],
  ['-text', 'true', '* -text', 'a\r\n\tnew\r\nb\r\n'],
  ['no conversion', 'false', '', 'a\r\n\tnew\r\nb\r\n'],
])('git applies it to a CRLF file and to the index, with %s', (_name, autocrlf, attributes, stored) => {
  const file = path.join(top, 'crlf.ts');
  git('.', ['init']);
  git('.', ['config', 'core.autocrlf', autocrlf]);
  fs.writeFileSync(path.join(top, '.gitattributes'), attributes);
  fs.writeFileSync(file, FILES['crlf.ts']);
  git('.', ['add', '.']);
  const patch = createPatch(top, [{ ...editsOf('crlf.ts')[0], text: 'new' }]);
  for (const flags of [[], ['--index']]) {
    git('.', ['checkout', '.']);
    git('.', ['apply', ...flags], patch);
    expect(fs.readFileSync(file, 'utf8')).toBe('a\r\n\tnew\r\nb\r\n');
  }
  expect(git('.', ['show', ':crlf.ts']).toString()).toBe(stored);
});

it('is empty without edits', () => {
  expect(createPatch(top, [])).toHaveLength(0);
});
