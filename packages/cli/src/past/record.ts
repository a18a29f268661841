// Runs tests on an earlier revision or an older deployment, and keeps the baselines of those that pass there.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { KnownError } from '@pw-heal/reporter/error';
import type { Notify } from '@pw-heal/reporter/store/files';
import type { TestRecord } from '@pw-heal/reporter/store/run';
import type { CommonOptions } from '../types';
import { attempt } from '../attempt';
import { git, topOf } from '../git';
import type { Project } from '../project';
import { runPlaywright } from '../run/playwright';
import type { Base } from './base';
import { prepareOldProject, type OldProject } from './old-project';
import type { Redirection, Refusal } from './redirect';
import { withScratch } from './scratch';

export type Past = Base | { url: string; name: string };

/** A screenshot that differs says nothing about the locators. */
const FLAGS = ['--repeat-each=1', '--ignore-snapshots'];
const CURES: Record<string, string> = {
  SUITE_ERROR: 'If the app has to be built first, name the command in the setting base.buildCommand.',
  APP_DOWN: 'Check the address, and that the app is up.',
};

export function deploymentAt(url: string): Past {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed && /^https?:$/.test(parsed.protocol))
    return { url, name: parsed.origin + parsed.pathname.replace(/\/$/, '') };
  throw new KnownError(
    'USAGE',
    'The base URL is not a web address.',
    'Give it in full, such as https://staging.example.com.',
  );
}

/** Resolves to each test's last attempt. Call it under the project's lock. It throws `BASE_FAILED` when none could run. */
export async function recordPast(
  project: Project,
  past: Past,
  args: string[],
  options: CommonOptions,
  notify: Notify,
): Promise<TestRecord[]> {
  const { signal, onProgress } = options;
  return withScratch(project.root, async (scratch) => {
    const refusalFile = path.join(scratch, 'refusal.json');
    try {
      const old = 'url' in past ? { project, env: {} } : await oldProjectAt(project, past, scratch, options);
      const { root, configFile } = old.project;
      const message = `Running the tests on ${past.name}`;
      onProgress?.({ phase: 'run', message });
      return await runPlaywright(old.project, {
        purpose: 'past',
        past: { root, store: project.root },
        config: writeConfig(configFile, { root, scratch, refusalFile, url: 'url' in past ? past.url : undefined }),
        env: old.env,
        args: [...FLAGS, ...args],
        signal,
        notify,
        onProgress: (done, total) => onProgress?.({ phase: 'run', message, done, total }),
      });
    } catch (error) {
      if (!(error instanceof KnownError) || error.code === 'INTERRUPTED') throw error;
      const refusal = attempt(() => JSON.parse(fs.readFileSync(refusalFile, 'utf8')) as Refusal);
      const { message, cure } = refusal ? refusalError(refusal) : error;
      const own =
        !refusal && /No tests found|browser could not/.test(message) ? undefined : CURES[refusal ? '' : error.code];
      throw new KnownError('BASE_FAILED', `Nothing was recorded from ${past.name}. ${message}`, own ?? cure);
    }
  });
}

async function oldProjectAt(
  project: Project,
  base: Base,
  scratch: string,
  options: CommonOptions,
): Promise<OldProject> {
  const top = topOf(project.root) ?? project.root;
  // Spares a checkout and an install that could lead nowhere.
  if (git(top, 'grep', '--quiet', 'webServer', base.commit, '--', '*.*[jt]s', '*.json') === undefined)
    throw refusalError({ kind: 'no-server' });
  return prepareOldProject(project, top, base, scratch, options);
}

function refusalError(refusal: Refusal): KnownError {
  const [message, cure] =
    refusal.kind === 'taken'
      ? [
          `Something already answers at ${refusal.address}, and would pass for the old app.`,
          'Stop that server, or use --base-url.',
        ]
      : refusal.kind === 'no-server'
        ? [
            'Its Playwright config has no webServer to start it with.',
            'Use --base-url with a deployment of the old app.',
          ]
        : [
            'The Playwright config has no baseURL to replace.',
            "Set use.baseURL, and give the tests' addresses relative to it.",
          ];
  return new KnownError('BASE_FAILED', message, cure);
}

/** It is a module of the same kind as the user's config, by which Playwright chooses how to load the tests. */
function writeConfig(configFile: string, how: Redirection): string {
  const isEsm = isModule(configFile);
  // On Node.js 24, older versions of Playwright hang on an .mjs file, though they load a config in TypeScript.
  const extension = !isEsm ? 'cjs' : configFile.endsWith('ts') ? 'mts' : 'mjs';
  const file = path.join(how.scratch, `playwright.config.${extension}`);
  const load = (name: string, from: string): string =>
    isEsm
      ? `import ${name} from ${JSON.stringify(pathToFileURL(from).href)};`
      : `const ${name} = require(${JSON.stringify(from)});`;
  const lines = [
    load('own', path.join(__dirname, 'redirect.cjs')),
    load('given', configFile),
    `${isEsm ? 'export default' : 'module.exports ='} own.redirect(given.default ?? given, ${JSON.stringify(how)});`,
  ];
  fs.writeFileSync(file, `${lines.join('\n')}\n`);
  return file;
}

function isModule(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const manifest = attempt(
      () => JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as { type?: string },
    );
    if (manifest || folder === path.dirname(folder)) return manifest?.type === 'module';
  }
}
