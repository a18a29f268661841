// What the app's diff says of one candidate, as features that are added to the model's score.
import { takesList } from '../call';
import type { Search } from '../find/search';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { areOneThing } from '../fingerprint/unit';
import type { PageElement } from '../snapshot/page';
import { threadsTo, type Thread } from './follow';
import type { Link } from './link';

/** The model's score of a candidate says little beyond this, once the source names it. */
const DEEPEST = 12;
const TIDY = 0.5;

/** The weakest of the threads by which the diff leads to the elements, if it does. */
export function threadTo({ trail, problem, matched }: Search, elements: PageElement[]): Thread | undefined {
  const [first] = elements;
  const found = trail?.found ?? [];
  const isFound = takesList(problem.call)
    ? found.length === elements.length && elements.every((one, i) => areOneThing(one, found[i] ?? one))
    : found.some((one) => first && areOneThing(one, first));
  if (!trail || !first || !isFound) return undefined;
  return threadsTo(trail, first, matched.length > 0)
    .flatMap((threads) => {
      // Where a message is used tells more than its file does: the key may have stayed while the handler changed.
      const users = threads.filter(({ trace }) => trace.old.messages);
      return (users.length ? users : threads).toSorted((a, b) => strengthOf(b) - strengthOf(a)).slice(0, 1);
    })
    .sort((a, b) => strengthOf(a) - strengthOf(b))[0];
}

function strengthOf({ trace }: Thread): number {
  const { likeness = 0, seat = 0, sameMessage = 0, wiringKept = 0, isString = 0 } = trace.link();
  return likeness + seat / 3 + sameMessage + wiringKept / 2 - isString / 4;
}

export function diffFeatures(search: Search, elements: PageElement[], score: number): Link {
  const { trail, problem, matched } = search;
  if (!trail) return {};
  const thread = threadTo(search, elements);
  if (!thread) return trail.removal?.trace.link() ?? { ledElsewhere: Number(trail.found.length > 0) };
  const siblings = trail.threads.filter(
    ({ clue, trace }) => clue === thread.clue && trace.old.isTag === thread.trace.old.isTag,
  );
  return {
    led: 1,
    ...thread.trace.link(),
    wholeChain: Number(trail.isWhole),
    crowd: takesList(problem.call) ? 0 : Math.log(new Set(trail.found.map((one) => fingerprintOf(one).labels[0])).size),
    amongMatches: Number(matched.length > 0),
    namesakeRemoved: Number(siblings.some(({ trace }) => !trace.now)),
    modelDoubt: Math.min(DEEPEST, Math.max(0, -score)) / 4,
  };
}

/** The source had the element and no longer does, in a change that is too tidy for it to have slipped out of sight. */
export function isRemoved({ trail }: Search): boolean {
  const { removedAlone = 0, removedWithNothingNew, removedWithWiring } = trail?.removal?.trace.link() ?? {};
  return !trail?.found.length && removedAlone >= TIDY && !!(removedWithNothingNew || removedWithWiring);
}
