import type * as t from '@babel/types';
import { relativePath } from '@pw-heal/reporter/store/files';
import { scoreFragility, type Fragility } from '@pw-heal/strategies/fragility/score';
import { HOLE } from '@pw-heal/strategies/fragility/subject';
import type { Link, LinkMethod, LinkValue, Locator, Site } from '@pw-heal/strategies/locator/link';
import { isLinkMethod, selectorCount, selectorMethod } from '../code/methods';
import { oneLine } from '../code/one-line';
import { selectorArguments } from './helpers';
import { hasIgnoreComment } from './ignore';
import type { Importer } from './imports';
import { isMethodCall, unwrap, type Call, type MethodCall, type Module } from './module';
import { methodOf, readReceivers, type Receivers } from './receivers';
import { evaluate } from './values/evaluate';
import { startTrail, type Context, type Value } from './values/value';

const LOCATOR_OPTIONS = ['has', 'hasNot'];
const FILTER_OPTIONS = ['hasText', 'hasNotText', ...LOCATOR_OPTIONS];
const OPTIONS: Partial<Record<LinkMethod, string[]>> = {
  getByRole: ['name', 'exact', 'level', 'checked', 'disabled', 'expanded', 'pressed', 'selected', 'includeHidden'],
  locator: FILTER_OPTIONS,
  filter: [...FILTER_OPTIONS, 'visible'],
};

/** Stands for a locator that is written, and so scored, somewhere else. */
const ELSEWHERE: Locator = [{ method: 'locator', arg: HOLE }];

/** One chain of calls, as it is written in one expression. */
export interface FoundLocator extends Fragility {
  /** Where the expression starts, and the place just after its end. */
  site: Site;
  end: Omit<Site, 'file'>;
  code: string;
  /**
   * The links written here, with constants filled in and `HOLE` for what only a run can tell. Each link's `origin` holds
   * the one site of its method's name, which is the innermost frame that the probe records for it. For a selector
   * that is handed to a helper, it is the site of that call, which is a frame further out.
   */
  locator: Locator;
  /** The chain goes on from another locator, whose links are not in `locator` and do not count towards the score. */
  isScoped: boolean;
  /** The files that its values are written in, relative like `site.file`. */
  reads: string[];
  /** A `pw-heal-ignore` comment covers it or one of its values. */
  isIgnored: boolean;
}

export interface FindOptions {
  root: string;
  importer: Importer;
  testIdAttribute?: string;
}

interface Search extends FindOptions {
  module: Module;
  file: string;
  receivers: Receivers;
  /** The calls that are part of a locator that has been found already. */
  taken: Set<t.Node>;
}

export function findLocators(module: Module, options: FindOptions): FoundLocator[] {
  const file = relativePath(options.root, module.file);
  const search: Search = {
    ...options,
    module,
    file,
    receivers: readReceivers(module, options.importer),
    taken: new Set(),
  };
  return module.calls.flatMap((call) => (search.taken.has(call) ? [] : locatorsAt(call, search)));
}

function locatorsAt(call: Call, search: Search): FoundLocator[] {
  const { module, importer, file, receivers } = search;
  const bare = (selector: t.Node, isScoped: boolean): FoundLocator => {
    const origin = [siteOf(isMethodCall(call) ? call.callee.property : call, file)];
    const read = (context: Context): Locator => [
      { method: 'locator', arg: linkValue(evaluate(selector, context)), bare: true, origin },
    ];
    return found(call, isScoped, search, read, selector);
  };
  if (isMethodCall(call)) {
    const method = methodOf(call);
    const chain = isLinkMethod(method) && chainEndingAt(call, search);
    if (chain) return [found(call, chain.isScoped, search, (context) => readChain(chain.calls, search, context))];
    const receiver = selectorMethod(method) && receivers.ofSelectorCall(call);
    if (receiver) return call.arguments.slice(0, selectorCount(method)).map((one) => bare(one, receiver === 'locator'));
  }
  return selectorArguments(call, module, importer)
    .filter((one) => evaluate(one, startTrail(module, importer)).kind === 'literal')
    .map((one) => bare(one, false));
}

