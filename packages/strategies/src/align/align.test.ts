import { describe, expect, test } from 'vitest';
import { fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { snapshotFromHtml } from '../snapshot/html';
import { readPage, textOf } from '../snapshot/page';
import { align, alignInTurns } from './align';
import { addRenames, renamesIn } from './renames';

const pageOf = (html: string) => readPage(snapshotFromHtml(`<main><h1>Shelves</h1>${html}</main>`));
const buttons = (...labels: string[]) => `<div>${labels.map((label) => `<button>${label}</button>`).join('')}</div>`;

/** What each button of the old page has become, as the text of the new one's row, or else its own. */
function fates(before: string, after: string) {
  const [old, now] = [pageOf(before), pageOf(after)];
  const { counterpartOf } = align(old, now);
  return old.elements
    .filter(({ tag }) => tag === 'button')
    .map((button) => counterpartOf(button))
    .map((unit) => unit && textOf(unit.parent.tag === 'li' ? unit.parent : unit));
}

describe('two pages', () => {
  test('pair alike whether that is done in turns, at once, or begun in turns', () => {
    const pairsAfter = (turns: number) => {
      const [old, now] = [pageOf(buttons('Print', 'Share')), pageOf(buttons('Share', 'Print it'))];
      const work = alignInTurns(old, now);
      for (let i = 0; i < turns; i++) work.next();
      return [...align(old, now).pairs].map(([a, b]) => [a.node, b.node]);
    };
    expect([...alignInTurns(pageOf(''), pageOf(''))].length).toBeGreaterThan(3);
    expect(pairsAfter(0)).not.toEqual([]);
    expect([pairsAfter(3), pairsAfter(100)]).toEqual([pairsAfter(0), pairsAfter(0)]);
  });

  test('pair their elements by label, wherever they have moved', () => {
    expect(fates(buttons('Print', 'Share'), `<nav>${buttons('Share')}</nav>${buttons('Print')}`)).toEqual([
      'Print',
      'Share',
    ]);
  });

  test('leave a removed element without a counterpart, since its lookalike has its own', () => {
    expect(fates(buttons('Export CSV', 'Export all CSV'), buttons('Export all CSV'))).toEqual([
      undefined,
      'Export all CSV',
    ]);
  });

  test('pair reworded elements by their order between the sure ones', () => {
    const after = buttons('Print', 'Pass on', 'Put away', 'Help');
    expect(fates(buttons('Print', 'Share', 'Archive', 'Help'), after)).toEqual([
      'Print',
      'Pass on',
      'Put away',
      'Help',
    ]);
  });

  test('keep namesakes with their rows when the rows change places', () => {
    const rows = (...names: string[]) =>
      `<ul>${names.map((name) => `<li><b>${name}</b> <button>Edit</button></li>`).join('')}</ul>`;
    expect(fates(rows('Rye', 'Salt', 'Oats'), rows('Oats', 'Rye', 'Salt'))).toEqual([
      'Rye Edit',
      'Salt Edit',
      'Oats Edit',
    ]);
  });

  test('are paired one to one, and only once, however many rows they have', () => {
    const table = (name: string) =>
      pageOf(
        `<table>${Array.from({ length: 1500 }, (_, i) => `<tr class="${name}"><td>Jar ${i}<td><button>Edit</button>`).join('')}</table>`,
      );
    const [old, now] = [table('line'), table('entry')];
    const { pairs } = align(old, now);
    expect(new Set(pairs.values()).size).toBe(unitsOf(old).length);
    expect([...pairs].every(([a, b]) => a.order === b.order && fingerprintOf(a).kind === fingerprintOf(b).kind)).toBe(
      true,
    );
    expect(align(old, now).pairs).toBe(pairs);
  });
});

test('sure pairs teach the renames of the change, with the elements that went through each', () => {
  const bar = (style: string, prefix: string) =>
    pageOf(
      ['Print', 'Share']
        .map((label) => `<button class="btn-${style}" data-testid="${prefix}${label}">${label}</button>`)
        .join(''),
    );
  const renames = addRenames(new Map(), renamesIn(align(bar('default', ''), bar('secondary', 'shelf-'))));
  expect([...renames].map(([edit, sources]) => [edit, sources.size])).toEqual([
    ['>shelf', 2],
    ['default>secondary', 2],
  ]);
});
