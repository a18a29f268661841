// Locators for the elements that a detour adds to a test. They start as the step's own does, so that the source can
// say `this.row(id)` again.
import { targetTexts } from '../find/clues';
import type { Search } from '../find/search';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { scoreFragility } from '../fragility/score';
import { DEFAULT_TEST_ID_ATTRIBUTE, type Link, type Locator } from '../locator/link';
import { printLocator } from '../locator/print';
import { resolveLocator } from '../locator/resolve';
import { ancestors, descendants, readPage, type PageElement } from '../snapshot/page';
import { describeWays, type Descriptor } from '../write/descriptors';
import { recordAround, recordTextOf } from './record';

interface Way {
  locator: Locator;
  cost: number;
}

const MOST_ANCESTORS = 12;
/** What each is worth, beside a descriptor's rank. */
const WORTH = { prefix: 4, parameter: 6, record: 20, sameMethod: 0.7, scope: 3, nameless: 8, fragility: 0.1 };

/** Best first. Each finds exactly the element, on its page. One of the `texts` that fits is kept as the element's name. */
export function waysTo(
  element: PageElement,
  search: Search,
  parameters: string[],
  texts: string[] = targetTexts(search.clues),
): Locator[] {
  const { locator: own, testIdAttribute = DEFAULT_TEST_ID_ATTRIBUTE, snapshot, root = 0 } = search.problem;
  const wholeTexts = search.clues.all.flatMap(({ text }) => (text?.rule.mode === 'equals' ? text.plain : []));
  // A parameter that is only a part of a name is kept by a template, which says the rest too.
  const isWhole = (text: string): boolean =>
    fingerprintOf(element).labels.some((label) => label.toLowerCase() === text.toLowerCase());
  const spellings = [...parameters.filter(isWhole), ...texts];
  const describe = (one: PageElement): Descriptor[] =>
    describeWays(one, { testIdAttribute, texts: spellings, wholeTexts, values: parameters, states: [] });
  const isInFrame = readPage(snapshot).byNode.get(root)?.owner;
  const from = isInFrame ? (element.document ?? element) : element.page.document;
  const found = (locator: Locator): PageElement[] => resolveLocator(locator, from, testIdAttribute);

  const text = recordTextOf(search);
  const record = text === undefined ? undefined : recordAround(element, text);
  const filter: Link = { method: 'filter', options: { hasText: text ?? '' } };
  const asRecord = (one: PageElement): Way[] =>
    one === record
      ? describe(one).flatMap(({ link, rank, readsText }) =>
          readsText ? [] : { locator: [link, filter], cost: rank / 4 },
        )
      : [];
  const prefixes = own.map((_, length): Way => ({
    locator: own.slice(0, length),
    cost: length ? -WORTH.prefix - length : 0,
  }));
  const around = ancestors(element)
    .slice(0, MOST_ANCESTORS)
    .flatMap((above) => [
      ...asRecord(above),
      ...describe(above)
        .filter(({ rank }) => rank <= 6)
        .slice(0, 3)
        .map(({ link, rank }) => ({ locator: [link], cost: WORTH.scope + rank / 4 })),
    ]);
  const ends = describe(element).flatMap(({ link, rank, readsText }): Way[] => {
    const isNameless = link.method === 'getByRole' && !readsText;
    const cost = rank + (isNameless ? WORTH.nameless : 0) - (link.method === own.at(-1)?.method ? WORTH.sameMethod : 0);
    const holding = readsText
      ? []
      : holdingControl(element, describe).map((has) => ({ locator: [link, has], cost: cost + 1 }));
    return [{ locator: [link], cost }, ...holding];
  });

  const drafts = [...prefixes, ...around].flatMap((scope) =>
    ends.map((end) => ({ locator: [...scope.locator, ...end.locator], cost: scope.cost + end.cost })),
  );
  const priced = [
    { locator: own, cost: -2 * WORTH.prefix - own.length },
    ...prefixes.slice(1),
    ...asRecord(element),
    ...drafts,
  ]
    .filter(({ locator }) => found(locator).length === 1 && found(locator)[0] === element)
    .map(({ locator, cost }) => {
      const code = printLocator(locator);
      const isKept = locator[0] === own[0] || code.includes(text ?? '');
      const added = locator.filter((link) => !own.includes(link));
      return {
        locator,
        cost:
          cost +
          WORTH.fragility * (added.length ? scoreFragility(added, testIdAttribute).score : 0) -
          WORTH.parameter * parameters.filter((one) => code.includes(one)).length +
          (record && !isKept ? WORTH.record : 0),
      };
    });
  return [
    ...new Map(priced.sort((a, b) => a.cost - b.cost).map(({ locator }) => [printLocator(locator), locator])).values(),
  ];
}

/** A wrapper that takes the clicks for a field is known by that field. */
function holdingControl(element: PageElement, describe: (one: PageElement) => Descriptor[]): Link[] {
  const control = isControl(element) ? undefined : descendants(element).find(isControl);
  const [best] = control
    ? describe(control)
        .filter(({ rank }) => rank < 4)
        .sort((a, b) => a.rank - b.rank)
    : [];
  return best ? [{ method: 'filter', options: { has: [best.link] } }] : [];
}
