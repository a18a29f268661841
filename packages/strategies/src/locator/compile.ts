import { compileCss } from './css';
import {
  DEFAULT_TEST_ID_ATTRIBUTE,
  isLocator,
  isPattern,
  type Link,
  type LinkValue,
  type Locator,
  type TextMatch,
} from './link';
import { splitSelector, unquote, type SelectorPart } from './selector';
import type { Axis, Condition, Step, TextRule } from './step';
import { compileXPath } from './xpath';

const ATTRIBUTE_ENGINES = new Set(['id', 'data-testid', 'data-test-id', 'data-test']);
const GETTER_ATTRIBUTES = { getByPlaceholder: 'placeholder', getByAltText: 'alt', getByTitle: 'title' } as const;
const ROLE_OPTION =
  /\[\s*([\w-]+)\s*(?:(\*?=)\s*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/(?:\\.|[^/\\])+\/\w*|[^\]\s]+)\s*([is])?)?\s*\]/gs;

/** The steps of a locator. Never throws: what cannot be read becomes an opaque condition. */
export function compileLocator(locator: Locator, testIdAttribute: string = DEFAULT_TEST_ID_ATTRIBUTE): Step[] {
  let steps: Step[] = [];
  let frameIsPending = false;
  locator.forEach((link, index) => {
    const nested = (inner: Locator): Step[] =>
      compileLocator(inner, testIdAttribute).map((step) => ({ ...step, link: index }));
    if (link.method === 'within' && isLocator(link.arg)) {
      steps = [...nested(link.arg), ...steps];
      return;
    }
    // frameLocator().first() still picks among iframes, so the frame is entered only by the next search.
    const searches = link.method.startsWith('getBy') || link.method === 'locator' || link.method === 'frameLocator';
    if (frameIsPending && searches) steps.push({ axis: 'frame', conditions: [], link: index, syntax: 'api' });
    if (searches || link.method === 'owner') frameIsPending = false;
    if (link.method === 'frameLocator' || link.method === 'contentFrame') frameIsPending = true;
    steps.push(...compileLink(link, index, testIdAttribute, nested));
  });
  return steps;
}

function compileLink(link: Link, index: number, testIdAttribute: string, nested: (inner: Locator) => Step[]): Step[] {
  const { method, arg, options = {} } = link;
  const step = (axis: Axis, ...conditions: Condition[]): Step[] => [{ axis, conditions, link: index, syntax: 'api' }];
  const rule = textRule(asText(arg), options.exact === true);
  switch (method) {
    case 'locator':
    case 'frameLocator': {
      if (arg === undefined) return step('descendant', { kind: 'tag', name: 'iframe' });
      const found = isLocator(arg) ? nested(arg) : compileSelector(typeof arg === 'string' ? arg : '', index);
      const filters = filterConditions(options, nested);
      return filters.length ? [...found, ...step('self', ...filters)] : found;
    }
    case 'getByRole':
      return step('descendant', ...roleConditions(typeof arg === 'string' ? arg : '', options));
    case 'getByText':
      return step('descendant-or-self', { kind: 'text', source: 'innermost', rule });
    case 'getByLabel':
      return step('descendant', { kind: 'text', source: 'label', rule });
    case 'getByPlaceholder':
    case 'getByAltText':
    case 'getByTitle':
      return step('descendant', { kind: 'attribute', name: GETTER_ATTRIBUTES[method], rule });
    case 'getByTestId':
      return step('descendant', testIdCondition(testIdAttribute, textRule(asText(arg), true), index));
    case 'filter':
      return step('self', ...filterConditions(options, nested));
    case 'visible':
      return step('self', { kind: 'state', name: 'visible', value: 'true' });
    case 'first':
    case 'last':
    case 'nth':
      return step('self', { kind: 'position', index: { first: 0, last: -1, nth: Number(arg) }[method], among: 'all' });
    case 'and':
      return step('self', { kind: 'is', paths: [nested(isLocator(arg) ? arg : [])] });
    case 'or':
      return step('self', { kind: 'union', path: nested(isLocator(arg) ? arg : []) });
    default:
      return [];
  }
}

/** Newer Playwright versions take several attribute names, separated by commas. */
function testIdCondition(attributes: string, rule: TextRule, link: number): Condition {
  const conditions = attributes.split(',').map((name): Condition => ({ kind: 'attribute', name: name.trim(), rule }));
  if (conditions.length === 1 && conditions[0]) return conditions[0];
  return { kind: 'has', paths: conditions.map((one) => [{ axis: 'self', conditions: [one], link, syntax: 'api' }]) };
}

