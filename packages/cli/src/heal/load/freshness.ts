// What has happened since the stored run: a run that the reporter did not see, or a change to the source.
import fs from 'node:fs';
import path from 'node:path';
import { relativePath, statePath } from '@pw-heal/reporter/store/files';
import { remember } from '@pw-heal/strategies/cache';
import { globSync } from 'tinyglobby';
import { attempt } from '../../attempt';
import { readSource } from '../../source/imports';
import { createIgnorer, projectFolder } from '../../files/scope';
import type { Project } from '../../project';
import { importGraph, SPEC_NAME } from '../../run/affected';
import type { Stored } from './stored';

const PLAYWRIGHT_NOTE = '.last-run.json';
/** Playwright writes its note just after the reporter's last word, and no whole run is as quick as this. */
const NOTE_DELAY_MS = 300;
/** The first release did not record the end of a run, so the time of its file stands in. */
const OLD_STORE_DELAY_MS = 2000;
/** Code, markup and styles. Data files count when a test imports them: anywhere else they may be some tool's output. */
const SOURCE =
  /\.([cm]?[jt]sx?|vue|svelte|astro|html?|s?css|less|feature|erb|hbs|ejs|pug|twig|cshtml|razor|php|py|rb|go|java|cs)$/;

export interface Changes {
  /** By test key, the changed files that the test depends on, for the selected tests that have any. */
  byTest: Map<string, string[]>;
  /** Spec files that are newer than the run, and hold no test that it knew of. */
  newSpecs: string[];
}

/** The note that Playwright left of a later run. A `--reporter` flag replaces our reporter, but not that note. */
export function findLaterRun(project: Project, stored: Stored): string | undefined {
  const { root, cwd } = project;
  const given = process.env.PLAYWRIGHT_LAST_RUN_OUTPUT_FILE;
  const folders = [...(stored.run.outputDirs ?? []), path.resolve(cwd, 'test-results')];
  // `--output` may have put it anywhere. A folder with a config of its own is another suite's.
  const nearby = globSync([`*/${PLAYWRIGHT_NOTE}`, `*/*/${PLAYWRIGHT_NOTE}`], {
    cwd: root,
    dot: true,
    ignore: ['node_modules/**', '.git/**'],
  }).filter((file) => {
    const above = path.dirname(path.dirname(file));
    return (
      above === '.' || !fs.readdirSync(path.join(root, above)).some((name) => /^playwright.*\.config\./.test(name))
    );
  });
  const notes = [
    ...(given ? [path.resolve(cwd, given)] : []),
    ...folders.map((folder) => path.resolve(root, folder, PLAYWRIGHT_NOTE)),
    ...nearby.map((file) => path.join(root, file)),
  ];
  const end = endOf(root, stored) + NOTE_DELAY_MS;
  const later = notes.filter((file) => modified(file) > end);
  if (!later.length || !isCopied(project, stored)) return later[0] && relativePath(root, later[0]);
  // The times say nothing, but a red run cannot be the green one that is stored.
  const isGreen = !Object.values(stored.run.outcomes).includes('failed');
  const red = later.find((file) => /"status":\s*"failed"/.test(fs.readFileSync(file, 'utf8')));
  return isGreen && red ? relativePath(root, red) : undefined;
}

/** A file that a record has a hash of is judged by that. Any other is judged by its time. */
export function findChanges(project: Project, stored: Stored): Changes {
  const { root, configFile } = project;
  const { run, records, selected, changedFiles } = stored;
  const end = endOf(root, stored);
  const trustsTimes = !isCopied(project, stored);
  const times = new Map<string, number>();
  const timeOf = (file: string): number =>
    trustsTimes ? remember(times, file, () => modified(path.resolve(root, file))) : 0;

  const importsOf = importGraph(root);
  const specs = new Set([...records.values(), ...(run.unrun ?? [])].map(({ test }) => test.file));
  const imports = new Map([...specs].map((spec) => [spec, [...importsOf(spec)]]));
  const byConfig = [...importsOf(relativePath(root, configFile))];
  const testCode = new Set(
    [...imports.values(), ...[...records.values()].map(({ sources }) => Object.keys(sources))].flat(),
  );
  const others = trustsTimes ? sourcesNewerThan(project, end).filter((file) => !testCode.has(file)) : [];
  const named = others.filter((file) => SPEC_NAME.test(file));
  // A unit test is named like a spec too.
  const usesPlaywright = (file: string): boolean =>
    /playwright/.test(attempt(() => readSource(path.resolve(root, file))) ?? '');
  const newSpecs = named.filter((spec) => [...importsOf(spec)].some(usesPlaywright));
  const ofNewSpecs = new Set([...named, ...newSpecs.flatMap((spec) => [...importsOf(spec)])]);
  // The app's own files, and the config's, may matter to any test.
  const common = [...byConfig, ...others.filter((file) => !ofNewSpecs.has(file))];

  const byTest = new Map<string, string[]>();
  for (const [key, record] of records) {
    if (!selected.has(key)) continue;
    const ranAt = Math.max(end, Date.parse(run.refreshedAt?.[key] ?? '') || 0);
    const unhashed = [...(imports.get(record.test.file) ?? []), ...common].filter((file) => !(file in record.sources));
    const changed = [...changedFiles(record), ...unhashed.filter((file) => timeOf(file) > ranAt)];
    if (changed.length) byTest.set(key, changed);
  }
  return { byTest, newSpecs: run.isUnfiltered ? newSpecs : [] };
}

/** A checkout that is newer than the run, as in a later job of a pipeline, has new times on unchanged files. */
function isCopied({ root, configFile }: Project, stored: Stored): boolean {
  const end = endOf(root, stored);
  const unchanged = [...stored.records.values()].flatMap((record) =>
    stored.changedFiles(record).includes(record.test.file) ? [] : path.resolve(root, record.test.file),
  );
  return unchanged.length > 0 && [configFile, ...new Set(unchanged)].every((file) => modified(file) > end);
}

function endOf(root: string, { run }: Stored): number {
  // A file's time has fractions of a millisecond, and the run's has none.
  return run.endedAt
    ? Date.parse(run.endedAt) + 1
    : modified(statePath(root, 'run/last-run.json')) + OLD_STORE_DELAY_MS;
}

function sourcesNewerThan(project: Project, time: number): string[] {
  const { ignores } = createIgnorer(project, undefined);
  const walk = (folder: string): string[] =>
    (attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return entry.name.startsWith('.') || ignores(file, true) ? [] : walk(file);
      return SOURCE.test(entry.name) && modified(file) > time && !ignores(file, false) ? file : [];
    });
  return walk(projectFolder(project)).map((file) => relativePath(project.root, file));
}

/** 0 for a file that is missing, or dated in the future: no run could ever catch up with that. */
function modified(file: string): number {
  const time = attempt(() => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs) ?? 0;
  return time > Date.now() + NOTE_DELAY_MS ? 0 : time;
}
