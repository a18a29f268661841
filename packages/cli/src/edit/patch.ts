import fs from 'node:fs';
import { structuredPatch } from 'diff';
import { editBytes } from '@pw-heal/reporter/files/text';
import { relativePath } from '@pw-heal/reporter/store/files';
import { repositoryTop } from '../files/folders';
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
      return diffFile(relativePath(top, file), original, editBytes(original, fileEdits));
    });
  const preamble = notes.map((note) => `# ${printable(note.replace(/\s+/g, ' '))}\n`).join('');
  return Buffer.concat([Buffer.from(preamble), Buffer.from(sections.join(''), 'latin1')]);
}

// Git compares bytes. Latin-1 carries each through the diff as one character, whatever the real encoding.
function diffFile(name: string, before: Buffer, after: Buffer): string {
  const { hunks } = structuredPatch('', '', before.toString('latin1'), after.toString('latin1'), '', '', {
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
