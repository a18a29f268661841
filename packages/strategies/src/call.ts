import type { TextRule } from './locator/step';

/** What the test was doing with a locator. */
export interface Call {
  /** An action or read as Playwright's protocol names it (`click`, `fill`, `textContent`), or `expect`. */
  action: string;
  /** For `expect`: `to.have.text`, `to.be.visible` and so on. For `waitForSelector`: the state. */
  check?: string;
  isNot?: boolean;
  /** Whether more than one match is an error. */
  strict: boolean;
  expectedText?: TextRule[];
  expectedCount?: number;
  /** The attribute or CSS property that is asserted. */
  attribute?: string;
  /** `toBeChecked({ checked: false })`. */
  unchecked?: boolean;
}

// These answer at once, and "nothing" is a valid answer.
const QUERIES =
  /^(isVisible|isHidden|queryCount|querySelector|querySelectorAll|evalOnSelectorAll|highlight|hideHighlight|resolveSelector)$/;
const POINTER_ACTIONS = /^(click|dblclick|tap|hover|check|uncheck|dragAndDrop)$/;

export function isQuery(call: Call): boolean {
  return QUERIES.test(call.action);
}

/** Whether the call passes when the locator matches nothing. */
export function checksAbsence({ check, isNot = false, expectedCount, expectedText }: Call): boolean {
  if (check === 'hidden' || check === 'detached') return true;
  if (check === 'to.be.hidden' || check === 'to.be.detached') return !isNot;
  if (check === 'to.be.visible' || check === 'to.be.attached' || check === 'to.be.in.viewport') return isNot;
  if (check === 'to.have.count') return isNot !== (expectedCount === 0);
  return !!check?.endsWith('.array') && isNot !== (expectedText?.length === 0);
}

/** Whether the call is about all the matches, not one. */
export function takesList(call: Call): boolean {
  return call.check === 'to.have.count' || !!call.check?.endsWith('.array');
}

/** Whether finding the element is the point of the call, so that the locator's text is what the test asserts. */
export function assertsPresence(call: Call): boolean {
  return /^(to\.be\.(visible|attached|in\.viewport|hidden|detached)|to\.have\.count|visible|attached)$/.test(
    call.check ?? '',
  );
}

export function isAssertion(call: Call): boolean {
  return call.check !== undefined;
}

export function usesPointer(call: Call): boolean {
  return POINTER_ACTIONS.test(call.action);
}

/** Whether the call does something to the page. */
export function hasEffect(call: Call): boolean {
  return usesPointer(call) || /^(fill|type|press|selectOption|setInputFiles|dispatchEvent)$/.test(call.action);
}

export function needsVisible(call: Call): boolean {
  if (usesPointer(call) || call.action === 'fill' || call.action === 'selectOption') return true;
  return /^(to\.be\.(visible|hidden|in\.viewport)|visible)$/.test(call.check ?? '');
}
