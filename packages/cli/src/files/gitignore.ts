import fs from 'node:fs';
import path from 'node:path';
import { remember } from '@pw-heal/strategies/cache';
import ignore, { type Ignore } from 'ignore';
import { relativePath } from '@pw-heal/reporter/store/files';
import { attempt } from '../attempt';
import { isWithin, repositoryTop } from './folders';

export type IsGitIgnored = (file: string, isFolder: boolean) => boolean;

interface Gitignore {
  folder: string;
  rules: Ignore;
}

/** Reads each .gitignore once. One that ignores `start` itself is passed over, since the user has asked for that folder. */
export function openGitignores(start: string): IsGitIgnored {
  const top = repositoryTop(start);
  const byFolder = new Map<string, Gitignore[]>();

  const ownOf = (folder: string): Gitignore[] => {
    const text = attempt(() => fs.readFileSync(path.join(folder, '.gitignore'), 'utf8'));
    if (!text) return [];
    const rules = ignore({ ignorecase: false }).add(text);
    const coversStart = folder !== start && isWithin(folder, start) && rules.ignores(`${relativePath(folder, start)}/`);
    return coversStart ? [] : [{ folder, rules }];
  };
  const nearestFirst = (folder: string): Gitignore[] =>
    remember(byFolder, folder, () =>
      isWithin(top, folder) ? [...ownOf(folder), ...(folder === top ? [] : nearestFirst(path.dirname(folder)))] : [],
    );

  // As in git, the nearest .gitignore that has an opinion decides.
  return (file, isFolder) => {
    for (const { folder, rules } of nearestFirst(path.dirname(file))) {
      const { ignored, unignored } = rules.test(relativePath(folder, file) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}
