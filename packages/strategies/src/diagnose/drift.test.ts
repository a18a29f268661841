import { expect, test } from 'vitest';
import { brief, caseOf, hasCount, VISIBLE, type Story } from '../case.fixture';
import { decideOnDrift } from './decide';
import { detectDrift } from './drift';

const toolbar = (...names: string[]) =>
  `<h1>Report</h1><div class="toolbar">${names.map((name) => `<button id="${name.toLowerCase()}">${name}</button>`).join('')}</div>`;
const list = (...names: string[]) => `<ul>${names.map((name) => `<li class="row">${name}</li>`).join('')}</ul>`;
const tabs = (active: string) =>
  ['Open', 'Paid'].map((name) => `<button class="tab ${name === active ? 'active' : ''}">${name}</button>`).join('');
const FIRST = { locator: "locator('.toolbar button').first()", before: toolbar('Print', 'Delete') };

test('a locator that slid off an element that is still there has drifted, and can be pointed back', () => {
  const after = toolbar('Share', 'Print', 'Delete').replace('id="print"', '$& data-answer');
  const { problem, answer } = caseOf({ ...FIRST, after });
  const decision = decideOnDrift(problem);

  expect(detectDrift(problem)).toMatch(/"Share".*"Print".*still on the page/);
  expect(decision?.kind === 'repair' && brief(decision.best.elements)).toEqual(brief(answer));
});

test('a locator that slid onto the neighbour of a removed control has drifted, and is not repaired', () => {
  const { problem } = caseOf({ ...FIRST, after: toolbar('Delete') });

  expect(detectDrift(problem)).toMatch(/"Delete".*"Print"/);
  expect(decideOnDrift(problem)).toBeUndefined();
});

test.each<[string, Story]>([
  ['nothing changed', { ...FIRST, after: FIRST.before }],
  ['there is no baseline', { ...FIRST, before: undefined, after: toolbar('Share', 'Print') }],
  ['the element was restyled', { ...FIRST, after: FIRST.before.replace('id="print"', 'class="large"') }],
  ['the element was reworded', { ...FIRST, after: FIRST.before.replace('>Print', '>Print report') }],
  [
    'a value changed',
    { locator: "locator('#sum')", before: '<b id="sum">$5</b>', after: '<b id="sum">$9</b>', call: VISIBLE },
  ],
  [
    'the first record is another after a sort',
    { locator: "locator('.row').first()", before: list('Mug', 'Apron'), after: list('Apron', 'Mug'), call: VISIBLE },
  ],
  [
    'a list has other members',
    { locator: "locator('.row')", before: list('Mug', 'Apron'), after: list('Spoon', 'Mug'), call: hasCount(2) },
  ],
  ['the locator follows a state', { locator: "locator('.tab.active')", before: tabs('Open'), after: tabs('Paid') }],
])('there is no drift when %s', (_, story) => {
  expect(detectDrift(caseOf(story).problem)).toBeUndefined();
});
