import type { CheckResult, ScoredLocator } from '../../types';
import { count } from '../../output/wording';

/** "12 locators in 3 files: mean score 21, worst 88. 2 are over the limit of 50." */
export function tally({ summary }: CheckResult): string {
  const { locators, files, meanScore, worstScore, fragile, maxScore, unknown, ignored, skipped } = summary;
  const verdict = `${fragile || 'None'} ${fragile > 1 ? 'are' : 'is'} ${maxScore === null ? 'fragile' : `over the limit of ${maxScore}`}.`;
  return [
    locators
      ? `${count(locators, 'locator')} in ${count(files, 'file')}: mean score ${meanScore}, worst ${worstScore}. ${verdict}`
      : 'No locators found.',
    ...(unknown ? [`${count(unknown, 'selector is', 'selectors are')} known only at run time.`] : []),
    ...(ignored ? [`${ignored} ignored.`] : []),
    ...(skipped ? [`${count(skipped, 'file')} skipped.`] : []),
  ].join(' ');
}

/** The locator with its values filled in, when the code takes some of them from elsewhere. */
export function hiddenValues({ code, resolved }: ScoredLocator): string | undefined {
  const words = resolved.replace(/^locator\(/, '').match(/[\p{L}\d]+/gu) ?? [];
  return words.every((word) => code.includes(word) || word === 'page' || word === 'locator') ? undefined : resolved;
}

/** A finding as lines of plain text. */
export function messageLines({ code, score, rules }: ScoredLocator): string[] {
  return [
    `${code} scores ${score} of 100 for fragility.`,
    ...rules.map(({ id, why, instead }) => `${id}: ${why} ${instead}`),
  ];
}
