import type { Frame, Page } from '@playwright/test';
import { isQuery, type Call } from '@pw-heal/strategies/call';
import type { Locator, Site } from '@pw-heal/strategies/locator/link';
import type { TextRule } from '@pw-heal/strategies/locator/step';
import { locatorBehind } from './chains';
import type { Message, Params } from './internals';

/** One selector in a message. `dragTo` has two. */
export interface Slot {
  frame: Frame;
  selector: string;
  locator: Locator;
  call: Call;
  /** What the call enters into a field. */
  value?: string;
  swap: (params: Params, selector: string) => Params;
}

interface ExpectedText {
  string?: string;
  regexSource?: string;
  regexFlags?: string;
  matchSubstring?: boolean;
  ignoreCase?: boolean;
}

export function slotsOf(message: Message, stack: () => Site[]): Slot[] {
  const { method, params, receiver, receiverType } = message;
  const slot = (frame: Frame, selector: unknown, swap: Slot['swap']): Slot[] => {
    if (typeof selector !== 'string') return [];
    const call = callOf(message);
    // Locators always send `strict`; `page.click(selector)` and its relatives leave it out.
    const viaLocator = params.strict === true || method.startsWith('expect') || isQuery(call);
    const locator = (viaLocator ? locatorBehind(selector) : undefined) ?? [
      { method: 'locator', arg: selector, bare: true, origin: stack() },
    ];
    return [{ frame, selector, locator, call, value: enteredBy(message), swap }];
  };

  if (method === 'expectScreenshot') {
    const target = params.locator as { selector?: string } | undefined;
    return slot((receiver as Page).mainFrame(), target?.selector, (all, selector) => ({
      ...all,
      locator: { ...target, selector },
    }));
  }
  if (receiverType !== 'Frame') return [];
  // `expect(page).toHaveURL()` is sent as an assertion on the root element.
  if (method === 'expect' && /^to\.have\.(title|url)$/.test(String(params.expression))) return [];
  return (method === 'dragAndDrop' ? ['source', 'target'] : ['selector']).flatMap((name) =>
    slot(receiver as Frame, params[name], (all, selector) => ({ ...all, [name]: selector })),
  );
}

function enteredBy({ method, params }: Message): string | undefined {
  const [option] = method === 'selectOption' ? ((params.options ?? []) as Record<string, unknown>[]) : [];
  const value = /^(fill|type)$/.test(method)
    ? (params.value ?? params.text)
    : (option?.valueOrLabel ?? option?.value ?? option?.label);
  return (typeof value === 'string' && value.trim()) || undefined;
}

function callOf({ method, params }: Message): Call {
  if (method === 'expectScreenshot') return { action: 'expect', check: 'to.have.screenshot', strict: true };
  const strict = params.strict === true;
  if (method === 'waitForSelector')
    return { action: method, check: (params.state as string | undefined) ?? 'visible', strict };
  if (method !== 'expect') return { action: method, strict };

  const expression = String(params.expression);
  const expectedText = (params.expectedText as ExpectedText[] | undefined)?.map(textRuleOf);
  const unchecked =
    expression === 'to.be.unchecked' ||
    /"k":"checked","v":\{"b":false/.test(JSON.stringify(params.expectedValue ?? ''));
  return {
    action: method,
    check: unchecked ? 'to.be.checked' : expression,
    strict: expression !== 'to.have.count' && !expression.endsWith('.array'),
    ...(params.isNot === true && { isNot: true }),
    ...(unchecked && { unchecked }),
    ...(expectedText && { expectedText }),
    ...(expression === 'to.have.count' && { expectedCount: Number(params.expectedNumber) }),
    ...(typeof params.expressionArg === 'string' && { attribute: params.expressionArg }),
  };
}

function textRuleOf({ string, regexSource, regexFlags = '', matchSubstring, ignoreCase }: ExpectedText): TextRule {
  const flags = ignoreCase && !regexFlags.includes('i') ? `${regexFlags}i` : regexFlags;
  return {
    value: regexSource === undefined ? (string ?? '') : { regex: regexSource, flags },
    mode: matchSubstring ? 'contains' : 'equals',
    ignoreCase: ignoreCase === true,
  };
}
