// Cases and candidates that name their pages by hash, so that a thousand of them keep no page in memory.
import type { StoredSighting } from '@pw-heal/reporter/store/baselines';
import type { Case } from '@pw-heal/strategies/case';
import { isRuledOut, type Candidate } from '@pw-heal/strategies/find/rank';
import { describeElement } from '@pw-heal/strategies/fingerprint/describe';
import type { PageElement } from '@pw-heal/strategies/snapshot/page';
import type { Box, StrategyName } from '../../types';
import type { Context } from '../context';

/** From this confidence, what speaks against a repair is not worth a line. */
const BEYOND_DOUBT = 0.93;

export interface StoredCase extends Omit<Case, 'snapshot' | 'baseline' | 'renames' | 'diff' | 'model'> {
  page: string;
  baseline?: StoredSighting;
}

export interface StoredCandidate {
  /** Nodes of the case's snapshot. */
  targets: number[];
  element: string;
  confidence: number;
  strategy: StrategyName;
  reasons: string[];
  /** A veto excludes it, whatever other tests show. */
  isRuledOut?: boolean;
  /** A rehearsal has seen what it does. */
  isTried?: boolean;
  /** Alike enough to be worth showing, whatever the vetoes say. */
  isClose?: boolean;
  /** In the top document's pixels. */
  box?: Box;
}

/** Undefined when the page is missing from the store. */
export function loadCase(
  { pages, renames, history }: Context,
  { page, baseline, ...rest }: StoredCase,
): Case | undefined {
  const snapshot = pages.load(page);
  const old = snapshot && baseline && pages.load(baseline.page);
  const sighting = old && { snapshot: old, matched: baseline.matched };
  return snapshot && { ...rest, snapshot, baseline: sighting, renames, diff: history?.diff };
}

export function storeCandidate(candidate: Candidate): StoredCandidate {
  const { elements, confidence, strategy, reasons, doubts, closeness } = candidate;
  const [worst] = doubts;
  const doubt = worst && confidence < BEYOND_DOUBT && strategy !== 'ai' ? [`but ${worst}`] : [];
  return {
    targets: elements.map(({ node }) => node),
    element: describeElements(elements),
    confidence,
    strategy,
    reasons: [...reasons, ...doubt],
    isRuledOut: isRuledOut(candidate),
    isTried: !!candidate.isTried,
    isClose: closeness >= 1,
    box: boxAround(elements),
  };
}

export function describeElements([first, ...rest]: PageElement[]): string {
  return first ? describeElement(first) + (rest.length ? ` and ${rest.length} more` : '') : '';
}

function boxAround(elements: PageElement[]): Box | undefined {
  const boxes = elements.flatMap((element) => {
    if (!element.box) return [];
    let [x, y] = element.box;
    for (let frame = element.document?.owner; frame; frame = frame.document?.owner)
      [x, y] = [x + (frame.box?.[0] ?? 0), y + (frame.box?.[1] ?? 0)];
    return { left: x, top: y, right: x + element.box[2], bottom: y + element.box[3] };
  });
  if (!boxes.length) return undefined;
  const edge = (side: keyof (typeof boxes)[number], pick: (a: number, b: number) => number): number =>
    boxes.map((box) => box[side]).reduce((a, b) => pick(a, b));
  const [x, y] = [edge('left', Math.min), edge('top', Math.min)];
  return { x, y, width: edge('right', Math.max) - x, height: edge('bottom', Math.max) - y };
}