function found(
  call: Call,
  isScoped: boolean,
  search: Search,
  read: (context: Context) => Locator,
  selector?: t.Node,
): FoundLocator {
  const { module, importer, file, root, testIdAttribute } = search;
  const reading = (context: Context): Fragility & { locator: Locator } => {
    const locator = read(context);
    const { score, rules } = scoreFragility(isScoped ? [...ELSEWHERE, ...locator] : locator, testIdAttribute);
    return { locator, score, rules };
  };
  const context = startTrail(module, importer);
  let worst = reading(context);
  const { reads } = context.trail;
  if (context.trail.hasBranched) {
    const alternate = startTrail(module, importer, 'alternate');
    const other = reading(alternate);
    if (other.score > worst.score) worst = other;
    reads.push(...alternate.trail.reads);
  }
  // The other arguments of `page.fill(selector, password)` and `page.$eval(selector, script)` do not belong in a report.
  const last = selector ?? call;
  const closing = selector ? (call.arguments.at(-1) === selector ? ')' : ', …)') : '';
  const { line = 1, column = 0 } = last.loc?.end ?? {};
  return {
    locator: worst.locator,
    score: worst.score,
    rules: worst.rules,
    site: siteOf(call, file),
    end: { line, column: column + 1 },
    code: oneLine(module.text.slice(call.start ?? 0, last.end ?? 0)) + closing,
    isScoped,
    reads: [...new Set(reads.map((one) => one.module))].map((one) =>
      one === module ? file : relativePath(root, one.file),
    ),
    isIgnored: hasIgnoreComment(module, call) || reads.some((one) => hasIgnoreComment(one.module, one.node)),
  };
}

function chainEndingAt(
  last: MethodCall,
  { receivers }: Search,
): { calls: MethodCall[]; isScoped: boolean } | undefined {
  const calls = [last];
  for (let node = unwrap(last.callee.object); isLinkCall(node); node = unwrap(node.callee.object)) calls.unshift(node);
  // A page object may have a `first()` or a `getByText()` of its own, so the chain can start further along.
  for (const [index, first] of calls.entries()) {
    const receiver = receivers.ofChain(first, last);
    if (receiver) return { calls: calls.slice(index), isScoped: receiver === 'locator' };
  }
  return undefined;
}

function isLinkCall(node: t.Node): node is MethodCall {
  return isMethodCall(node) && isLinkMethod(methodOf(node));
}

function readChain(calls: MethodCall[], search: Search, context: Context): Locator {
  return calls.map((call) => {
    search.taken.add(call);
    const method = methodOf(call) as LinkMethod;
    const link: Link = { method, origin: [siteOf(call.callee.property, search.file)] };
    const [arg, options] = method === 'filter' ? [undefined, call.arguments[0]] : call.arguments;
    if (arg) link.arg = inlineLocator(arg, search, context) ?? linkValue(evaluate(arg, context));
    if (options) link.options = readOptions(method, unwrap(options), search, context);
    return link;
  });
}

function inlineLocator(expression: t.Node | undefined, search: Search, context: Context): Locator | undefined {
  const node = expression && unwrap(expression);
  const chain = node && isLinkCall(node) ? chainEndingAt(node, search) : undefined;
  return chain && [...(chain.isScoped ? ELSEWHERE : []), ...readChain(chain.calls, search, context)];
}

function readOptions(method: LinkMethod, node: t.Node, search: Search, context: Context): Record<string, LinkValue> {
  const object = evaluate(node, context);
  const names = OPTIONS[method] ?? ['exact'];
  const options: Record<string, LinkValue> = {};
  for (const name of names) {
    const value = object.kind === 'object' ? object.member(name) : undefined;
    if (!value) continue;
    if (!LOCATOR_OPTIONS.includes(name)) options[name] = linkValue(value);
    else options[name] = inlineLocator(writtenOption(node, name), search, context) ?? ELSEWHERE;
  }
  // Options that cannot be seen get the benefit of the doubt: they may well name the element.
  if ((object.kind !== 'object' || object.isOpen) && OPTIONS[method] && names[0]) options[names[0]] ??= HOLE;
  return options;
}

function writtenOption(node: t.Node, name: string): t.Node | undefined {
  const properties = node.type === 'ObjectExpression' ? node.properties : [];
  return properties
    .filter((one) => one.type === 'ObjectProperty')
    .find(({ key }) => key.type === 'Identifier' && key.name === name)?.value;
}

function linkValue(value: Value): LinkValue {
  return value.kind === 'literal' ? value.value : value.kind === 'locator' ? ELSEWHERE : HOLE;
}

function siteOf(node: t.Node, file: string): Site {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { file, line, column: column + 1 };
}
