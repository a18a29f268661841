// Continue mode's advisor: the same decision as in `heal`, made inside the worker, with no source to consult.
import { decide } from '@pw-heal/strategies/diagnose/decide';
import { allLinks, type Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { writeLocators } from '@pw-heal/strategies/write/write';
import type { Advisor } from '../capture/advice';
import { loadSettings } from '../settings/load';
import { findBaseline } from '../store/baselines';

const MOST_LOCATORS = 6;

export function localAdvisor(root: string): Advisor {
  const settings = loadSettings(root);
  return {
    brief: () => Promise.resolve({}),
    advise({ test, failure, snapshot, testIdAttribute, working }) {
      const baseline = findBaseline(root, test, failure.use, () => {});
      const decision = decide({ ...failure, ...failure.use, snapshot, baseline, testIdAttribute, working });
      return Promise.resolve(null);
    },
    hear: () => Promise.resolve(),
  };
}
