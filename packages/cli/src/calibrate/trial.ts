// One case, decided once. What that comes to depends on the threshold, so the two are kept apart.
import { addRenames } from '@pw-heal/strategies/align/renames';
import type { Case } from '@pw-heal/strategies/case';
import { decide, type Decision } from '@pw-heal/strategies/diagnose/decide';
import { renamesSeenIn } from '@pw-heal/strategies/find/search';
import { describeElement } from '@pw-heal/strategies/fingerprint/describe';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { StrategyName } from '@pw-heal/strategies/strategies/strategy';
import { writeLocators } from '@pw-heal/strategies/write/write';
import type { LabelledCase } from './corpus';

export const MODES = ['warm', 'cold'] as const;

/** With the case's baseline, or without. */
export type Mode = (typeof MODES)[number];

export type Verdict = 'healed' | 'missed' | 'wrong' | 'refused' | 'masked' | 'intact' | 'touched';

export interface Proposal {
  after: string;
  element: string;
  strategy: StrategyName;
  confidence: number;
  /** The case needs a repair, and this is one of its answers. */
  isRight: boolean;
}

export interface Trial {
  name: string;
  kind: string;
  mode: Mode;
  /** What the label says of the locator. */
  truth: 'broken' | 'gone' | 'intact';
  before: string;
  diagnosis: Decision['diagnosis'];
  reasons: string[];
  /** However unsure. Absent when the strategies refuse, or no locator can be written. */
  proposal?: Proposal;
  /** What the other strategies proposed before a model's pick replaced it. At a lower threshold it would stand. */
  unaided?: Proposal;
}

export type Reconsider = (decision: Decision) => Promise<Decision>;

const VERDICTS = {
  broken: { left: 'missed', misled: 'wrong' },
  gone: { left: 'refused', misled: 'masked' },
  intact: { left: 'intact', misled: 'touched' },
} as const;

export async function runTrial(labelled: LabelledCase, mode: Mode, reconsider?: Reconsider): Promise<Trial> {
  const { name, kind, answers } = labelled;
  const renames = labelled.renames[mode];
  const problem: Case = { ...labelled.problem, renames, ...(mode === 'cold' && { baseline: undefined }) };
  const isAnswer = (nodes: number[]): boolean => answers.some((answer) => answer.join() === nodes.join());
  const truth = !answers.length ? 'gone' : problem.matched.length && isAnswer(problem.matched) ? 'intact' : 'broken';
  const isRight = (nodes: number[]): boolean => truth === 'broken' && isAnswer(nodes);

  const own = decide(problem);
  addRenames(renames, renamesSeenIn(own.search));
  const decision = (await reconsider?.(own)) ?? own;
  const proposal = propose(decision, isRight);
  return {
    name,
    kind,
    mode,
    truth,
    before: printLocator(problem.locator),
    diagnosis: decision.diagnosis,
    reasons: reasonsFor(decision, proposal),
    proposal,
    unaided: decision === own ? undefined : propose(own, isRight),
  };
}

export function isApplied({ proposal }: Trial, threshold: number): boolean {
  return !!proposal && proposal.confidence >= threshold;
}

export function verdictOf(trial: Trial, threshold: number): Verdict {
  if (!isApplied(trial, threshold)) return VERDICTS[trial.truth].left;
  return trial.proposal?.isRight ? 'healed' : VERDICTS[trial.truth].misled;
}

export function isMistake(verdict: Verdict): boolean {
  return verdict === 'wrong' || verdict === 'masked' || verdict === 'touched';
}

function propose(decision: Decision, isRight: (nodes: number[]) => boolean): Proposal | undefined {
  if (decision.kind !== 'repair') return undefined;
  const { elements, strategy, confidence } = decision.best;
  const [first] = elements;
  const [writing] = writeLocators(decision.search, elements);
  if (!first || !writing) return undefined;
  return {
    after: printLocator(writing.locator),
    element: describeElement(first) + (elements.length > 1 ? ` and ${elements.length - 1} more` : ''),
    strategy,
    confidence,
    isRight: isRight(elements.map(({ node }) => node)),
  };
}

function reasonsFor(decision: Decision, proposal: Proposal | undefined): string[] {
  if (decision.kind === 'refusal') return decision.reasons;
  if (!proposal) return ['an element was found, but no locator could be written for it'];
  return [...decision.best.reasons, ...decision.best.doubts.map((reason) => `but ${reason}`)];
}
