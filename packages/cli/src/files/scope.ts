// Which files are the project's source: those whose changes `watch` and `heal` act on.
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '@pw-heal/reporter/store/files';
import { readTestRecord, recordedTestKeys } from '@pw-heal/reporter/store/run';
import { attempt } from '../attempt';
import { isWithin } from './folders';
import { openGitignores } from './gitignore';
import type { Project } from '../project';

const GENERATED =
  /^(node_modules|\.git|\.pw-heal|test-results|playwright-report|blob-report|\.playwright-artifacts-\d+|\.idea|\.DS_Store)$/;
// Logs, and what editors and atomic writes leave for a moment. Vim tries a folder with a file named 4913.
const SCRATCH = /\.(log|tmp|sw[a-p]|swx)$|~$|^\.?#|^4913$|___jb_\w+___$/;
// Only Playwright can run the config. A computed path is caught later, as something that the tests write.
const OUTPUT_SETTING = /\boutput(?:Dir|Folder|File)["']?\s*:\s*(["'`])([^"'`$\n]+)\1/g;
const OUTPUT_VARIABLE = /^PLAYWRIGHT_\w+_(OUTPUT_(DIR|FILE|NAME)|REPORT)$/;

type Place = Pick<Project, 'root' | 'configFile' | 'cwd'>;

/** The config's folder, or the user's when that holds it, as with `--config e2e`. */
export function projectFolder({ root, cwd }: Place): string {
  const here = fs.realpathSync(cwd);
  return isWithin(here, root) ? here : root;
}

/** The project's folder, and those of the specs outside it. */
export function watchedFolders(place: Place): string[] {
  const { root } = place;
  const top = projectFolder(place);
  const folders = recordedTestKeys(root).flatMap((key) => {
    const record = readTestRecord(root, key, () => {});
    return record ? path.dirname(path.resolve(root, record.test.file)) : [];
  });
  return [top, ...new Set(folders.filter((folder) => !isWithin(top, folder)))];
}

export interface Ignorer {
  ignores: (file: string, isFolder: boolean | undefined) => boolean;
  /** Reads the config and the .gitignore files again. */
  reload: () => void;
}

export function createIgnorer(project: Place, patch: string | undefined): Ignorer {
  const { root } = project;
  let isGitIgnored = openGitignores(root);
  let outputs = outputsOf(project, patch);

  return {
    reload() {
      isGitIgnored = openGitignores(root);
      outputs = outputsOf(project, patch);
    },
    ignores(given, isFolder) {
      const file = path.resolve(given);
      // The project itself may lie in an ignored folder.
      if (isWithin(file, root)) return false;
      const parts = relativePath(root, file).split('/');
      if (parts.some((part) => GENERATED.test(part)) || (isFolder === false && SCRATCH.test(path.basename(file))))
        return true;
      return outputs.some((output) => isWithin(output, file)) || isGitIgnored(file, isFolder === true);
    },
  };
}

function outputsOf({ root, configFile, cwd }: Place, patch: string | undefined): string[] {
  const here = fs.realpathSync(cwd);
  const config = attempt(() => fs.readFileSync(configFile, 'utf8')) ?? '';
  const named = [...config.matchAll(OUTPUT_SETTING)].map(([, , place = '']) => path.resolve(root, place));
  const given = Object.entries(process.env).flatMap(([name, value]) => (OUTPUT_VARIABLE.test(name) && value) || []);
  return [...named, ...[...given, ...(patch ? [patch] : [])].map((place) => path.resolve(here, place))].filter(
    (output) => !isWithin(output, root),
  );
}
