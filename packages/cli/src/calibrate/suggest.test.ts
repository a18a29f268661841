import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENOUGH, suggestThreshold } from './suggest';
import { isMistake, verdictOf, type Trial } from './trial';

const USUAL = { usual: 0.8 };

const trial = (confidence: number, isRight: boolean, rest = {}) =>
  ({ mode: 'cold', truth: isRight ? 'broken' : 'gone', proposal: { confidence, isRight }, ...rest }) as Trial;
const many = (one: Trial) => Array<Trial>(ENOUGH).fill(one);

test.each([
  ['the usual threshold for a few right cases', [trial(0.55, true), trial(0.95, true)], 0.8],
  ['a higher one above a mistake', [trial(0.8, false), trial(0.95, true)], 0.85],
  ['none when a mistake is certain', [trial(1, false)], null],
  ['no lower one without cases that could be masked', many(trial(0.72, true)), 0.8],
  ['a lower one on enough evidence', [...many(trial(0.72, true)), ...many(trial(0.62, false))], 0.65],
  ['one above a mistake that a model replaced', [trial(0.85, true, { unaided: trial(0.81, false).proposal })], 0.85],
])('suggests %s', (_, trials, threshold) => {
  expect(suggestThreshold(trials, USUAL).threshold).toBe(threshold);
});

test('passes over thresholds that were not measured', () => {
  const isUnmeasured = (threshold: number) => threshold === 0.85;
  expect(suggestThreshold([trial(0.82, false)], { ...USUAL, isUnmeasured }).threshold).toBe(0.9);
});

test('counts a case once, and says how little ten cases prove', () => {
  const trials = ['warm', 'cold'].flatMap((mode) => Array<Trial>(10).fill(trial(0.9, true, { mode })));
  expect(suggestThreshold(trials, USUAL)).toMatchObject({
    sample: 10,
    errorBound: expect.closeTo(0.259, 3),
    isSmallSample: true,
  });
});

test('never suggests a threshold at which a case is a mistake', () => {
  const trials = fc.array(
    fc.tuple(fc.nat(99), fc.boolean()).map(([percent, isRight]) => trial(percent / 100, isRight)),
  );
  const property = fc.property(trials, (all) => {
    const { threshold } = suggestThreshold(all, USUAL);
    expect(all.filter((one) => isMistake(verdictOf(one, threshold ?? 0)))).toEqual([]);
  });
  fc.assert(property, { seed: 31 });
});
