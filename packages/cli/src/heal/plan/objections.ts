// What `check --fix` may write for a locator that works. Finding the same element today is not enough: the new locator
// has to mean the same thing tomorrow, and its test has to be able to fail for the same reasons.
import type { Case } from '@pw-heal/strategies/case';
import { readClues } from '@pw-heal/strategies/find/clues';
import { areAlike, isRow } from '@pw-heal/strategies/find/records';
import { kindOf } from '@pw-heal/strategies/fingerprint/kind';
import { fingerprintOf } from '@pw-heal/strategies/fingerprint/fingerprint';
import { scoreFragility } from '@pw-heal/strategies/fragility/score';
import { picksByPosition, type Link, type Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { closest, elementsAt, siblings, textOf, type PageElement } from '@pw-heal/strategies/snapshot/page';
import { roleOf } from '@pw-heal/strategies/snapshot/role';
import { SUCCESS, TROUBLE } from '@pw-heal/strategies/words/lexicon';
import { nameWords } from '@pw-heal/strategies/words/words';

const POSITION_RULE = /^(position|first-or-last|absolute-xpath)$/;
const READS_TEXT = /^(textContent|innerText|innerHTML|to\.(have|contain)\.text.*)$/;
const FIXED_LIST = /^(navigation|menu|menubar|tablist|toolbar)$/;

/** Returns a function that says why a replacement would change what the step means, if it would. */
export function objectionsTo(problem: Case): (replacement: Locator) => string | undefined {
  const { locator, call, testIdAttribute } = problem;
  const { page, root } = readClues(problem);
  const [target] = elementsAt(page, problem.matched);
  const textsOf = (one: Locator): string[] =>
    readClues({ ...problem, locator: one }).all.flatMap(({ text }) => text?.plain.toLowerCase() ?? []);
  const poolOf = (one: Locator): string =>
    resolveLocator(
      one.filter((link) => !picksByPosition(link)),
      root,
      testIdAttribute,
    )
      .map(({ node }) => node)
      .join();
  const oldTexts = textsOf(locator);
  const positions = locator.filter(isPositional);
  const picksData = !!target && positions.length > 0 && isData(target);
  const shown = target ? textOf(target).toLowerCase() : '';
  const checked = [
    ...(READS_TEXT.test(call.check ?? call.action) ? [shown] : []),
    ...(call.expectedText ?? []).flatMap(({ value }) => (typeof value === 'string' ? value.toLowerCase() : [])),
  ].filter(Boolean);
  const outcomes = outcomeWords(locator);

  return (replacement) => {
    if (picksData) {
      const keepsPosition =
        positions.every(picksByPosition) &&
        printLocator(replacement.filter(isPositional)) === printLocator(positions) &&
        poolOf(replacement) === poolOf(locator);
      if (!keepsPosition) return 'its position picks an item of a list, and that item may be another one tomorrow';
    }
    const texts = textsOf(replacement);
    if (!oldTexts.every((old) => texts.some((text) => text.includes(old))))
      return 'its text is part of what the test means';
    const added = texts.filter((text) => !oldTexts.includes(text));
    if (added.some((text) => checked.some((value) => value.includes(text) || text.includes(value))))
      return 'only the text that the test checks tells the element from others';
    if (target && fingerprintOf(target).kind === 'other' && added.some((text) => shown.includes(text)))
      return 'only its text, which may be data, tells the element from others';
    if (call.check && outcomes.length && !outcomeWords(replacement).length)
      return `"${outcomes[0]}" is part of what the test checks`;
    return undefined;
  };
}

function isPositional(link: Link): boolean {
  return picksByPosition(link) || scoreFragility([link]).rules.some(({ id }) => POSITION_RULE.test(id));
}

/** `.alert-success` and `.alert-danger` are both `getByRole('alert')`. */
function outcomeWords(locator: Locator): string[] {
  return nameWords(printLocator(locator)).filter((word) => SUCCESS.has(word) || TROUBLE.has(word));
}

/** Whether the element is in one of several records. Menus, toolbars and a form's fields are written by hand. */
function isData(element: PageElement): boolean {
  const list = closest(element, (at) => isRow(at) || FIXED_LIST.test(roleOf(at)));
  if (list) return !closest(list, (at) => FIXED_LIST.test(roleOf(at)));
  const isRepeated = (at: PageElement): boolean =>
    siblings(at).some(
      (other) =>
        areAlike(at, other) ||
        (other !== at &&
          other.tag === at.tag &&
          other.classes[0] === at.classes[0] &&
          (at === element || !!at.classes[0])),
    );
  const isFormField = kindOf(element) === 'field' && !!closest(element, ({ tag }) => tag === 'form');
  return !isFormField && !!closest(element, (at) => at.tag !== 'button' && !!at.parent && isRepeated(at));
}
