// Runs tables of small before-and-after pages as tests.
import { expect, test } from 'vitest';
import type { Call } from '../call';
import { brief, caseOf, hasText, THRESHOLD, VISIBLE, type Story } from '../case.fixture';
import { decide } from './decide';

const page = (body: string): string => `<main><h1>Stock</h1><p>Everything on the shelves today.</p>${body}</main>`;
export const ENABLED = { ...VISIBLE, check: 'to.be.enabled' };
export const containsText = (value: string): Call => ({
  ...hasText(value),
  expectedText: [{ value, mode: 'contains' as const, ignoreCase: false }],
});

/** A page with no `data-answer` has no right repair. */
export function judge(stories: Record<string, Story>): void {
  test.each(Object.entries(stories))('%s', (_, { before, after, ...rest }) => {
    const { problem, answer } = caseOf({ before: before && page(before), after: page(after), ...rest });
    const decision = decide(problem);
    const isSure = decision.kind === 'repair' && decision.best.confidence >= THRESHOLD;
    expect(brief(isSure ? decision.best.elements : [])).toEqual(brief(answer));
  });
}
