// The candidates of a search, as the rows that the model reads. Training builds its data with the same code.
import { roomForFacts } from '../cache';
import { takesList } from '../call';
import { fingerprintOf } from '../fingerprint/fingerprint';
import { areOneThing, shownText } from '../fingerprint/unit';
import type { PageElement } from '../snapshot/page';
import { STRATEGIES } from '../strategies/order';
import type { Feature, StrategyName, View } from '../strategies/strategy';
import { alignmentOf, type Search } from './search';
import { vetoOf, type Veto } from './vetoes';

export interface Column {
  name: string;
  strategy: StrategyName;
  feature: Feature;
  /** It holds the candidate's lead over the others in the feature, and not the feature itself. */
  isLead: boolean;
}

export interface Row {
  elements: PageElement[];
  /** The element, or a few items of the list. */
  views: [View, ...View[]];
  veto: Veto | undefined;
  /** One for each column. NaN is a missing value. */
  values: number[];
}

export const COLUMNS: Column[] = STRATEGIES.flatMap(({ name: strategy, features }) =>
  Object.entries(features).flatMap(([name, feature]) => [
    { name, strategy, feature, isLead: false },
    ...(feature.isCompared ? [{ name: `${name}Lead`, strategy, feature, isLead: true }] : []),
  ]),
);

export function tabulate(search: Search, groups: PageElement[][], columns: Column[]): Row[] {
  const features = [...new Set(columns.map(({ feature }) => feature))];
  const places = columns.map(({ feature }) => features.indexOf(feature));
  const rows = groups.map((elements) => {
    const views = viewsOf(search, elements);
    const veto = vetoOf(views);
    return { elements, views, veto, own: features.map((one) => (veto?.kind === 'record' ? NaN : meanOf(one, views))) };
  });
  return rows.map(({ own, ...row }) => {
    // One whose fact has changed still competes: the wrong total must not hand the repair to the subtotal.
    const others = rows.filter(({ elements }) => !isSameAnswer(elements, row.elements));
    const values = places.map((place, i) => {
      const value = own[place] ?? NaN;
      return columns[i]?.isLead
        ? value - others.reduce((most, other) => Math.max(most, other.own[place] || 0), 0)
        : value;
    });
    return { ...row, values };
  });
}

export function isSameAnswer(a: PageElement[], b: PageElement[]): boolean {
  return a.length === b.length && a.every((element, i) => areOneThing(element, b[i] ?? element));
}

function viewsOf(search: Search, group: PageElement[]): Row['views'] {
  const { clues, problem } = search;
  const alignment = alignmentOf(search);
  const sample = new Set([0, group.length >> 1, group.length - 1]);
  return [...sample].map((index): View => {
    const element = group[index] as PageElement;
    const was = rememberedFor(search, index, element);
    const past = was && alignment && { was, old: fingerprintOf(was), alignment };
    return {
      search,
      clues,
      call: problem.call,
      element,
      now: fingerprintOf(element),
      group,
      past,
      facts: roomForFacts(),
    };
  }) as Row['views'];
}

/** An item of a list is compared with the one that read the same, else with the one in its place. */
function rememberedFor({ remembered, problem }: Search, index: number, item: PageElement): PageElement | undefined {
  if (!takesList(problem.call)) return remembered[0];
  const readsSame = (old: PageElement | undefined): boolean =>
    !!old && !!shownText(item) && shownText(old) === shownText(item);
  return (readsSame(remembered[index]) ? undefined : remembered.find(readsSame)) ?? remembered[index] ?? remembered[0];
}

function meanOf(feature: Feature, views: View[]): number {
  let [sum, count] = [0, 0];
  for (const view of views) {
    const value = Number(feature.of(view));
    if (Number.isNaN(value)) continue;
    sum += value;
    count++;
  }
  return sum / count;
}
