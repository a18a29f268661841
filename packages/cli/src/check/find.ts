import { scoreFragility, type Fragility } from '@pw-heal/strategies/fragility/score';
import { HOLE } from '@pw-heal/strategies/fragility/subject';
import type { Link, LinkMethod, LinkValue, Locator, Site } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { isLinkCall, isMethodCall, methodNode, receiverOf, type MethodCall } from '../source/calls';
import { memberOf } from '../source/follow';
import { isCommented } from '../source/ignore';
import { selectorCount, selectorMethod } from '../source/methods';
import { moduleOf, siteOf, type Module } from '../source/modules';
import { oneLine } from '../source/one-line';
import { newTrail, TOP, type Place } from '../source/place';
import { findAll, unwrap } from '../source/syntax';
import { selectorArguments } from './helpers';
import { chainReceiver, methodOf, selectorReceiver, textAt } from './receivers';
import { isWritten, resolve, startReading, type Reading } from './resolve';
import { literalOf } from './values';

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

interface Search {
  testIdAttribute: string | undefined;
  /** The calls that are part of a locator that has been found already. */
  taken: Set<ts.Node>;
}

export function findLocators({ ast }: Module, testIdAttribute: string | undefined): FoundLocator[] {
  const search: Search = { testIdAttribute, taken: new Set() };
  return findAll(ast, ts.isCallExpression).flatMap((call) => (search.taken.has(call) ? [] : locatorsAt(call, search)));
}

function locatorsAt(call: ts.CallExpression, search: Search): FoundLocator[] {
  const bare = (node: ts.Node, isScoped: boolean): FoundLocator => {
    const origin = [siteOf(isMethodCall(call) ? methodNode(call) : call)];
    const read = (reading: Reading): Locator => [
      { method: 'locator', arg: linkValue({ node, scope: TOP }, reading), bare: true, origin },
    ];
    return found(call, isScoped, search, read, node);
  };
  const chain = chainEndingAt(call);
  if (chain) return [found(call, chain.isScoped, search, (reading) => readChain(chain.calls, search, reading))];
  if (isMethodCall(call)) {
    const method = methodOf(call);
    const receiver = selectorMethod(method) && selectorReceiver(call);
    if (receiver) return call.arguments.slice(0, selectorCount(method)).map((one) => bare(one, receiver === 'locator'));
  }
  return selectorArguments(call)
    .filter((one) => textAt(one) !== undefined)
    .map((one) => bare(one, false));
}

function found(
  call: ts.CallExpression,
  isScoped: boolean,
  { testIdAttribute }: Search,
  read: (reading: Reading) => Locator,
  selector?: ts.Node,
): FoundLocator {
  const scoreOn = (side: Reading['side']): Fragility & { reading: Reading; locator: Locator } => {
    const reading = startReading(side);
    const locator = read(reading);
    const { score, rules } = scoreFragility(isScoped ? [...ELSEWHERE, ...locator] : locator, testIdAttribute);
    return { reading, locator, score, rules };
  };
  const first = scoreOn('whenTrue');
  const second = first.reading.hasBranched ? scoreOn('whenFalse') : first;
  const worst = second.score > first.score ? second : first;
  const literals = [...new Set([...first.reading.literals, ...second.reading.literals])];
  // The other arguments of `page.fill(selector, password)` and `page.$eval(selector, script)` do not belong in a report.
  const { end } = selector ?? call;
  const closing = selector ? (call.arguments.at(-1) === selector ? ')' : ', …)') : '';
  const [site, { line, column }] = [siteOf(call), siteOf(call, end)];
  return {
    locator: worst.locator,
    score: worst.score,
    rules: worst.rules,
    site,
    end: { line, column },
    code: oneLine(call.getSourceFile().text.slice(call.getStart(), end)) + closing,
    isScoped,
    reads: [...new Set(literals.map((node) => moduleOf(node).file))],
    isIgnored: isCommented(call, site.line, siteOf(call, call.end).line) || literals.some((node) => isCommented(node)),
  };
}

function chainEndingAt(last: ts.Node): { calls: MethodCall[]; isScoped: boolean } | undefined {
  const calls: MethodCall[] = [];
  for (let node = last; isLinkCall(node); node = receiverOf(node)) calls.unshift(node);
  // A page object may have a `first()` or a `getByText()` of its own, so the chain can start further along.
  for (const [index, first] of calls.entries()) {
    const receiver = chainReceiver(first, last as MethodCall);
    if (receiver) return { calls: calls.slice(index), isScoped: receiver === 'locator' };
  }
  return undefined;
}

function readChain(calls: MethodCall[], search: Search, reading: Reading): Locator {
  return calls.map((call) => {
    search.taken.add(call);
    const method = methodOf(call) as LinkMethod;
    const link: Link = { method, origin: [siteOf(methodNode(call))] };
    const [arg, options] = method === 'filter' ? [undefined, call.arguments[0]] : call.arguments;
    if (arg) link.arg = inlineLocator(arg, search, reading) ?? linkValue({ node: arg, scope: TOP }, reading);
    if (options) link.options = readOptions(method, unwrap(options), search, reading);
    return link;
  });
}

function inlineLocator(expression: ts.Node, search: Search, reading: Reading): Locator | undefined {
  const chain = chainEndingAt(unwrap(expression));
  return chain && [...(chain.isScoped ? ELSEWHERE : []), ...readChain(chain.calls, search, reading)];
}

function readOptions(method: LinkMethod, node: ts.Node, search: Search, reading: Reading): Record<string, LinkValue> {
  const known = resolve({ node, scope: TOP }, reading);
  const object = isWritten(known) ? known : undefined;
  const names = OPTIONS[method] ?? ['exact'];
  const options: Record<string, LinkValue> = {};
  for (const name of names) {
    const member = object && memberOf(object, name, newTrail());
    if (!member) continue;
    if (!LOCATOR_OPTIONS.includes(name)) options[name] = linkValue(member, reading);
    else
      options[name] = (member.node.parent.parent === node && inlineLocator(member.node, search, reading)) || ELSEWHERE;
  }
  // Options that cannot be seen get the benefit of the doubt: they may well name the element.
  const isSeen =
    object && ts.isObjectLiteralExpression(object.node) && !object.node.properties.some(ts.isSpreadAssignment);
  if (!isSeen && OPTIONS[method] && names[0]) options[names[0]] ??= HOLE;
  return options;
}

function linkValue(place: Place, reading: Reading): LinkValue {
  const known = resolve(place, reading);
  return literalOf(known, reading) ?? (known === 'locator' ? ELSEWHERE : HOLE);
}
