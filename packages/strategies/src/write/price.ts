// What a draft gives up of the old locator's meaning, and what a reviewer would hold against it.
import { assertsPresence, takesList } from '../call';
import type { Search } from '../find/search';
import { showsState, statesIn, type Clues } from '../find/clues';
import { bondWith, isRow } from '../find/records';
import { isToneOfText } from '../find/states';
import { expectsText } from '../find/suits';
import { fingerprintOf, markupWordsOf, toneOf } from '../fingerprint/fingerprint';
import { isControl, isControlKind } from '../fingerprint/kind';
import { isUtilityClass } from '../fragility/utility';
import { allLinks, DEFAULT_TEST_ID_ATTRIBUTE, picksByPosition, type Locator } from '../locator/link';
import { printLocator } from '../locator/print';
import { holds } from '../locator/resolve';
import { labelsOf } from '../snapshot/name';
import { ancestors, closest, type PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { SUCCESS, TROUBLE } from '../words/lexicon';
import { isGeneric, isNumber, nameWords, stem, textWords } from '../words/words';
import type { Draft, Resolve } from './drafts';

/** What each departure from the old locator costs, on the fragility scale. */
export const COST = {
  /** A smaller diff is easier to review, and leaves shared definitions alone. */
  replacedLink: 7,
  /** The author scoped the locator for a reason. */
  workingLink: 30,
  /** A text that picked out the element is its intent, and often a parameter. */
  anchorText: 45,
  ownText: 28,
  /** "The last row" is not "the row that happens to be last today". */
  position: 25,
  /** Naming the row instead would make a test of the sort order pass in any order. */
  rowPosition: 80,
  /** `.empty-message` said what the element is for. A bare role is unique only by accident. */
  meaning: 17,
  /** An ancestor that the old selector named, and that is still there. */
  ancestor: 9,
  /** A text given twice, or a position after a name that is unique already. */
  redundancy: 25,
  /** A scope such as `div:has(h2)` is also every wrapper that the page gains around it. */
  anyWrapper: 30,
  otherMethod: 3,
  /** A selector with its stale part mended ranks with the plainest selector that could be written afresh. */
  mended: 6,
  /** Only where the source holds a bare string is this the form to choose. */
  stringForm: 9,
  /** Few people know the `role=` engine, and Playwright no longer documents it. */
  roleString: 60,
  /** Text that is not a control's caption is often data. */
  dataText: 25,
} as const;

/** The states that the old locator asks for, of its element or of an ancestor that still has them. */
export function statesToKeep(clues: Clues, target: PageElement): string[] {
  const around = [target, ...ancestors(target)].flatMap((above) => [...markupWordsOf(above)]);
  const above = clues.all.filter(({ place }) => place === 'above').flatMap(statesIn);
  return [...clues.states, ...above.filter((state) => around.some((word) => showsState(word, state)))];
}

/** Returns a function that prices a draft; undefined means that it gives up too much. */
export function pricing(
  search: Search,
  targets: PageElement[],
  resolve: Resolve,
): (draft: Draft, code: string) => number | undefined {
  const { problem, clues, anchorTexts } = search;
  const { call } = problem;
  const [target] = targets as [PageElement];
  const { kind, labels } = fingerprintOf(target);
  const ownTexts = clues.all.flatMap(({ text, place }) =>
    text && (place === 'target' || place === 'inside') ? text.plain : [],
  );
  const ownNumbers = ownTexts.flatMap(textWords).filter(isNumber);
  const keptNumbers = ownNumbers.filter((number) => labels.flatMap(textWords).includes(number));
  const anchors = anchorTexts
    .filter((clue) => bondWith(clue, target) !== undefined)
    .map(({ text }) => textWords(text?.plain ?? '').join(' '));
  const states = statesToKeep(clues, target);
  const named = clues.all.filter(
    ({ name = '', words }) => !isUtilityClass(name) && words.some((word) => !isGeneric(word)),
  );
  const meanings = named
    .filter(({ place }) => place === 'target')
    .flatMap(({ words }) =>
      words
        .filter((word) => !isGeneric(word))
        .slice(-1)
        .map(stem),
    );
  const livingAncestors = named.filter(
    ({ place, condition }) => place === 'above' && ancestors(target).some((above) => holds(condition, above)),
  );
  const positionsIn = (locator: Locator): number => locator.filter(picksByPosition).length;
  const picksRowByPlace =
    clues.isPositional &&
    !anchors.length &&
    !ownTexts.length &&
    !!closest(target, (at) => at.tag === 'tr' || roleOf(at) === 'row');
  // In a row that a text picks out, a position only chose among the row's own controls.
  const isPickedAsData = !isControlKind(kind) || (!!closest(target, isRow) && !anchors.length);
  const lastSearch = (locator: Locator): string | undefined =>
    locator.findLast(({ method }) => /^(locator|getBy)/.test(method))?.method;
  const oldCode = printLocator(problem.locator);
  const givenTexts = clues.all.flatMap(({ text }) => (text && text.plain.length > 2 ? text.plain : []));
  const oldMethod = lastSearch(problem.locator);

  return ({ locator, readsText }, code) => {
    const words = [...code.split(/[^\p{L}\p{N}]+/u).flatMap(nameWords), ...textWords(code)];
    const texts = allLinks(locator)
      .flatMap(({ method, arg, options }) => [
        /^getBy(?!Role|TestId)/.test(method) ? arg : undefined,
        options?.name,
        options?.hasText,
      ])
      .filter(Boolean);
    const keepsText = readsText || ownTexts.every((text) => code.includes(text));
    // A check that finds its element by the very text that it checks can no longer fail for the right reason.
    if (readsText && !ownTexts.length && (expectsText(call) || takesList(call))) return undefined;
    if (
      assertsPresence(call) &&
      (!(keepsText || texts.length) || !ownNumbers.every((number) => words.includes(number)))
    )
      return undefined;
    // What an element says can stand for its tone, but not for a state that moves from one element to another.
    const isKept = (state: string): boolean =>
      words.some((word) => showsState(word, state)) ||
      (isToneOfText(state, call) && toneOf(target) !== 'success') ||
      (readsText && (TROUBLE.has(state) || SUCCESS.has(state)));
    if (!states.every(isKept)) return undefined;

    const spoken = ` ${textWords(code).join(' ')} `;
    const isNamed =
      readsText ||
      lastSearch(locator) === 'getByTestId' ||
      code.includes(`[${problem.testIdAttribute ?? DEFAULT_TEST_ID_ATTRIBUTE}=`);
    const endsInPosition = locator.slice(-1).some(picksByPosition);
    const penalties: [applies: boolean | number, cost: number][] = [
      [anchors.filter((anchor) => !spoken.includes(` ${anchor} `)).length, COST.anchorText],
      [!keepsText || keptNumbers.some((number) => !words.includes(number)), COST.ownText],
      [readsText && !ownTexts.length && kind === 'other' && !labelsOf(target).length, COST.dataText],
      [positionsIn(locator) < positionsIn(problem.locator) && (isPickedAsData || !isNamed), COST.position],
      [
        !isPickedAsData &&
          positionsIn(locator) > 0 &&
          (!endsInPosition || !isNamed || resolve(locator.slice(0, -1)).length === 1),
        COST.redundancy,
      ],
      [givenTexts.some((text) => timesIn(code, text) > Math.max(1, timesIn(oldCode, text))), COST.redundancy],
      [
        texts.some((text, i) => typeof text === 'string' && texts.indexOf(text) !== i && !givenTexts.includes(text)),
        COST.redundancy,
      ],
      [/\brole=\w/.test(code.replaceAll('[role=', '')) && !oldCode.includes('role='), COST.roleString],
      [picksRowByPlace && !/\b(first|last|nth)\b|\[\d+\]/.test(code), COST.rowPosition],
      [!takesList(call) && endsInRepeatedRole(locator), COST.meaning],
      [!isNamed && meanings.length > 0 && !words.some((word) => meanings.includes(stem(word))), COST.meaning],
      [!isNamed && livingAncestors.some(({ name = '' }) => !code.includes(name)), COST.ancestor],
      [lastSearch(locator) === 'getByText' && oldMethod !== 'getByText' && isControl(target), COST.ancestor],
      [oldMethod !== 'locator' && lastSearch(locator) !== oldMethod, COST.otherMethod],
    ];
    return penalties.reduce((sum, [applies, cost]) => sum + Number(applies) * cost, 0);
  };
}

function timesIn(code: string, text: string): number {
  return code.split(text).length - 1;
}

/** The only cell in a table, or the only button on a page, is so by accident. */
function endsInRepeatedRole(locator: Locator): boolean {
  const { method, arg, options } = locator.at(-1) ?? {};
  if (typeof arg !== 'string' || options) return false;
  const role = method === 'getByRole' ? arg : /(?:^|>> )role=(\w+)$/.exec(arg)?.[1];
  return (
    /^(cell|gridcell|row|listitem|group|strong|paragraph)$/.test(role ?? '') ||
    (locator.length === 1 && !arg.includes('>>') && /^(button|link|region|textbox|img)$/.test(role ?? ''))
  );
}
