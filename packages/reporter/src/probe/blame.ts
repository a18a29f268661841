import path from 'node:path';
import type { Failure, Use } from '../capture/capture';
import type { TestEnd } from './internals';

// How `toPass` and `expect.poll` give up.
const GAVE_UP = /while waiting on the predicate/;

/**
 * The failed calls that failed the test. One that the test caught is none of our business: it is how that test asks
 * whether something is there. `cutShort` holds those that were still waiting at the end.
 */
export function blame<T extends Use>(
  failed: T[],
  cutShort: Set<T>,
  { status, errors }: Pick<TestEnd, 'status' | 'errors'>,
): T[] {
  if (status === 'passed' || status === 'skipped') return [];
  const culprits = errors.flatMap(({ message = '', stack = '' }) => {
    const isQuoted = (use: T): boolean => wordsOf(use).every((word) => message.includes(word));
    // A helper's line may have failed for several locators, of which the test let only one through.
    const inStack = failed.filter((use) => isInStack(use, stack));
    if (inStack.length) return inStack.some(isQuoted) ? inStack.filter(isQuoted) : inStack;
    // `toPass`, `expect.poll` and boxed steps report their own place, but pass the message on.
    const quoted = /waiting for|strict mode|Locator:/.test(message) ? failed.findLast(isQuoted) : undefined;
    return quoted ? [quoted] : [];
  });
  const ranOutOfTime = status === 'timedOut' || errors.some(({ message = '' }) => GAVE_UP.test(message));
  return failed.filter((use) => culprits.includes(use) || (ranOutOfTime && cutShort.has(use)));
}

/** Both ends of a drag fail together. When one was not found, the other is not at fault. */
export function withoutBystanders<T extends Use>(failures: [T, Failure][]): T[] {
  const drags = failures.filter(([{ call }]) => call.action === 'dragAndDrop');
  const placeOf = ({ stack }: Use): string => JSON.stringify(stack);
  const lost = drags.filter(([, { matched }]) => matched.length !== 1).map(([use]) => placeOf(use));
  const bystanders = drags.filter(([use, { matched }]) => matched.length === 1 && lost.includes(placeOf(use)));
  return failures.filter((failure) => !bystanders.includes(failure)).map(([use]) => use);
}

function isInStack({ stack: [site] }: Use, stack: string): boolean {
  if (!site) return false;
  const name = path.posix.basename(site.file);
  // ES modules appear as URLs.
  return [name, encodeURI(name)].some((form) =>
    ['/', '\\'].some((lead) => stack.includes(`${lead}${form}:${site.line}:`)),
  );
}

/** Playwright prints a locator in its own way, but keeps the words. */
function wordsOf({ locator }: Use): string[] {
  const texts = locator.flatMap(({ arg, options }) => [arg, options?.name, options?.hasText]);
  return texts.flatMap((text) =>
    typeof text === 'string' ? (text.replace(/\b(css|text|xpath)=/g, '').match(/[\p{L}\p{N}]+/gu) ?? []) : [],
  );
}
