import { compileLocator } from '../locator/compile';
import type { Locator } from '../locator/link';
import type { Condition, Step } from '../locator/step';
import { collect } from './collect';

/**
 * Stands for a value that is known only at run time, such as a template's `${id}`. No rule holds it against a locator.
 * It is a letter, so that CSS and XPath accept it wherever a name may stand, and one that no app's text uses.
 */
export const HOLE = 'ǂ';

const TEXT_ATTRIBUTES = new Set(['aria-label', 'placeholder', 'alt', 'title']);
const TEST_ID = /^(?:data-)?(?:test|qa|cy|e2e|pw|automation)(?:[-_]?(?:id|subj|selector|hook|name))?$|test-?id$/;

/** A locator, taken apart once for all the rules. */
export interface Subject {
  locator: Locator;
  /** The steps from the page to the element. */
  steps: Step[];
  /** Those steps, and each path inside `has`, `or`, `:is()` and the like. */
  paths: Step[][];
  /** Every step of every path. */
  allSteps: Step[];
  /** Every condition of every path, negated ones too. */
  conditions: Condition[];
  /** The classes that it names, whether as `.name`, `[class*="name"]` or `@class="one two"`. */
  classes: string[];
  /** The literal text that it expects a user to see or hear. Patterns are left out: they are the cure. */
  texts: string[];
  /** All that is asked of the element itself: its own step's conditions and those of the filters after it. */
  target: Condition[];
  /** Whether a step before the element's own narrows the search by more than a tag name. */
  isScoped: boolean;
  isTestId: (attribute: string) => boolean;
}

export function toSubject(locator: Locator, testIdAttribute?: string): Subject {
  const steps = compileLocator(locator, testIdAttribute);
  const paths: Step[][] = [];
  const allSteps: Step[] = [];
  const conditions: Condition[] = [];
  const addPath = (path: Step[]): void => {
    paths.push(path);
    allSteps.push(...path);
    for (const step of path) step.conditions.forEach(addCondition);
  };
  const addCondition = (condition: Condition): void => {
    conditions.push(condition);
    if (condition.kind === 'not') addCondition(condition.condition);
    else if (condition.kind === 'union') addPath(condition.path);
    else if (condition.kind === 'has' || condition.kind === 'is') condition.paths.forEach(addPath);
  };
  addPath(steps);
  const start = Math.max(
    steps.findLastIndex((step) => step.axis !== 'self'),
    0,
  );
  const own = testIdAttribute?.split(',').map((name) => name.trim().toLowerCase()) ?? [];
  return {
    locator,
    steps,
    paths,
    allSteps,
    conditions,
    classes: collect(conditions, classesIn),
    texts: collect(conditions, textIn),
    target: collect(steps.slice(start), (step) => step.conditions),
    isScoped: steps
      .slice(0, start)
      .some((step) => step.conditions.some((one) => one.kind !== 'tag' || one.name.includes(HOLE))),
    isTestId: (name) => TEST_ID.test(name) || own.includes(name.toLowerCase()),
  };
}

export function isTextAttribute(name: string): boolean {
  return TEXT_ATTRIBUTES.has(name);
}

/** Whether a condition says which element is meant, and not merely where it stands or what state it is in. */
export function identifies(condition: Condition): boolean {
  if (condition.kind === 'state') return condition.name === 'level';
  return !['tag', 'role', 'position', 'sibling-position', 'not'].includes(condition.kind);
}

function classesIn(condition: Condition): string[] {
  if (condition.kind === 'class') return [condition.value];
  if (condition.kind !== 'attribute' || condition.name !== 'class') return [];
  return typeof condition.rule?.value === 'string' ? condition.rule.value.split(/\s+/).filter(Boolean) : [];
}

function textIn(condition: Condition): string[] {
  const isText = condition.kind === 'text' || (condition.kind === 'attribute' && isTextAttribute(condition.name));
  return isText && typeof condition.rule?.value === 'string' ? [condition.rule.value] : [];
}
