// Scores the candidates with the model, adds what rehearsals have seen them do, and turns the scores into probabilities.
import { memo } from '../cache';
import { comparePages } from '../diagnose/same-page';
import { diffFeatures, threadTo } from '../diff/evidence';
import { weighTrial, type Verdict } from '../effect/compare';
import { resolveLocator } from '../locator/resolve';
import { evaluate, MODEL, toConfidence, toLogOdds, toProbabilities, type Model } from '../model/model';
import { areNested, type PageElement } from '../snapshot/page';
import { formerSelf, sayFormerSelf } from '../strategies/anchor';
import { explain, type Explanation } from './explain';
import type { Search } from './search';
import { fitOf, shortlist } from './shortlist';
import { expectsValue } from './suits';
import { COLUMNS, isSameAnswer, tabulate, type Column, type Row } from './table';
import type { Veto } from './vetoes';

export interface Candidate extends Explanation {
  /** One element, or the members of a list. */
  elements: PageElement[];
  /** The chance that this is what the locator meant. */
  confidence: number;
  /** Its log-odds against "none of these", before any veto. */
  score: number;
  veto?: Veto;
  /** A rehearsal has seen what it does. */
  isTried?: boolean;
  /** How much it resembles the baseline's element, or else the locator's words. From 1 it is worth naming. */
  closeness: number;
  /** The alignment shows that it was on the old page as something else. */
  formerSelf?: string;
}

/** What a candidate that only a person can vouch for may reach. */
export const FOR_REVIEW = 0.6;
/** What the default threshold accepts. A stricter one changes what is written, not what is likely or safe to try. */
export const SURE_ENOUGH = 0.8;
/** In log-odds. */
export const TELLING_EFFECT = 2.5;
/** Less likely candidates are never shown, and explaining takes as long as scoring. */
const WORTH_WORDS = 0.02;
const UNEXPLAINED: Explanation = { strategy: 'anchor_match', reasons: [], doubts: [] };
const CLOSE = { likeness: 4, fit: 3 };
/** Another element's claim on a candidate is clear from this likeness, and this lead. */
const CLEAR_CLAIM = { likeness: 2.5, lead: 1 };

const columnsOf = memo((model: Model): Column[] =>
  model.columns.map((name) => {
    const column = COLUMNS.find((one) => one.name === name);
    if (!column) throw new Error(`The model needs the feature "${name}", which is gone. Run "npm run train".`);
    return column;
  }),
);

/** The elements that the locator may have meant, likeliest first. `extra` competes even if the shortlist misses it. */
export function rankCandidates(search: Search, extra?: PageElement[]): Candidate[] {
  const { model = MODEL } = search.problem;
  const columns = columnsOf(model);
  const mode = search.remembered.length ? 'warm' : 'cold';
  const [calibration, byDiff] = [model.calibration[mode], model.diff?.[mode]];
  const { scale, shift } = calibration;
  const listed = shortlist(search);
  const groups = extra && !listed.some((group) => isSameAnswer(group, extra)) ? [...listed, extra] : listed;
  const scored = tabulate(search, groups, columns).map((row) => {
    const effect = effectOf(search, row, model);
    const veto = gravest(search, row, effect);
    const own = veto?.kind === 'record' ? -Infinity : scale * evaluate(model, row.values) + shift;
    const traced = Object.entries(byDiff ? diffFeatures(search, row.elements, own) : {}).reduce(
      (sum, [name, value]) => sum + value * (byDiff?.weights[name] ?? 0),
      0,
    );
    const score = own + traced + (effect?.kind === 'evidence' ? effect.weight : 0);
    return { row, veto, effect, score, isTraced: traced > 0 && !!threadTo(search, row.elements) };
  });
  const chances = toProbabilities(
    scored.map(({ veto, score }) => (veto && veto.kind !== 'review' ? -Infinity : score)),
  );
  return scored
    .map(({ row, veto, effect, score, isTraced }, i): Candidate => {
      const most = !veto ? 1 : veto.kind === 'review' ? FOR_REVIEW : 0;
      const likeness = resemblance(search, row);
      const isWorthWords =
        (chances[i] ?? 0) >= WORTH_WORDS || (!veto && likeness.closeness >= 1) || row.elements === extra;
      const { strategy, reasons, doubts } = isWorthWords ? explain(model, columns, row, isTraced) : UNEXPLAINED;
      const seen = effect?.kind === 'evidence' && effect.reason ? effect : undefined;
      const hasRival = chances.some((chance, j) => j !== i && chance > (chances[i] ?? 0) / 3);
      return {
        elements: row.elements,
        confidence: Math.min(most, toConfidence(chances[i] ?? 0, (isTraced && byDiff) || calibration)),
        score,
        veto,
        isTried: !!effect,
        strategy,
        reasons: [...(seen && seen.weight > 0 ? [seen.reason] : []), ...reasons].filter((one) => one !== undefined),
        doubts: [
          veto?.reason,
          seen && seen.weight < 0 && seen.reason,
          hasRival && 'another element fits about as well',
          ...doubts,
        ].filter((one) => typeof one === 'string'),
        ...likeness,
      };
    })
    .sort((a, b) => b.confidence - a.confidence || Number(!!a.veto) - Number(!!b.veto) || b.score - a.score || 0);
}