function filterConditions(options: Record<string, LinkValue>, nested: (inner: Locator) => Step[]): Condition[] {
  const { hasText, hasNotText, has, hasNot, visible } = options;
  const inside = (text: LinkValue): Condition => ({
    kind: 'text',
    source: 'inside',
    rule: textRule(asText(text), false),
  });
  const conditions: Condition[] = [];
  if (hasText) conditions.push(inside(hasText));
  if (hasNotText) conditions.push({ kind: 'not', condition: inside(hasNotText) });
  if (isLocator(has)) conditions.push({ kind: 'has', paths: [nested(has)] });
  if (isLocator(hasNot)) conditions.push({ kind: 'not', condition: { kind: 'has', paths: [nested(hasNot)] } });
  if (typeof visible === 'boolean') conditions.push({ kind: 'state', name: 'visible', value: String(visible) });
  return conditions;
}

function roleConditions(
  role: string,
  { name, exact, includeHidden, ...states }: Record<string, LinkValue>,
): Condition[] {
  const conditions: Condition[] = [{ kind: 'role', role: role.toLowerCase(), includeHidden: includeHidden === true }];
  for (const [state, value] of Object.entries(states))
    conditions.push(
      state === 'description' || typeof value === 'object'
        ? { kind: 'opaque', source: state }
        : { kind: 'state', name: state, value: String(value) },
    );
  if (name !== undefined)
    conditions.push({ kind: 'text', source: 'name', rule: textRule(asText(name), exact === true) });
  return conditions;
}

function compileSelector(selector: string, link: number): Step[] {
  const compileAll = (parts: SelectorPart[]): Step[] =>
    parts.flatMap((part, index): Step[] => {
      if (parts.slice(0, index).some(({ engine }) => engine.startsWith('*'))) return [];
      try {
        const steps = compilePart({ ...part, engine: part.engine.replace('*', '') }, link);
        // `*css=li >> text=Pear` finds the item, provided that the rest is found inside it.
        const rest = part.engine.startsWith('*') ? compileAll(parts.slice(index + 1)) : [];
        return rest.length
          ? [...steps, { axis: 'self', conditions: [{ kind: 'has', paths: [rest] }], link, syntax: 'api' }]
          : steps;
      } catch {
        return [{ axis: 'descendant', conditions: [{ kind: 'opaque', source: part.body }], link, syntax: 'api' }];
      }
    });
  return compileAll(splitSelector(selector));
}

function compilePart({ engine, body }: SelectorPart, link: number): Step[] {
  const step = (axis: Axis, ...conditions: Condition[]): Step[] => [{ axis, conditions, link, syntax: 'api' }];
  if (engine === 'css') return compileCss(body, link);
  if (engine === 'xpath') return compileXPath(body, link);
  if (engine === 'nth') return step('self', { kind: 'position', index: Number(body), among: 'all' });
  if (engine === 'visible') return step('self', { kind: 'state', name: 'visible', value: body.trim() });
  if (engine === 'role' || engine === 'internal:role')
    return step('descendant', ...roleSelectorConditions(body, engine));
  if (engine === 'internal:control' && body === 'enter-frame') return step('frame');
  if (ATTRIBUTE_ENGINES.has(engine))
    return step('descendant', { kind: 'attribute', name: engine, rule: textRule(unquote(body) ?? body, true) });
  if (engine !== 'text') return step('descendant', { kind: 'opaque', source: `${engine}=${body}` });
  const quoted = unquote(body.trim());
  return step(
    'descendant-or-self',
    quoted === undefined
      ? { kind: 'text', source: 'innermost', rule: textRule(patternOrText(body.trim()), false) }
      : { kind: 'text', source: 'own', rule: textRule(quoted, true) },
  );
}

/** `role=button[name="Save"]`. Unlike `getByRole`, the public engine compares the whole name. */
function roleSelectorConditions(body: string, engine: string): Condition[] {
  const options: Record<string, LinkValue> = {};
  const names: Condition[] = [];
  for (const [, key = '', operator, raw = 'true', flag] of body.matchAll(ROLE_OPTION)) {
    const value = unquote(raw) ?? patternOrText(raw);
    const isPartial = operator === '*=' || (engine !== 'role' && flag === 'i');
    if (key === 'name')
      names.push({
        kind: 'text',
        source: 'name',
        rule: { value, mode: isPartial ? 'contains' : 'equals', ignoreCase: flag === 'i' },
      });
    else if (key === 'include-hidden') options.includeHidden = value === 'true';
    else options[key] = value;
  }
  return [...roleConditions(/^[\w-]*/.exec(body.trim())?.[0] ?? '', options), ...names];
}

function patternOrText(source: string): TextMatch {
  const [, regex, flags = ''] = /^\/(.+)\/([a-z]*)$/s.exec(source) ?? [];
  return regex === undefined ? source : { regex, flags };
}

function asText(value: LinkValue | undefined): TextMatch {
  return isPattern(value) ? value : typeof value === 'object' ? '' : String(value ?? '');
}

function textRule(value: TextMatch, exact: boolean): TextRule {
  return { value, mode: exact ? 'equals' : 'contains', ignoreCase: !exact };
}
