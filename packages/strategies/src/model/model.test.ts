import { expect, test } from 'vitest';
import { COLUMNS } from '../find/table';
import { evaluate, MODEL, toConfidence, toProbabilities, type Model } from './model';

const TWO_TREES = { trees: [[0.5, 0, 0.3, 1, -1, [1, 1, 2, 0, 0.5, 3]], 0.25] } as unknown as Model;

test.each([
  [[0.3, 9], -0.75],
  [[1, 2], 0.75],
  [[NaN, 9], -0.75],
  [[1, NaN], 3.25],
])('the trees score %j as %d', (row, score) => expect(evaluate(TWO_TREES, row)).toBe(score));

test('each feature is credited with how far it moved the score', () => {
  const credit = [];
  evaluate(TWO_TREES, [1, 5], credit);
  expect(credit).toEqual([0.5, 2]);
});

test('candidates share their chance with "none of these"', () => {
  expect(toProbabilities([0, 0, 0, -Infinity])).toEqual([0.25, 0.25, 0.25, 0]);
  expect(toProbabilities([2000, 0])).toEqual([1, 0]);
});

test('only a sure chance is stated as 0.8 or more, and none as 1', () => {
  const stated = [0.42, 0.9, 0.949, 0.95, 1].map((chance) => toConfidence(chance, { scale: 1, shift: 0, sure: 0.95 }));
  expect(stated).toEqual([0.42, 0.79, 0.79, 0.95, 0.99]);
});

test('the model was trained on the features that there are, and needs each of them', () => {
  const features = (names: string[]) => [...new Set(names.map((name) => name.replace(/Lead$/, '')))].sort();
  expect(features(MODEL.columns)).toEqual(features(COLUMNS.map(({ name }) => name)));
  expect(new Set(COLUMNS.map(({ name }) => name)).size).toBe(COLUMNS.length);
});
