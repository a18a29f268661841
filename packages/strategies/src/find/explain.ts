// Puts into words why the model scored a candidate as it did.
import { threadTo } from '../diff/evidence';
import { evaluate, type Model } from '../model/model';
import { STRATEGIES } from '../strategies/order';
import type { Feature, StrategyName } from '../strategies/strategy';
import type { Clue } from './clues';
import type { Column, Row } from './table';

export interface Explanation {
  strategy: StrategyName;
  /** What weighed most for it, and against it. */
  reasons: string[];
  doubts: string[];
}

const MOST_REASONS = 3;
/** In log-odds: a feature that lowered the score by less has not spoken against the candidate. */
const SLIGHT = 0.05;

export function explain(
  model: Model,
  columns: Column[],
  { values, elements, views: [view] }: Row,
  isTraced: boolean,
): Explanation {
  const credit: number[] = [];
  evaluate(model, values, credit);
  const byFeature = new Map<Feature, { strategy: StrategyName; weight: number }>();
  columns.forEach(({ feature, strategy }, i) =>
    byFeature.set(feature, { strategy, weight: (byFeature.get(feature)?.weight ?? 0) + (credit[i] ?? 0) }),
  );
  const weighed = [...byFeature].map(([feature, one]) => ({ feature, ...one })).sort((a, b) => b.weight - a.weight);
  const pros = weighed.flatMap(({ feature, strategy, weight }) => {
    const text = (weight > -SLIGHT || feature.nominates) && feature.pro?.(view);
    return text ? { strategy, text, nominates: feature.nominates } : [];
  });
  const doubt = weighed
    .findLast(({ feature, weight }) => weight <= -SLIGHT && feature.con?.(view))
    ?.feature.con?.(view);
  const finder = STRATEGIES.find(({ name }) => pros.some(({ strategy, nominates }) => nominates && strategy === name));
  const reasons = [...new Set(pros.map(({ text }) => text))].slice(0, MOST_REASONS);
  // The finding's cause says what the diff shows, and that answers what the page alone left in doubt.
  const clue = isTraced ? threadTo(view.search, elements)?.clue : undefined;
  if (clue) return { strategy: finder?.name ?? strategyFor(clue), reasons, doubts: [] };
  return {
    strategy: finder?.name ?? 'anchor_match',
    reasons: reasons.length ? reasons : ['it fits the locator better than anything else on the page'],
    doubts: doubt ? [doubt] : [],
  };
}

function strategyFor({ text, condition, place }: Clue): StrategyName {
  if (place !== 'target') return 'anchor_match';
  return text ? 'text_match' : condition.kind === 'class' ? 'structural_match' : 'attribute_match';
}
