import { createRequire } from 'node:module';
import { KnownError } from '@pw-heal/reporter/error';
import { relativePath, type Notify } from '@pw-heal/reporter/store/files';
import type { Project } from '../project';
import { withLock } from '../edit/lock';
import { replaceFiles } from '../edit/replace';
import { planIgnore, planSettings } from './files';
import { planHook } from './hook';
import { planReporter } from './reporter';
import type { Step } from './step';

export interface InitStep {
  name: 'reporter' | 'settings' | 'ignore' | 'hook';
  status: Step['status'];
  /** Relative to the project root. */
  file: string | null;
  message: string;
  /** What to add by hand, when the status is `manual`. */
  line: string | null;
}

export interface InitResult {
  version: 1;
  steps: InitStep[];
}

export interface InitOptions {
  /** Whether to add the hook; or how to ask, which happens only when there is a hook to add. */
  hook: boolean | ((file: string) => Promise<boolean>);
  notify: Notify;
}

/** Sets the project up. Nothing is written until all of it is worked out, and then all of it or none. */
export async function init({ root, configFile }: Project, { hook, notify }: InitOptions): Promise<InitResult> {
  assertInstalled(configFile);
  const steps: [InitStep['name'], Step][] = [
    ['reporter', planReporter(root, configFile)],
    ['settings', planSettings(root)],
    ['ignore', planIgnore(root)],
    ['hook', await offerHook(root, hook)],
  ];
  const replacements = steps.flatMap(([, step]) => (step.status === 'changed' ? step.replacements : []));
  if (replacements.length > 0) await withLock(root, notify, () => Promise.resolve(replaceFiles(root, replacements)));
  return {
    version: 1,
    steps: steps.map(([name, step]) => ({
      name,
      status: step.status,
      file: step.file && relativePath(root, step.file),
      message: step.message,
      line: step.status === 'manual' ? step.line : null,
    })),
  };
}

async function offerHook(root: string, hook: InitOptions['hook']): Promise<Step> {
  const step = planHook(root);
  if (step.status === 'unchanged' || step.status === 'skipped' || hook === true) return step;
  if (hook && (step.status !== 'changed' || (await hook(relativePath(root, step.file))))) return step;
  return { status: 'skipped', file: null, message: 'No gitleaks hook was added. "pw-heal init --yes" adds one.' };
}

// pw-heal can run without being in the project, and a reporter that Playwright cannot find stops every test.
function assertInstalled(configFile: string): void {
  try {
    createRequire(configFile).resolve('pw-heal/package.json');
  } catch {
    throw new KnownError(
      'NOT_INSTALLED',
      'pw-heal is not installed in this project, so Playwright could not load its reporter.',
      'Install it as a development dependency, as its README shows, and run this command again.',
    );
  }
}
