// Gathers every strategy's evidence on one element, and applies the rules that bind them all.
import { isAssertion, takesList } from '../call';
import type { Case } from '../case';
import { describeElement } from '../fingerprint/describe';
import { censusOf, fingerprintOf, isNamingKey, type Fingerprint } from '../fingerprint/fingerprint';
import { isControl } from '../fingerprint/kind';
import { areOneThing, partsOf, unitOf } from '../fingerprint/unit';
import { holds, resolveLocator } from '../locator/resolve';
import { ancestors, elementsAt, readPage, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { STRATEGIES } from '../strategies/order';
import { total, type Doubt, type Evidence, type StrategyName } from '../strategies/strategy';
import { CEILING, READ, SHARED } from '../strategies/weights';
import { isPickedByScope, readClues, type Clue, type Clues } from './clues';
import { excuseForClass, makesExpectedStatement } from './excuses';
import { doubtIdentity } from './identity/identity';
import { likeness, previousSelf } from './ownership';
import { rankParts } from './part';
import { anchorTextEvidence, bondWith, numberingEvidence, recordEvidence } from './records';
import { isWithin, outOfScope, scopeEvidence } from './scope';
import { markEvidence, statesEvidence } from './states';
import { expectsValue, firstItemOf, meetsExpectation } from './suits';
import { hasRoleAsked, isDescribedWell, keptOwnNames } from './telling';
import { doubtUnremembered } from './unremembered';
import { visibilityEvidence } from './visibility';

/** A case, read and ready for searching. */
export interface Search {
  problem: Case;
  clues: Clues;
  matched: PageElement[];
  /** What the locator matched in the baseline. */
  remembered: PageElement[];
  /** The texts around the element by which the locator picks it out. */
  anchorTexts: Clue[];
}

export interface Assessment {
  element: PageElement;
  fingerprint: Fingerprint;
  score: number;
  evidence: Map<StrategyName, Evidence[]>;
  /** What the shared rules add. */
  context: Evidence[];
}

const CLOSE_CLAIM = 1;

export function beginSearch(problem: Case): Search {
  const clues = readClues(problem);
  const remembered = problem.baseline ? elementsAt(readPage(problem.baseline.snapshot), problem.baseline.matched) : [];
  const [first] = remembered;
  // A rule that the element did not even meet when the test passed has misread the locator.
  const anchorTexts = clues.all.filter(
    (clue) =>
      clue.text &&
      clue.place !== 'target' &&
      clue.place !== 'inside' &&
      (!first || (bondWith(clue, first) !== undefined && !isOwnCaption(clue, first) && !namedLandmark(clue, first))),
  );
  return { problem, clues, matched: elementsAt(clues.page, problem.matched), remembered, anchorTexts };
}

/** A field's own label is compared as a label, which allows for rewording. */
function isOwnCaption({ place, text }: Clue, element: PageElement): boolean {
  const { labels, isLabelImplied, kind, keys } = fingerprintOf(element);
  const isCaptioned = place === 'beside' ? isControl(element) : /^(field|choice)$/.test(kind);
  const hasOwnName = keys.some((key) => isNamingKey(key) && censusOf(element.page).get(key)?.length === 1);
  return isCaptioned && (!isLabelImplied || hasOwnName) && labels.includes(text?.plain ?? '');
}

/** The name that a bar has for screen readers picks out no record, and libraries change it freely. */
function namedLandmark({ condition, isAlive }: Clue, element: PageElement): boolean {
  return (
    !isAlive &&
    ancestors(element).some(
      (above) =>
        /^(navigation|toolbar|menubar|tablist)$/.test(roleOf(above)) &&
        'aria-label' in above.attrs &&
        holds(condition, above),
    )
  );
}

/** The strategies' evidence alone: cheap enough to ask of every unit on the page. */
export function gather(
  search: Search,
  fingerprint: Fingerprint,
  remembered: PageElement | undefined,
): Assessment['evidence'] {
  const old = remembered && fingerprintOf(remembered);
  return new Map(
    STRATEGIES.map((strategy) => [
      strategy.name,
      old ? strategy.recognise(old, fingerprint) : strategy.read(search.clues, fingerprint),
    ]),
  );
}

export function sumOf(evidence: Assessment['evidence']): number {
  let sum = 0;
  for (const some of evidence.values()) sum += total(some);
  return sum;
}

/** Undefined when nothing in the unit supports the call. `member` fixes the element, as a list does. */
export function assess(
  search: Search,
  fingerprint: Fingerprint,
  remembered: PageElement | undefined,
  member?: PageElement,
  isListExpected: boolean = false,
): Assessment | undefined {
  const { problem, clues, matched } = search;
  const { call } = problem;
  const parts = member ? [member] : rankParts(fingerprint, call, clues, remembered);
  // Of several matches, the right one is kept as it is: the locator only has to become more specific.
  const element = parts.find((part) => matched.includes(part)) ?? parts[0];
  if (!element) return undefined;

  // Every match meets the locator's texts, and being nearer to one says nothing about which was meant.
  const isVouchedFor = (clue: Clue): boolean =>
    (!remembered && matched.includes(element)) || (!!member && isPickedByScope(clue, clues, element));
  const context: Evidence[] = [
    ...search.anchorTexts.map((clue) =>
      isVouchedFor(clue) ? { weight: SHARED.byAnchorText / 2 } : anchorTextEvidence(clue, element),
    ),
    ...clues.all.flatMap((clue) =>
      clue.place === 'target' && !member ? numberingEvidence(clue, element, remembered) : [],
    ),
  ];
  if (clues.scope) context.push(scopeEvidence(search, element, remembered));
  if (matched.length > 1 && !member)
    context.push(matched.includes(element) ? { weight: SHARED.amongMatches } : outOfScope(remembered));
  context.push(...visibilityEvidence(call, element, remembered, !!member));
  const isExpected = !member && expectsValue(call) && meetsExpectation(firstItemOf(call), [element]) === true;
  // Everything around an element contains its text too, so only the innermost is told apart by it.
  const isInnermost = (): boolean =>
    !partsOf(fingerprint.unit).some(({ children }) =>
      children.some((child) => unitOf(child) !== fingerprint.unit && meetsExpectation(firstItemOf(call), [child])),
    );
  if (isExpected && (remembered ?? isInnermost()))
    context.push({ weight: SHARED.expectedValue, reason: () => 'it has the value that the test expects' });
  else if (isExpected && !isDescribedWell(clues) && !matched.includes(element) && !hasRoleAsked(clues, element))
    context.push({
      weight: 0,
      doubt: { ceiling: CEILING.doubtful, reason: 'it only contains the element with the expected text' },
    });
  if (isExpected && !remembered && isInnermost() && makesExpectedStatement(fingerprint, call))
    context.push({ weight: READ.soleStatement, reason: () => 'nothing else on the page says so' });
  context.push(...statesEvidence(clues, element, remembered));

  if (remembered) {
    const old = fingerprintOf(remembered);
    context.push(lastStepEvidence(clues, fingerprint), {
      weight: keptOwnNames(clues, fingerprint) * (old.labels.length ? SHARED.keepsNames : SHARED.keepsOnlyNames),
    });
    if (isAssertion(call)) context.push(markEvidence(clues, element, remembered));
    const isPickedByPlace = clues.isPositional && clues.scope?.length === 1 && isWithin(clues.scope, element);
    if (!isPickedByPlace && !search.anchorTexts.length && !member) context.push(recordEvidence(old, fingerprint));
    context.push({
      weight: 0,
      doubt: doubtIdentity(
        {
          element: remembered,
          remembered: old,
          candidate: fingerprint,
          isExpected: isExpected || !!member,
          isAnchoredByText: search.anchorTexts.length > 0,
          isMatched: matched.includes(element),
        },
        clues,
        call,
      ),
    });
  } else context.push({ weight: 0, doubt: doubtUnremembered(search, fingerprint, element, isExpected) });

  const evidence = gather(search, fingerprint, remembered);
  for (const piece of [...evidence.values()].flat()) {
    const about = piece.doubt?.aboutClass;
    const reason =
      about && excuseForClass(about, search, fingerprint, member ? isListExpected : isExpected && isInnermost());
    if (reason) Object.assign(piece, { weight: Math.max(0, piece.weight), doubt: { ceiling: CEILING.likely, reason } });
  }
  return { element, fingerprint, score: sumOf(evidence) + total(context), evidence, context };
}

/** Why the element belongs to something else. It is costly, so it is asked only of the leaders. */
export function doubtOwner(
  { problem, clues, remembered: all }: Search,
  { element, fingerprint }: Assessment,
  remembered: PageElement | undefined,
): Doubt | undefined {
  if (remembered) {
    const old = fingerprintOf(remembered);
    const self = previousSelf(fingerprint, old, all.map(unitOf));
    return (
      self && {
        ceiling: 0,
        reason: `it was there before too${self.labels[0] === fingerprint.labels[0] ? '' : `, as ${describeElement(self.unit)}`}`,
        // Where the claims are about equal it may be the element after all, and then no third one is.
        stillCompetes: likeness(self, fingerprint) - likeness(old, fingerprint) < CLOSE_CLAIM,
      }
    );
  }
  // A test often checks a whole list, and uses one of its items too.
  if (takesList(problem.call) && isDescribedWell(clues)) return undefined;
  // "The current page" is always some page that another locator may have clicked.
  if (clues.states.length) return undefined;
  // Tests often check one element in two ways.
  const isNamedByText = clues.all.some(
    ({ text, place }) => place === 'target' && fingerprint.labels.includes(text?.plain ?? ''),
  );
  if (isAssertion(problem.call) && (isNamedByText || (expectsValue(problem.call) && isDescribedWell(clues))))
    return undefined;
  const isOwner = problem.working?.some((locator) => {
    const found = resolveLocator(locator, clues.root, problem.testIdAttribute);
    return found.length === 1 && found.every((other) => areOneThing(other, element));
  });
  return isOwner
    ? { ceiling: CEILING.doubtful, reason: 'another locator in the same test uses it', stillCompetes: true }
    : undefined;
}

export function doubtsOf({ evidence, context }: Assessment): Doubt[] {
  return [...[...evidence.values()].flat(), ...context].flatMap(({ doubt }) => doubt ?? []);
}

/** What the locator says of the element itself is what its author thought would last. */
function lastStepEvidence({ all }: Clues, { unit }: Fingerprint): Evidence {
  const holding = all.filter(
    ({ place, condition }) =>
      place === 'target' &&
      /^(tag|class|role|attribute)$/.test(condition.kind) &&
      partsOf(unit).some((part) => holds(condition, part)),
  );
  return { weight: SHARED.stillHolds * Math.min(2, holding.length) };
}
