import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caseOf, THRESHOLD } from '../case.fixture';
import { describeElement } from '../fingerprint/describe';
import { decide } from './decide';
import { MUTATIONS, redesign, TARGETS, type Mutation, type Target } from './redesign.fixture';

const SEED = 20_261;

const targets = fc.constantFrom(...TARGETS);
const names = Object.keys(MUTATIONS) as Mutation[0][];
const mutations = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(20)), { maxLength: 5 });

function attempt(target: Target, changes: Mutation[], { removes, hasBaseline }) {
  const story = redesign(target, changes, removes);
  const { problem, answer } = caseOf(hasBaseline ? story : { ...story, before: undefined });
  if (problem.matched.length) return undefined;
  const decision = decide(problem);
  const repair = decision.kind === 'repair' && decision.best.confidence >= THRESHOLD ? decision.best : undefined;
  return { repair, answer };
}

function describeRepair({ elements, confidence }) {
  return `${describeElement(elements[0])} at ${confidence}`;
}

/** "The second button" goes on meaning the second button, whichever that is. Only a baseline can know better. */
function slidesToNeighbour(target: Target) {
  return caseOf(redesign(target, [], true)).problem.matched.length > 0;
}

describe.each([
  { mode: 'with a baseline', hasBaseline: true, leastRepaired: 0.8 },
  { mode: 'without a baseline', hasBaseline: false, leastRepaired: 0.5 },
])('after a random redesign, $mode', ({ hasBaseline, leastRepaired }) => {
  test('no repair reaches the threshold once the target is removed', () => {
    const property = fc.property(targets, mutations, (target, changes) => {
      fc.pre(hasBaseline || !slidesToNeighbour(target));
      const result = attempt(target, changes, { removes: true, hasBaseline });
      fc.pre(!!result);
      expect(result.repair && describeRepair(result.repair)).toBeUndefined();
    });
    fc.assert(property, { seed: SEED, numRuns: 250 });
  });

  test('most broken locators are repaired while the target is still there', () => {
    const results = fc
      .sample(fc.tuple(targets, mutations), { seed: SEED, numRuns: 400 })
      .flatMap(([target, changes]) => attempt(target, changes, { removes: false, hasBaseline }) ?? []);
    const healed = results.filter(({ repair, answer }) => repair?.elements[0] === answer[0]);

    expect(results.length).toBeGreaterThan(40);
    expect(healed.length / results.length).toBeGreaterThan(leastRepaired);
  });
});

// The removal alone is the commonest bug, and there are few enough of them to try every one.
test('without a baseline or a redesign, no removed target is repaired', () => {
  const masked = TARGETS.flatMap((target) => {
    const repair = attempt(target, [], { removes: true, hasBaseline: false })?.repair;
    return repair ? `${target.page}: ${target.locator} -> ${describeRepair(repair)}` : [];
  });
  expect(masked).toEqual([]);
});
