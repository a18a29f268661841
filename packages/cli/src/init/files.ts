import fs from 'node:fs';
import path from 'node:path';
import { decodeText, editBytes } from '@pw-heal/reporter/files/text';
import { SETTINGS_FILE } from '@pw-heal/reporter/settings/file';
import { relativePath, STATE_FOLDER } from '@pw-heal/reporter/store/files';
import { folderHolding } from '../files/folders';
import { readIfPresent, realFile } from '../edit/replace';
import type { Step } from './step';
import { insertion, lineEndOf } from './style';

const SCHEMA = 'node_modules/pw-heal/schema.json';

/** The file names no setting, so that the project follows the defaults; its schema lets an editor list them. */
export function planSettings(root: string): Step {
  const file = path.join(root, SETTINGS_FILE);
  if (fs.existsSync(file)) return { status: 'unchanged', file, message: 'is there already' };
  const bytes = Buffer.from(`${JSON.stringify({ $schema: schemaPath(root), version: 1 }, null, 2)}\n`);
  const replacements = [{ file: realFile(root, file), bytes, current: undefined }];
  return { status: 'changed', file, message: 'created', replacements };
}

/** The state folder ignores itself in git, but formatters and linters read only the project's own .gitignore. */
export function planIgnore(root: string): Step {
  const file = path.join(root, '.gitignore');
  const current = readIfPresent(file);
  const { text } = decodeText(current ?? Buffer.alloc(0));
  const isListed = text.split('\n').some((line) => line.trim().replace(/^(\*\*)?\/|\/\**$/g, '') === STATE_FOLDER);
  if (isListed) return { status: 'unchanged', file, message: `already ignores ${STATE_FOLDER}/` };
  const lineEnd = lineEndOf(text);
  const line = `${text === '' || text.endsWith('\n') ? '' : lineEnd}${STATE_FOLDER}/${lineEnd}`;
  const bytes = editBytes(current ?? Buffer.alloc(0), [insertion(text.length, line)]);
  const replacements = [{ file: realFile(root, file), bytes, current }];
  return { status: 'changed', file, message: `added ${STATE_FOLDER}/`, replacements };
}

// Not by require.resolve, whose answer under pnpm has the version in it. Plug'n'Play has no such file to name.
function schemaPath(root: string): string | undefined {
  const folder = folderHolding(root, SCHEMA);
  if (!folder) return undefined;
  return folder === root ? `./${SCHEMA}` : relativePath(root, path.join(folder, SCHEMA));
}
