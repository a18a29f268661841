import { collect } from '../collect';
import type { Rule } from '../rule';
import { allLinks } from '../../locator/link';
import { splitSelector } from '../../locator/selector';
import { HOLE } from '../subject';

export const invalidSelector: Rule = {
  id: 'invalid-selector',
  problem: 'not valid CSS or XPath, so Playwright throws.',
  instead: 'Correct the syntax. XPath that starts with one slash needs the xpath= prefix.',
  find: ({ locator, conditions }) => {
    // A part that does not parse is compiled to an opaque condition that holds the whole of it.
    const unread = collect(conditions, (condition) => (condition.kind === 'opaque' ? [condition.source] : []));
    if (!unread.length) return [];
    return allLinks(locator)
      .flatMap(({ method, arg }) =>
        (method === 'locator' || method === 'frameLocator') && typeof arg === 'string' && !arg.includes(HOLE)
          ? splitSelector(arg)
          : [],
      )
      .filter(({ engine, body }) => (engine === 'css' || engine === 'xpath') && unread.includes(body))
      .map(({ body }) => body || 'an empty selector');
  },
};
