import path from 'node:path';
import { snapshotFromHtml } from '@pw-heal/strategies/snapshot/html';
import { readPage, textOf } from '@pw-heal/strategies/snapshot/page';
import { expect, test } from 'vitest';
import { redesignAround } from './examples';
import { foldsOf } from './folds.mjs';
import { removeElement } from './mutations';
import { randomFrom } from './random';
import { smallPage } from './small-pages';
import { toSnapshot, toTree } from './tree';
import { stockOf } from './wording';

const made = (seed: string) => {
  const random = randomFrom(seed);
  const page = smallPage(random);
  return JSON.stringify([page, redesignAround(page, Infinity, stockOf([page]), random)]);
};

test('one seed always makes the same case, and another makes another', () => {
  expect(made('1')).toBe(made('1'));
  expect(made('1')).not.toBe(made('2'));
});

test('a hard negative loses the target with its label, and keeps its lookalikes', () => {
  const page = snapshotFromHtml(
    '<label for="a">Work email</label><input id="a"><label for="b">Home email</label><input id="b">',
  );
  const tree = toTree(page);
  removeElement(
    tree,
    readPage(page).elements.find(({ attrs }) => attrs.id === 'a'),
  );
  const { document, elements } = readPage(toSnapshot(tree).snapshot);
  expect([textOf(document), elements.flatMap(({ attrs }) => attrs.id ?? [])]).toEqual(['Home email', ['b']]);
});

test('the scenarios of one library share a fold, and the unseen ones are in none', () => {
  const folds = foldsOf(path.join(import.meta.dirname, '../upgrades/scenarios'));
  const bootstrap = ['admin-lte', 'bootstrap-table', 'bootstrap-vue', 'react-bootstrap', 'summernote'];
  expect(new Set(bootstrap.map((name) => folds[name])).size).toBe(1);
  expect(new Set(Object.values(folds)).size).toBe(5);
  expect(
    Object.keys(foldsOf(path.join(import.meta.dirname, '../upgrades/unseen'))).filter((name) => name in folds),
  ).toEqual([]);
});
