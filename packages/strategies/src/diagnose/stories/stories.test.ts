import { expect, test } from 'vitest';
import { brief, caseOf, THRESHOLD } from '../../case.fixture';
import { decide } from '../decide';
import { PLAIN_STORIES, STORIES } from './all.fixture';

const outcomes = [...STORIES].map(([name, story]) => {
  const { problem, answer } = caseOf(story);
  const decision = decide(problem);
  const isSure = decision.kind === 'repair' && decision.best.confidence >= THRESHOLD;
  return { name, answer: brief(answer), likeliest: brief(decision.candidates[0]?.elements ?? []), isSure };
});
const [changes, bugs] = [
  outcomes.filter(({ answer }) => answer.length),
  outcomes.filter(({ answer }) => !answer.length),
];

test.each(bugs)('is not repaired, $name', ({ isSure }) => expect(isSure).toBe(false));

test.each(changes)('is found, $name', ({ likeliest, answer }) => expect(likeliest).toEqual(answer));

// The others may have so little to go by that review is the right place for them.
test.each(changes.filter(({ name }) => PLAIN_STORIES.has(name)))('is repaired, $name', ({ isSure }) =>
  expect(isSure).toBe(true),
);
