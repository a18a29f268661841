import type { Failure, Screenshot, TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { sha256 } from '@pw-heal/reporter/store/files';
import { testKey } from '@pw-heal/reporter/store/run';
import { needsVisible } from '@pw-heal/strategies/call';
import { meetsExpectation } from '@pw-heal/strategies/find/suits';
import { allLinks, type Locator, type Site } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { isVisible, readPage } from '@pw-heal/strategies/snapshot/page';
import { isDisabled } from '@pw-heal/strategies/snapshot/role';
import type { Box, Diagnosis } from '../api/types';
import type { Context } from './context';
import type { Evidence, Suspect, Verdict } from './verdict';

/** One use of a locator in one test, with a page to judge it on. Every edit that reaches it has to suit it. */
export interface Subject {
  key: string;
  /** The same in every run. */
  id: string;
  test: TestIdentity;
  use: Use;
  /** Where the locator is written. */
  site: Site;
  code: string;
  verdict: Verdict;
  /** What the verdict was reached on, when it is that of a failure. */
  evidence?: Evidence;
  /** Its baseline remembers an effect by which the right element would show. */
  hasTellingEffect?: boolean;
  /** What an edit has to make it find. Absent when it has no confident repair, and then no edit may make it pass. */
  aim: Suspect | undefined;
  /** It works as it is, and only limits what edits may do to a definition that it shares. */
  isHealthy: boolean;
  isIgnored: boolean;
  /** The locator by which a person or an agent chose its element. */
  chosen?: Locator;
  /** The same, when it is also to be written just so. */
  pinned?: Locator;
  /** Why its repair was dropped after all. */
  dropped?: { diagnosis: Diagnosis; reason: string };
  /** The request that was held back when it was tried on a guess. */
  heldBack?: string;
  /** Locators that Playwright's engine did not confirm. */
  refused: Set<string>;
  picture?: { screenshot: Screenshot; box: Box | undefined };
  error: string;
}

/** `fits`: it finds the right element. `harmless`: the test stays as red as it was. `harms`: it finds something else. */
export type Fit = 'fits' | 'harmless' | 'harms';

export function useKey(test: TestIdentity, { locator, stack, call }: Use): string {
  return JSON.stringify([
    testKey(test),
    printLocator(locator),
    call.action,
    call.check,
    stack,
    allLinks(locator).map(({ origin }) => origin?.[0]),
  ]);
}

export function newSubject(context: Context, test: TestIdentity, failure: Failure, verdict: Verdict): Subject {
  const { use, screenshot, error } = failure;
  const { source, threshold } = context;
  const definition = source.definitionOf(
    use.locator,
    use.locator.findLastIndex(({ method }) => /^(locator|getBy)/.test(method)),
  );
  const site = definition?.site ??
    use.locator.at(-1)?.origin?.[0] ??
    use.stack[0] ?? { file: test.file, line: 0, column: 0 };
  const printed = printLocator(use.locator);
  const isIgnored = source.isIgnored(use.locator, use.stack);
  const { best } = verdict;
  return {
    key: useKey(test, use),
    id: findingId(site.file, definition?.code, printed),
    test,
    use,
    site,
    code: definition?.code ?? printed,
    verdict,
    aim: best && best.confidence >= threshold && !isIgnored ? best : undefined,
    isHealthy: false,
    isIgnored,
    refused: new Set(),
    picture: screenshot && { screenshot, box: best?.box },
    error,
  };
}

export function findingId(...parts: unknown[]): string {
  return sha256(JSON.stringify(parts)).slice(0, 10);
}

/** What `locator` would do in the subject's place, and the nodes that it would find. */
export function tryOn(subject: Subject, locator: Locator): { fit: Fit; found: number[] } {
  const { verdict, aim, use } = subject;
  const problem = verdict.problem();
  if (!problem || subject.refused.has(printLocator(locator))) return { fit: 'harms', found: [] };
  const page = readPage(problem.snapshot);
  const elements = resolveLocator(
    locator,
    page.byNode.get(problem.root ?? 0) ?? page.document,
    problem.testIdAttribute,
  );
  const found = elements.map(({ node }) => node);
  const is = (nodes: number[]): boolean => nodes.join() === found.join();
  const answer = (fit: Fit): { fit: Fit; found: number[] } => ({ fit, found });

  if (verdict.diagnosis === 'fragile')
    return answer(is(problem.matched) && !verdict.forbids?.(locator) ? 'fits' : 'harms');
  const [first] = elements;
  if (!first) return answer('harmless');
  if (aim && !subject.dropped && is(aim.targets)) return answer('fits');
  if (is(problem.matched) || (use.call.strict && found.length > 1)) return answer('harmless');
  if (aim && !subject.dropped) return answer('harms');
  const isUnusable =
    needsVisible(use.call) && (!isVisible(first) || (use.call.action !== 'expect' && isDisabled(first)));
  if (isUnusable || meetsExpectation(use.call, elements) === false) return answer('harmless');
  if (subject.dropped) return answer(subject.dropped.diagnosis === 'too_slow' ? 'harms' : 'harmless');

  // Another test has shown what the definition means. That may settle a doubt here, but never overrule an objection.
  const suspect = verdict.candidates.find(({ targets }) => is(targets));
  if (verdict.best) return answer(is(verdict.best.targets) ? 'fits' : 'harms');
  const isUninformed = !verdict.hasBaseline && (verdict.diagnosis === 'no_match' || verdict.diagnosis === 'ambiguous');
  return answer(isUninformed && !suspect?.isRuledOut ? 'fits' : 'harms');
}
