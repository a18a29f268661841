// What a reviewer would send back, though it finds the right elements today.
import { takesList } from '../call';
import type { Search } from '../find/search';
import { marksInside } from '../fingerprint/surroundings';
import { controlOf, unitOf } from '../fingerprint/unit';
import { scoreFragility } from '../fragility/score';
import { compileLocator } from '../locator/compile';
import { DEFAULT_TEST_ID_ATTRIBUTE, type Locator } from '../locator/link';
import { resolveLocator, resolveSteps } from '../locator/resolve';
import type { Condition, Step } from '../locator/step';
import { areNested, closest, contains, type PageElement } from '../snapshot/page';
import { gistOf, isGeneric } from '../words/words';

/** Roles that say how a thing is set, and not what it is. */
const TYPOGRAPHY = /^(paragraph|strong|emphasis|code|group|generic)$/;
const BARE_TAG = /^(div|span|p|b|i|em|strong|small)$/;
/** A list's container says which list it is when this share of its texts is in the items' rows. */
const MOSTLY_THE_LIST = 0.6;
/** From this score, a locator rests on the page's build and not on a name. */
const FRAGILE = 40;

/** Returns a function that says whether a draft, which finds the targets, is one to refuse. */
export function reviewing(search: Search, targets: PageElement[]): (locator: Locator) => boolean {
  const { problem, clues, remembered } = search;
  const wasVague = !clues.steps.some(namesSomething);
  return (locator) => {
    const steps = compileLocator(locator, problem.testIdAttribute);
    const isVague = !wasVague && !steps.some(namesSomething);
    if (!takesList(problem.call)) return isVague && steps.every(isMereBuild);
    const [old] = remembered;
    const then = old ? resolveLocator(locator, old.page.document, problem.testIdAttribute) : [];
    const wasWider = then.some((one) => !remembered.some((item) => areNested(item, one)));
    return wasWider || (isVague && !startsAtList(steps, targets, clues.root));
  };
}

export function isFragile(locator: Locator): boolean {
  return scoreFragility(locator).score >= FRAGILE || compileLocator(locator).slice(-1).every(isMereBuild);
}

/** What the app could add, when the page has nothing sturdy to find the element by. */
export function adviceFor({ problem, clues }: Search, [target]: PageElement[]): string | undefined {
  const [attribute = DEFAULT_TEST_ID_ATTRIBUTE] = problem.testIdAttribute?.split(',') ?? [];
  if (!target || attribute in (controlOf(unitOf(target)) ?? target).attrs) return undefined;
  const named = clues.all.flatMap(({ words }) => words.filter((word) => !isGeneric(word))).slice(-2);
  const name = [gistOf(clues.sourceName), named, [target.tag]].find(({ length }) => length)?.join('-');
  return `the page has nothing sturdy to find it by: the app should give ${takesList(problem.call) ? 'each item' : 'it'} ${attribute}="${name}"`;
}

function namesSomething({ conditions }: Step): boolean {
  const names = (condition: Condition): boolean => {
    if (condition.kind === 'has' || condition.kind === 'is') return condition.paths.flat().some(namesSomething);
    if (condition.kind === 'tag') return condition.name.includes('-');
    return (
      /^(id|class|text|opaque)$/.test(condition.kind) || (condition.kind === 'attribute' && condition.name !== 'type')
    );
  };
  return conditions.some(names);
}

function isMereBuild({ conditions, axis }: Step): boolean {
  return (
    axis !== 'self' &&
    conditions.every(
      (one) =>
        (one.kind === 'tag' && BARE_TAG.test(one.name)) ||
        (one.kind === 'role' && TYPOGRAPHY.test(one.role)) ||
        /position$/.test(one.kind),
    )
  );
}

/** `tbody tr` and `getByRole('menuitem')` mean one list. `getByRole('button')` means whatever the page may gain. */
function startsAtList(steps: Step[], items: PageElement[], root: PageElement): boolean {
  const [first, last] = [items[0], items.at(-1)];
  const list = first?.parent && last && closest(first.parent, (above) => contains(above, last));
  const isOwnRole = steps.some(({ conditions }) =>
    conditions.some(
      (one) =>
        one.kind === 'role' &&
        /^(row|tab|option|menuitem\w*|treeitem|article|radio|columnheader|tabpanel|alert)$/.test(one.role),
    ),
  );
  const starts = steps.length > 1 ? resolveSteps(steps.slice(0, 1), [root]) : [];
  const texts = starts.reduce((sum, start) => sum + marksInside(start).length, 0);
  return isOwnRole || (!!list && starts.length > 0 && marksInside(list).length >= MOSTLY_THE_LIST * texts);
}
