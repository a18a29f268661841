// Continue mode. It runs inside a worker, and meets each break as a rehearsal does; only nothing is planned or written.
import type { Use } from '@pw-heal/reporter/capture/capture';
import type { Healer } from '@pw-heal/reporter/capture/healer';
import { testKey } from '@pw-heal/reporter/store/run';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Context } from './context';

export function continueMode(root: string): Healer {
  let opening: Promise<Context> | undefined;
  // Reading source takes a second to start, so it waits for the first broken locator.
  const open = async (): Promise<Context> => {
    const [{ openContext }, { loadSettings }] = await Promise.all([
      import('./context'),
      import('@pw-heal/reporter/settings/load'),
    ]);
    const project = { root, cwd: root, configFile: '', settings: loadSettings(root) };
    return openContext(project, { ci: !!process.env.CI, ai: false });
  };
  // These have had their time to turn up in this worker, and need not have it at every use.
  const broken = new Set<string>();
  const keyOf = ({ locator, route }: Use): string =>
    JSON.stringify([printLocator(locator), locator.at(-1)?.origin?.[0], route]);
  return {
    instruct: ({ use }) => Promise.resolve(broken.size && broken.has(keyOf(use)) ? { failed: 'unmatched' } : {}),
    async propose({ snapshot, ...question }) {
      const context = await (opening ??= open());
      const [{ meetBreak, proposalFor }, { startState }] = await Promise.all([
        import('./rehearse/next-break'),
        import('./state'),
      ]);
      const { test, failure } = question;
      if (context.source.isOptional(failure.use.stack)) return null;
      context.pages.adopt(failure.page ?? '', snapshot);
      const { finding } =
        (await meetBreak(context, startState({ selected: new Set([testKey(test)]) }), question)) ?? {};
      return finding?.state === 'found' ? proposalFor(context, finding, finding.target.targets) : null;
    },
    recognise: () => Promise.resolve(false),
    report(outcome) {
      if (outcome.kind === 'swapped' && outcome.passed) broken.add(keyOf(outcome.use));
      else if (outcome.kind === 'turned-up') broken.delete(keyOf(outcome.use));
      return Promise.resolve();
    },
  };
}
