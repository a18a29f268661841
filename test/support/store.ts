import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import type { TestRecord } from '../../packages/reporter/src/store/run';
import type { Project } from './project';

/** The text of every file under a folder of the project, unzipped, by its path in that folder. */
export function storedFiles(project: Project, folder = '.pw-heal'): Record<string, string> {
  if (!project.exists(folder)) return {};
  const names = fs.readdirSync(project.path(folder), { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    names.flatMap((name) => {
      const file = project.path(path.join(folder, name));
      if (!fs.statSync(file).isFile()) return [];
      const bytes = fs.readFileSync(file);
      return [[name, (name.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString()]];
    }),
  );
}

/** The latest record of each test, by its title. */
export function storedTests(project: Project): Record<string, TestRecord> {
  const records = Object.values(storedFiles(project, '.pw-heal/run/tests')).map((text) => JSON.parse(text));
  return Object.fromEntries(records.map((record) => [record.test.titles.at(-1), record]));
}

export function storedBaselines(project: Project): { project: string; locator: string; variants: any[] }[] {
  return Object.entries(storedFiles(project, '.pw-heal/baselines'))
    .filter(([name]) => name.endsWith('.json'))
    .map(([, text]) => JSON.parse(text));
}