/** For an element that a rule, and not the model, has found. */
export function ruledCandidate(
  element: PageElement,
  confidence: number,
  { strategy, reasons }: Omit<Explanation, 'doubts'>,
): Candidate {
  return {
    elements: [element],
    confidence,
    score: toLogOdds(confidence),
    closeness: 1,
    strategy,
    reasons,
    doubts: [],
  };
}

/** Whether no other test, person or model can make it the answer. */
export function isRuledOut({ veto, formerSelf, confidence }: Candidate): boolean {
  return (!!veto && veto.kind !== 'review') || (!!formerSelf && confidence < FOR_REVIEW);
}

function gravest(
  { remembered: [old], clues, problem }: Search,
  { veto }: Row,
  effect: Verdict | undefined,
): Veto | undefined {
  if (veto && veto.kind !== 'review') return veto;
  if (effect?.kind === 'different') return { kind: 'effect', reason: effect.reason };
  // Sibling pages share their buttons. Only what the step does, or the value that it expects, shows which page this is.
  const isVouchedFor = (effect?.weight ?? 0) >= TELLING_EFFECT || expectsValue(problem.call);
  return !veto && old && !isVouchedFor && comparePages(old.page, clues.page) !== 'same'
    ? { kind: 'review', reason: 'the page shares little with the one on which the test last passed' }
    : veto;
}

/** Several tests may have tried it. One that saw it do something else outweighs the others. */
function effectOf({ problem, clues }: Search, { elements }: Row, model: Model): Verdict | undefined {
  const verdicts = (problem.trials ?? [])
    .filter(({ locator }) => isSameAnswer(resolveLocator(locator, clues.root, problem.testIdAttribute), elements))
    .map((trial) => weighTrial(trial, model.effect));
  const weights = verdicts.map((one) => (one.kind === 'different' ? Infinity : Math.abs(one.weight)));
  return verdicts[weights.indexOf(Math.max(...weights))];
}

function resemblance(search: Search, { views: [view] }: Row): Pick<Candidate, 'closeness' | 'formerSelf'> {
  if (!view.past) return { closeness: fitOf(search, view.element) / CLOSE.fit };
  const { own, total } = view.past.alignment.likeness(view.past.was, view.element);
  const other = formerSelf(view);
  const isClaimed =
    other &&
    !areNested(other.unit, view.past.was) &&
    other.likeness.own >= Math.max(CLEAR_CLAIM.likeness, own + CLEAR_CLAIM.lead);
  return { closeness: total / CLOSE.likeness, formerSelf: isClaimed ? sayFormerSelf(view) : undefined };
}
