// Whether an element can take the call at all, and whether it would pass it.
import { usesPointer, type Call } from '../call';
import { isCheckable, isControl, isEditable, looksClickable } from '../fingerprint/kind';
import { shownText } from '../fingerprint/unit';
import { isPattern } from '../locator/link';
import { satisfies } from '../locator/resolve';
import type { TextRule } from '../locator/step';
import { nameOf } from '../snapshot/name';
import { normalizeSpace, textOf, type PageElement } from '../snapshot/page';
import { isChecked, isDisabled, roleOf } from '../snapshot/role';
import { TYPED_MARK } from '../snapshot/snapshot';
import { plainText } from './clues';

const TAKES_FOCUS = /^(a|button|input|select|textarea|summary|body|iframe)$/;

export function supports({ action, check = '' }: Call, element: PageElement): boolean {
  const { tag, attrs } = element;
  if (action === 'fill') return isEditable(element) || attrs.type === 'range';
  if (action === 'selectOption' || check === 'to.have.values') return tag === 'select';
  if (action === 'setInputFiles') return tag === 'input' && attrs.type === 'file';
  if (/^(check|uncheck|isChecked)$/.test(action) || check === 'to.be.checked') return isCheckable(element);
  if (action === 'inputValue' || check === 'to.have.value') return /^(input|textarea|select)$/.test(tag);
  if (/^(type|press|focus|blur)$/.test(action) || check === 'to.be.focused')
    return TAKES_FOCUS.test(tag) || 'tabindex' in attrs || isEditable(element);
  // Playwright calls any other element enabled.
  if (check === 'to.be.enabled')
    return (
      isControl(element) ||
      /^(option|fieldset)$/.test(tag) ||
      'aria-disabled' in attrs ||
      tag.includes('-') ||
      looksClickable(element)
    );
  if (check === 'to.be.empty') return !isControl(element) || isEditable(element);
  if (check === 'to.be.editable') return isEditable(element) || tag === 'select';
  return tag !== 'html' && !(usesPointer({ action, strict: true }) && tag === 'body');
}

/** Whether the assertion would pass on these elements; undefined when a snapshot cannot tell. */
export function meetsExpectation(call: Call, elements: PageElement[]): boolean | undefined {
  const { check = '', isNot = false, expectedText: rules, expectedCount } = call;
  const [element] = elements;
  let passes: boolean | undefined;
  if (check === 'to.have.count') passes = elements.length === expectedCount;
  else if (check.endsWith('.array') && rules) passes = matchesAll(call, rules, elements);
  else if (element && rules?.[0]) passes = matchesOne(call, rules[0], element);
  else if (element && check === 'to.be.checked')
    passes = element.tag === 'label' ? undefined : isChecked(element) !== (call.unchecked ?? false);
  else if (element && check === 'to.be.disabled') passes = isDisabled(element);
  else if (element && check === 'to.be.enabled') passes = !isDisabled(element);
  return passes === undefined ? undefined : passes !== isNot;
}

/** Whether passing says something about which element it is. Many elements are enabled, or lack some text. */
export function expectsValue(call: Call): boolean {
  return !call.isNot && !!call.expectedText?.length && call.check !== 'to.have.css';
}

export function expectsText(call: Call): boolean {
  return /text|accessible\.name/.test(call.check ?? '') || /^(textContent|innerText|innerHTML)$/.test(call.action);
}

function matchesAll(call: Call, rules: TextRule[], elements: PageElement[]): boolean {
  if (call.check !== 'to.contain.text.array')
    return (
      rules.length === elements.length &&
      elements.every((element, i) => rules[i] && matchesOne(call, rules[i], element) !== false)
    );
  let next = 0;
  for (const element of elements) if (rules[next] && matchesOne(call, rules[next] as TextRule, element)) next++;
  return next === rules.length;
}

function matchesOne({ check = '', attribute = '' }: Call, rule: TextRule, element: PageElement): boolean | undefined {
  const spaced = isPattern(rule.value) ? rule : { ...rule, value: normalizeSpace(rule.value) };
  if (check.includes('.text')) {
    const passes =
      satisfies(textOf(element), spaced) || (element.children.length > 0 && satisfies(shownText(element), spaced));
    // A pattern is not masked as the page is, and may spell out what was typed.
    return !passes && isPattern(rule.value) && !element.children.length && textOf(element).includes(TYPED_MARK)
      ? undefined
      : passes;
  }
  if (check.startsWith('to.contain.class'))
    return typeof rule.value === 'string' && rule.value.split(/\s+/).every((name) => element.classes.includes(name));
  if (check.startsWith('to.have.class')) return satisfies(element.attrs.class ?? '', rule);
  if (check === 'to.have.id') return satisfies(element.attrs.id ?? '', rule);
  if (check === 'to.have.role') return satisfies(roleOf(element), rule);
  if (check === 'to.have.accessible.name') return satisfies(nameOf(element), spaced);
  // A snapshot leaves some attributes out and cuts long ones.
  const value =
    check.startsWith('to.have.attribute') && !/^(style|value|d|srcset)$/.test(attribute)
      ? (element.attrs[attribute] ?? null)
      : undefined;
  return value === undefined || (value?.length ?? 0) >= 300 ? undefined : value !== null && satisfies(value, rule);
}

/** A check of a list's texts, as a check of its first item's. */
export function firstItemOf(call: Call): Call {
  return call.check?.endsWith('.array') ? { ...call, check: call.check.replace('.array', '') } : call;
}

/** Whether the check spells out all that the element says. Many elements contain a given text, but few consist of it. */
export function expectsWholeText({ expectedText = [] }: Call, element: PageElement): boolean {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  return !expectedText.some(({ mode, value }) => {
    const said = letters(plainText(value));
    return mode === 'contains' ? said !== letters(shownText(element)) : isPattern(value) && said.length < 3;
  });
}
