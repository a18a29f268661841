// Continue mode's advisor. It runs inside a worker, and decides as `heal` does; only nothing is planned or written.
import type { Advisor } from '@pw-heal/reporter/capture/advice';
import type { Use } from '@pw-heal/reporter/capture/capture';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Context } from './context';
import type { openDiagnosis } from './verdict';

const MOST_LOCATORS = 12;

export function continueAdvisor(root: string): Advisor {
  let opening: Promise<{ context: Context; diagnose: ReturnType<typeof openDiagnosis> }> | undefined;
  // Reading source takes a second to start, so it waits for the first broken locator.
  const open = async (): NonNullable<typeof opening> => {
    const [{ openContext }, { openDiagnosis }, { loadSettings }] = await Promise.all([
      import('./open'),
      import('./verdict'),
      import('@pw-heal/reporter/settings/load'),
    ]);
    const project = { root, cwd: root, configFile: '', settings: loadSettings(root) };
    const context = await openContext(project, { ci: !!process.env.CI, ai: false }, () => {});
    return { context, diagnose: openDiagnosis(context) };
  };
  // These have had their time to turn up in this worker, and need not have it at every use.
  const broken = new Set<string>();
  const keyOf = ({ locator, route }: Use): string =>
    JSON.stringify([printLocator(locator), locator.at(-1)?.origin?.[0], route]);
  return {
    brief: ({ use }) => Promise.resolve(broken.size && broken.has(keyOf(use)) ? { failed: 'unmatched' } : {}),
    hear(outcome) {
      if (outcome.kind === 'swapped' && outcome.passed) broken.add(keyOf(outcome.use));
      else if (outcome.kind === 'turned-up') broken.delete(keyOf(outcome.use));
      return Promise.resolve();
    },
    async advise(question) {
      const { context, diagnose } = await (opening ??= open());
      const { test, failure, snapshot } = question;
      if (context.source.isOptional(failure.use.stack)) return null;
      context.pages.adopt(failure.page ?? '', snapshot);
      const verdict = await diagnose(question);
      const { newSubject } = await import('./subject');
      const aim = verdict && newSubject(context, test, failure, verdict).aim;
      if (!aim) return null;
      const locators = verdict.writings(aim.targets, MOST_LOCATORS).map(({ locator }) => locator);
      return { ticket: 0, targets: aim.targets, locators, wantsScreenshot: false };
    },
  };
}
