import fs from 'node:fs';
import path from 'node:path';
import { structuredPatch } from 'diff';
import { editBytes } from '@pw-heal/reporter/files/text';
import { relativePath } from '@pw-heal/reporter/store/files';
import { repositoryTop } from '../files/folders';
import { git } from '../git';
import { printable } from '../output/printable';
import type { Edit } from '../source/types';
import { groupByRealFile } from './targets';

/**
 * A patch for `git apply`, against the files as they are on disk: make it before they are written. Its paths start at
 * the repository's top level, as in `git diff`, so git takes it there and in the project's folder alike. Git skips the `notes`
 * above the first file.
 */
export function createPatch(root: string, edits: Edit[], notes: string[] = []): Buffer {
  const top = repositoryTop(fs.realpathSync(root));
  const sections = [...groupByRealFile(root, edits)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, fileEdits]) => {
      const original = fs.readFileSync(file);
      const name = relativePath(top, file);
      // Git compares bytes. Latin-1 carries each through the diff as one character, whatever the real encoding.
      const [before, after] = [original.toString('latin1'), editBytes(original, fileEdits).toString('latin1')];
      return before.includes('\r\n') && isStoredWithLf(top, name)
        ? diffFile(name, before.replaceAll('\r\n', '\n'), after.replaceAll('\r\n', '\n'))
        : diffFile(name, before, after);
    });
  const preamble = notes.map((note) => `# ${printable(note.replace(/\s+/g, ' '))}\n`).join('');
  return Buffer.concat([Buffer.from(preamble), Buffer.from(sections.join(''), 'latin1')]);
}

/** Git converts the file's line ends. A patch of the stored form then fits the index, and a checkout of either kind. */
function isStoredWithLf(top: string, name: string): boolean {
  if (!fs.existsSync(path.join(top, '.git'))) return false;
  const entry = git(top, '--literal-pathspecs', 'ls-files', '--eol', '--', name) ?? '';
  const [, attribute] = /^i\/lf\s+w\/\S+\s+attr\/(\S*)/.exec(entry) ?? [];
  if (attribute !== '') return attribute !== undefined && attribute !== '-text';
  return /^(true|input)$/i.test(git(top, 'config', '--type=bool-or-str', 'core.autocrlf')?.trim() ?? '');
}

function diffFile(name: string, before: string, after: string): string {
  const { hunks } = structuredPatch('', '', before, after, '', '', {
    context: 3,
  });
  if (hunks.length === 0) return '';
  const [from, to] = [quote(`a/${name}`), quote(`b/${name}`)];
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  return [`diff --git ${from} ${to}`, `--- ${from}`, `+++ ${to}`, ...body, ''].join('\n');
}

/** Git's quoting of paths: that of C, with bytes in octal. */
function quote(name: string): string {
  if (/^[\w./@+-]+$/.test(name)) return name;
  const escaped = Buffer.from(name)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return `"${escaped}"`;
}
