import xpath from 'xpath';
import type { Axis, Condition, Step, TextRule } from './step';

/** The part of the `xpath` package's syntax tree that is read here. The package publishes no types for it. */
interface Expression {
  filter?: Expression;
  filterPredicates?: Expression[];
  locationPath?: { absolute: boolean; steps: PathStep[] };
  lhs?: Expression;
  rhs?: Expression;
  functionName?: string;
  arguments?: Expression[];
  str?: string;
  num?: number;
}

interface PathStep {
  axis: number;
  nodeTest: { localName?: string; toString: () => string };
  predicates: Expression[];
}

const library = xpath as unknown as {
  parse: (source: string) => { expression: { expression: Expression } };
  Step: { STEPNAMES: Record<number, string> };
};

const AXES = new Set<string>([
  'child',
  'descendant',
  'descendant-or-self',
  'self',
  'parent',
  'ancestor',
  'ancestor-or-self',
  'following-sibling',
  'preceding-sibling',
  'following',
  'preceding',
] satisfies Axis[]);

const COMPARISONS: Record<string, TextRule['mode']> = { contains: 'contains', 'starts-with': 'starts' };

/** Compiles the XPath that locators use in practice; the rest becomes opaque conditions. Throws on a syntax error. */
export function compileXPath(source: string, link: number): Step[] {
  return compilePath(library.parse(source).expression.expression, link);
}

function compilePath(expression: Expression, link: number): Step[] {
  const step = (axis: Axis, conditions: Condition[]): Step => ({ axis, conditions, link, syntax: 'xpath' });
  const { filter, filterPredicates = [], locationPath, lhs, rhs } = expression;
  if (lhs && rhs && operatorOf(expression) === 'Bar')
    return [step('descendant', [{ kind: 'is', paths: [compilePath(lhs, link), compilePath(rhs, link)] }])];
  if (!filter && !locationPath) return [step('descendant', [opaque(expression)])];

  const steps = filter ? compilePath(filter, link) : [];
  steps.at(-1)?.conditions.push(...filterPredicates.flatMap((predicate) => compilePredicate(predicate, link, 'all')));
  for (const pathStep of locationPath?.steps ?? []) {
    const axis = axisOf(pathStep);
    if (!AXES.has(axis) || pathStep.nodeTest.toString() === 'text()') {
      steps.push(step('self', [opaque(pathStep)]));
      continue;
    }
    const tag = pathStep.nodeTest.localName?.toLowerCase();
    const conditions: Condition[] = [
      ...(tag ? [{ kind: 'tag', name: tag } as const] : []),
      ...pathStep.predicates.flatMap((predicate) => compilePredicate(predicate, link, 'context')),
    ];
    const previous = steps.at(-1);
    if (axis === 'child' && previous?.axis === 'descendant-or-self' && !previous.conditions.length)
      steps[steps.length - 1] = step('descendant', conditions.map(amongSiblings));
    else steps.push(step(axis as Axis, conditions));
  }
  return steps;
}

/** `//li[2]` is every li that is its parent's second, so on the merged descendant step the count is per parent. */
function amongSiblings(condition: Condition): Condition {
  return condition.kind === 'position' ? { ...condition, among: 'siblings' } : condition;
}

function compilePredicate(predicate: Expression, link: number, among: 'all' | 'context'): Condition[] {
  const node = unwrap(predicate);
  if (node.num !== undefined) return [{ kind: 'position', index: node.num - 1, among }];
  if (node.functionName === 'last') return [{ kind: 'position', index: -1, among }];
  return compileTest(node, link);
}

function compileTest(test: Expression, link: number): Condition[] {
  const node = unwrap(test);
  const [left, right] = node.arguments ?? [node.lhs, node.rhs];
  const operator = node.functionName ?? operatorOf(node);
  const asPath = (side: Expression): Step[] => [
    { axis: 'self', conditions: compileTest(side, link), link, syntax: 'xpath' },
  ];
  if (operator === 'not' && left) return [{ kind: 'not', condition: { kind: 'has', paths: [asPath(left)] } }];
  if (left && right) {
    if (operator === 'And') return [...compileTest(left, link), ...compileTest(right, link)];
    if (operator === 'Or') return [{ kind: 'has', paths: [asPath(left), asPath(right)] }];
    const mode = operator === 'Equals' ? 'equals' : COMPARISONS[operator];
    const value = unwrap(right).str;
    if (mode && value !== undefined) return compileComparison(left, { value, mode, ignoreCase: false }, link);
  }
  return node.locationPath ? compileComparison(node, undefined, link) : [opaque(node)];
}

/** `subject` compared by `rule`, or merely present when there is no rule. */
function compileComparison(subject: Expression, rule: TextRule | undefined, link: number): Condition[] {
  const node = unwrap(subject);
  const [first, second] = node.arguments ?? [];
  if (rule && typeof rule.value === 'string') {
    if (node.functionName === 'normalize-space' || node.functionName === 'string')
      return first ? compileComparison(first, rule, link).map(trimmed) : [{ kind: 'text', source: 'inside', rule }];
    if (node.functionName === 'name' || node.functionName === 'local-name') return [{ kind: 'tag', name: rule.value }];
    // contains(concat(' ', @class, ' '), ' name ') is the idiom for one class.
    if (node.functionName === 'concat' && second)
      return compileComparison(second, { ...rule, value: rule.value.trim(), mode: 'word' }, link);
  }
  const steps = node.locationPath?.steps ?? [];
  const last = steps.at(-1);
  if (!last || node.filter || node.locationPath?.absolute) return [opaque(node)];

  const readsAttribute = axisOf(last) === 'attribute';
  const readsOwnText = last.nodeTest.toString() === 'text()';
  const route = readsAttribute || readsOwnText ? steps.slice(0, -1) : steps;
  const conditions: Condition[] = readsAttribute
    ? attributeConditions(last.nodeTest.localName ?? '', rule)
    : rule
      ? [{ kind: 'text', source: readsOwnText ? 'raw' : 'inside', rule }]
      : [];
  if (route.every((step) => axisOf(step) === 'self' && !step.nodeTest.localName && !step.predicates.length))
    return conditions;
  const path = compilePath({ locationPath: { absolute: false, steps: route } }, link);
  path.at(-1)?.conditions.push(...conditions);
  return [{ kind: 'has', paths: [path] }];
}

function trimmed(condition: Condition): Condition {
  return condition.kind === 'text' && condition.source === 'raw' ? { ...condition, source: 'own' } : condition;
}

function attributeConditions(name: string, rule: TextRule | undefined): Condition[] {
  if (typeof rule?.value === 'string') {
    if (name === 'id' && rule.mode === 'equals') return [{ kind: 'id', value: rule.value }];
    if (name === 'class' && rule.mode === 'word') return [{ kind: 'class', value: rule.value }];
  }
  return [{ kind: 'attribute', name: name.toLowerCase(), ...(rule && { rule }) }];
}

function unwrap(node: Expression): Expression {
  return node.filter && !node.locationPath && !node.filterPredicates?.length ? unwrap(node.filter) : node;
}

function operatorOf(node: Expression): string {
  return node.constructor.name.replace(/Operation$/, '');
}

function axisOf(step: PathStep): string {
  return library.Step.STEPNAMES[step.axis] ?? '';
}

function opaque(node: { toString: () => string }): Condition {
  return { kind: 'opaque', source: node.toString() };
}
