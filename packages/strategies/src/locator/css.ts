import {
  AttributeAction,
  parse,
  SelectorType,
  type AttributeSelector,
  type PseudoSelector,
  type Selector,
} from 'css-what';
import { unquote } from './selector';
import type { Axis, Condition, Step, TextRule } from './step';

const AXES: Partial<Record<SelectorType, Axis>> = {
  [SelectorType.Descendant]: 'descendant',
  [SelectorType.Child]: 'child',
  [SelectorType.Adjacent]: 'next-sibling',
  [SelectorType.Sibling]: 'following-sibling',
};

const MODES: Partial<Record<AttributeAction, TextRule['mode']>> = {
  [AttributeAction.Equals]: 'equals',
  [AttributeAction.Any]: 'contains',
  [AttributeAction.Start]: 'starts',
  [AttributeAction.Hyphen]: 'dash',
  [AttributeAction.End]: 'ends',
  [AttributeAction.Element]: 'word',
};

const STATES = new Set(['visible', 'checked', 'disabled', 'enabled', 'empty', 'root', 'only-child', 'required']);
const SIBLING_POSITION = /^(first|last|nth|nth-last)-(child|of-type)$/;

/** Compiles CSS, with Playwright's own pseudo-classes. Throws on a syntax error. */
export function compileCss(source: string, link: number): Step[] {
  const [first, ...others] = parse(source).map((selector) => compilePath(selector, link));
  if (!first) throw new Error('empty selector');
  if (!others.length) return first;
  return [{ axis: 'descendant', conditions: [{ kind: 'is', paths: [first, ...others] }], link, syntax: 'css' }];
}

function compilePath(tokens: Selector[], link: number): Step[] {
  const steps: Step[] = [];
  let step: Step | undefined;
  for (const token of tokens) {
    const axis = AXES[token.type];
    if (axis || !step) steps.push((step = { axis: axis ?? 'descendant', conditions: [], link, syntax: 'css' }));
    if (axis) continue;
    if (token.type === SelectorType.Pseudo && token.name === 'scope') step.axis = 'self';
    else step.conditions.push(...compileToken(token, link));
  }
  return steps;
}

function compileToken(token: Selector, link: number): Condition[] {
  if (token.type === SelectorType.Universal) return [];
  // css-what lets a name start with any character, so it would read `/html/body` as two tags.
  if (token.type === SelectorType.Tag && /^[!-,./;-@^`{-}]/.test(token.name)) throw new Error('not a tag name');
  if (token.type === SelectorType.Tag) return [{ kind: 'tag', name: token.name.toLowerCase() }];
  if (token.type === SelectorType.Attribute) return [compileAttribute(token)];
  if (token.type === SelectorType.Pseudo) return [compilePseudo(token, link)];
  return [{ kind: 'opaque', source: token.type }];
}

function compileAttribute({ name, action, value, ignoreCase }: AttributeSelector): Condition {
  const mode = MODES[action];
  if (name === 'class' && mode === 'word') return { kind: 'class', value };
  if (name === 'id' && mode === 'equals') return { kind: 'id', value };
  const rule = mode && { value, mode, ignoreCase: ignoreCase === true };
  return { kind: 'attribute', name: name.toLowerCase(), ...(rule && { rule }) };
}

function compilePseudo({ name, data }: PseudoSelector, link: number): Condition {
  if (Array.isArray(data)) {
    const paths = data.map((selector) => compilePath(selector, link));
    if (name === 'has') return { kind: 'has', paths };
    return name === 'not' ? { kind: 'not', condition: { kind: 'is', paths } } : { kind: 'is', paths };
  }
  if (STATES.has(name)) return { kind: 'state', name, value: 'true' };

  const [, place, among] = SIBLING_POSITION.exec(name) ?? [];
  if (place)
    return {
      kind: 'sibling-position',
      formula: data ?? '1',
      ofType: among === 'of-type',
      fromEnd: place.endsWith('last'),
    };

  // css-what has already resolved the escapes inside an argument that it does not parse.
  const argument = data?.trim() ?? '';
  const text = /^(["']).*\1$/s.test(argument) ? argument.slice(1, -1) : unquote(argument);
  const contains = text === undefined ? undefined : ({ value: text, mode: 'contains', ignoreCase: true } as const);
  if (contains && name === 'has-text') return { kind: 'text', source: 'inside', rule: contains };
  if (contains && name === 'text') return { kind: 'text', source: 'innermost', rule: contains };
  if (contains && name === 'text-is')
    return { kind: 'text', source: 'own', rule: { ...contains, mode: 'equals', ignoreCase: false } };
  const [, , regex, flags = ''] = /^(["'])(.*?)\1(?:\s*,\s*["'](\w*)["'])?$/s.exec(argument) ?? [];
  if (regex !== undefined && name === 'text-matches')
    return {
      kind: 'text',
      source: 'innermost',
      rule: { value: { regex, flags }, mode: 'contains', ignoreCase: false },
    };
  return { kind: 'opaque', source: data === null ? `:${name}` : `:${name}(${data})` };
}
