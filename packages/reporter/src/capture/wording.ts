import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Failure, Use } from './capture';

export function describeUse({ locator, stack: [site] }: Use): string {
  return `${site ? `${site.file}:${site.line} ` : ''}${printLocator(locator)}`;
}

export function describeSwaps(failures: Failure[]): string[] {
  return failures.flatMap(({ use, swapped }) =>
    swapped ? `${describeUse(use)} was swapped for ${printLocator(swapped)}` : [],
  );
}
