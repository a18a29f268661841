import type { Rule } from '../rule';
import { allLinks } from '../../locator/link';
import { splitSelector } from '../../locator/selector';
import { isValidPart } from '../../locator/validity';
import { HOLE } from '../subject';

export const invalidSelector: Rule = {
  id: 'invalid-selector',
  problem: 'not valid CSS or XPath, so Playwright throws.',
  instead:
    "Correct the syntax. jQuery's :contains() and :first are :has-text() and first() here, a value that is not a plain name needs quotes, and XPath that starts with one slash needs the xpath= prefix.",
  find: ({ locator }) =>
    allLinks(locator)
      .flatMap(({ method, arg }) =>
        (method === 'locator' || method === 'frameLocator') && typeof arg === 'string' && !arg.includes(HOLE)
          ? splitSelector(arg)
          : [],
      )
      .filter((part) => !isValidPart(part))
      .map(({ body }) => body || 'an empty selector'),
};
