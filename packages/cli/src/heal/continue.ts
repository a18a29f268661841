// Continue mode's advisor. It runs inside a worker, and decides as `heal` does; only nothing is planned or written.
import type { Advisor } from '@pw-heal/reporter/capture/advice';
import { loadSettings } from '@pw-heal/reporter/settings/load';
import type { Context } from './context';
import { newSubject } from './subject';
import { openDiagnosis } from './verdict';

const MOST_LOCATORS = 12;

export function continueAdvisor(root: string): Advisor {
  let opening: Promise<{ context: Context; diagnose: ReturnType<typeof openDiagnosis> }> | undefined;
  // Reading source takes a second to start, so it waits for the first broken locator.
  const open = async (): NonNullable<typeof opening> => {
    const { openContext } = await import('./open');
    const project = { root, cwd: root, configFile: '', settings: loadSettings(root) };
    const context = await openContext(project, { ci: !!process.env.CI, ai: false }, () => {});
    return { context, diagnose: openDiagnosis(context) };
  };
  return {
    brief: () => Promise.resolve({}),
    hear: () => Promise.resolve(),
    async advise(question) {
      const { context, diagnose } = await (opening ??= open());
      const { test, failure, snapshot } = question;
      if (context.source.isOptional(failure.use.stack)) return null;
      context.pages.adopt(failure.page ?? '', snapshot);
      const verdict = await diagnose(question);
      const aim = verdict && newSubject(context, test, failure, verdict).aim;
      if (!aim) return null;
      const locators = verdict.writings(aim.targets, MOST_LOCATORS).map(({ locator }) => locator);
      return { ticket: 0, targets: aim.targets, locators, wantsScreenshot: false };
    },
  };
}
