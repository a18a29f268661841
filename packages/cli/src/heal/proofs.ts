// What the browser has proved: for each use, the locators that passed in its place.
import type { TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { remember } from '@pw-heal/strategies/cache';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { useKey } from './subject';

export interface Proofs {
  add: (test: TestIdentity, use: Use, locator: Locator) => void;
  /** Without a locator: whether any has passed. */
  has: (test: TestIdentity, use: Use, locator?: Locator) => boolean;
}

export function openProofs(): Proofs {
  const passed = new Map<string, Set<string>>();
  return {
    add: (test, use, locator) => void remember(passed, useKey(test, use), () => new Set()).add(printLocator(locator)),
    has(test, use, locator) {
      const codes = passed.get(useKey(test, use));
      return !!codes && (!locator || codes.has(printLocator(locator)));
    },
  };
}
