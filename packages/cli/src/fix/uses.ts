// The uses of fragile locators in passing tests, as findings whose elements are taken from the baselines.
import type { Use } from '@pw-heal/reporter/capture/capture';
import { locateBaseline } from '@pw-heal/reporter/store/baselines';
import type { TestRecord } from '@pw-heal/reporter/store/run';
import { remember } from '@pw-heal/strategies/cache';
import { checksAbsence, isQuery } from '@pw-heal/strategies/call';
import { allLinks, type Link, type Site } from '@pw-heal/strategies/locator/link';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { elementsAt, readPage } from '@pw-heal/strategies/snapshot/page';
import type { FoundLocator } from '../check/find';
import { allowInterrupt, type Context } from '../heal/context';
import { locate } from '../heal/diagnose/diagnose';
import { describeElements, type StoredCandidate } from '../heal/diagnose/stored';
import type { Judged } from '../heal/diagnose/verdict';
import { sturdierLocators } from '../heal/plan/kinds/sturdier';
import { move, type Move, type State } from '../heal/state';

export async function findFragileUses(context: Context, state: State, fragile: FoundLocator[]): Promise<State> {
  const { records, outdated } = state;
  const steps = new Map<string, Judged | undefined>();
  const moves: Move[] = [];
  for (const [done, [key, record]] of [...records].entries()) {
    context.options.onProgress?.({
      phase: 'diagnose',
      message: 'Looking for sturdier locators',
      done,
      total: records.size,
    });
    for (const use of outdated.has(key) ? [] : record.uses) {
      if (!use.passed || isQuery(use.call) || checksAbsence(use.call)) continue;
      const links = allLinks(use.locator);
      const own = fragile.filter((found) => links.some((link) => isWrittenAt(link, found)));
      const step = JSON.stringify([record.test.project, use.locator, use.call, use.route, use.occurrence]);
      const judged = own.length > 0 && remember(steps, step, () => judgeFragile(context, record, use, own));
      if (!judged) continue;
      const { problem, verdict } = judged;
      const facts = { ...locate(context, record.test, use, problem), verdict };
      moves.push([facts.key, { kind: 'diagnosed', facts, target: facts.isIgnored ? undefined : verdict.best }]);
    }
    await allowInterrupt(context);
  }
  return move(state, moves);
}

function judgeFragile(
  context: Context,
  { test, testIdAttribute }: TestRecord,
  use: Use,
  own: FoundLocator[],
): Judged | undefined {
  const { locator, call } = use;
  const baseline = locateBaseline(context.project.root, test, use, context.notify);
  const snapshot = baseline && context.pages.load(baseline.page);
  const elements = snapshot ? elementsAt(readPage(snapshot), baseline.matched) : [];
  const [first] = elements;
  if (!baseline || !first) return undefined;
  // A baseline does not say which frame its locator started from.
  const root = resolveLocator(locator, first.page.document, testIdAttribute)[0] === first ? 0 : first.document?.node;
  const problem = { locator, call, ...baseline, root, baseline, testIdAttribute };

  const keeps = locator.filter((link) => !allLinks([link]).some((one) => own.some((at) => isWrittenAt(one, at))));
  const sturdier = sturdierLocators(context, problem, keeps);
  const element = describeElements(elements);
  const best: StoredCandidate = {
    targets: baseline.matched,
    element,
    confidence: 1,
    strategy: 'structural_match',
    reasons: [...own.flatMap(({ rules }) => rules.slice(0, 1).map(({ why }) => why)), `both find ${element}`],
  };
  const reasons = sturdier.some(({ objection }) => !objection)
    ? []
    : [sturdier[0]?.objection ?? `nothing clearly sturdier finds ${element} alone`];
  return { problem, verdict: { diagnosis: 'fragile', best, reasons, keeps, candidates: [], hasBaseline: true } };
}

export function placeOf({ file, line, column }: Site): string {
  return `${file}:${line}:${column}`;
}

export function isWrittenAt({ origin = [] }: Link, { locator }: FoundLocator): boolean {
  return locator.some(({ bare, origin: [site] = [] }) =>
    origin.slice(0, bare ? undefined : 1).some((frame) => site && placeOf(frame) === placeOf(site)),
  );
}
