import { remember } from '@pw-heal/strategies/cache';
import { allLinks, type Locator, type Site } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import { ts } from 'ts-morph';
import { ignoredFileTest, ignoredPart, isMarked, readMarks, type Mark, type Range } from './ignore-rules';
import { oneLine } from './one-line';
import { nodesAt } from './calls';
import { refuse } from './change';
import { moduleOf, siteOf, type Modules } from './modules';
import type { Trace, Tracer } from './trace';
import type { Refusal } from './types';
import { allValues } from './value';

const BY_COMMENT = 'A pw-heal-ignore comment covers this locator.';

const marksByFile = new WeakMap<ts.SourceFile, Mark[]>();

/** Gives the reason why a locator is to be left alone, if there is one. */
export function createIgnorer(
  ignore: Settings['ignore'],
  modules: Modules,
  trace: Tracer,
): (locator: Locator, stack: Site[]) => Refusal | undefined {
  const isListed = ignoredFileTest(ignore);
  const byFile = (site: Site): Refusal | undefined =>
    isListed(site.file) ? refuse('ignored', site, `${site.file} is in the setting ignore.files.`) : undefined;
  const byNode = (node: ts.Node): Refusal | undefined => {
    if (ts.isSourceFile(node)) return undefined;
    return byFile(siteOf(node)) ?? (isCommented(node) ? refuse('ignored', node, BY_COMMENT) : undefined);
  };
  const byFrame = (site: Site): Refusal | undefined => {
    const node = nodesAt(modules, site)[0]?.node;
    return byFile(site) ?? (node && isCommented(node, site.line) ? refuse('ignored', site, BY_COMMENT) : undefined);
  };

  return (locator, stack) => {
    const links = allLinks(locator);
    const frames = [...links.flatMap((link) => link.origin ?? []), ...stack];
    const traces = links.flatMap((link) => trace(link) ?? []);
    const pattern = ignoredPart(ignore, () => [printLocator(locator), ...traces.flatMap(writtenCode)]);
    if (pattern !== undefined)
      return refuse('ignored', frames[0] ?? NOWHERE, `The setting ignore.locators has ${JSON.stringify(pattern)}.`);
    const nodes = traces
      .flatMap(({ slots }) => slots)
      .flatMap(({ value }) => allValues(value))
      .flatMap((value) => [value.node, ...('trail' in value ? value.trail.nodes.filter(isOnTheWay) : [])]);
    return frames.map(byFrame).find(Boolean) ?? nodes.map(byNode).find(Boolean);
  };
}

export const NOWHERE: Site = { file: '', line: 1, column: 1 };

/** A comment on one entry of a map says nothing about the other entries. */
function isOnTheWay(node: ts.Node): boolean {
  return !ts.isObjectLiteralExpression(node) && !ts.isClassLike(node) && !ts.isEnumDeclaration(node);
}

/** The other arguments of `page.fill(selector, value)` are no part of the locator. */
function writtenCode({ link, call, slots }: Trace): string[] {
  return (link.bare ? slots.map(({ value }) => value.node) : [call]).map((node) => oneLine(node.getText()));
}

/** Only the given lines are the node's own: a call on the stack may hold a whole callback, with comments about other code. */
export function isCommented(node: ts.Node, first: number = siteOf(node).line, last: number = first): boolean {
  const { ast } = moduleOf(node);
  const marks = remember(marksByFile, ast, () => readMarks(ast.text, () => commentsIn(ast)));
  if (!marks.length) return false;
  const outerStarts: number[] = [];
  for (let outer = node; !ts.isSourceFile(outer); outer = outer.parent) outerStarts.push(siteOf(outer).line);
  const unit = ts.findAncestor(node, isUnit);
  return isMarked(marks, { first, last, unitEnd: unit && siteOf(unit, unit.end).line, outerStarts });
}

function isUnit(node: ts.Node): boolean {
  return (
    ts.isStatement(node) || ts.isClassElement(node) || ts.isEnumMember(node) || ts.isObjectLiteralElementLike(node)
  );
}

/** The compiler keeps no comments, so they are read from the gap before each token. */
function commentsIn(node: ts.Node): Range[] {
  if (ts.isJSDoc(node) || ts.isJsxText(node)) return [];
  if (!ts.isToken(node)) return node.getChildren().flatMap(commentsIn);
  const { text } = node.getSourceFile();
  const ranges = [ts.getTrailingCommentRanges(text, node.pos), ts.getLeadingCommentRanges(text, node.pos)];
  return ranges.flatMap((some = []) => some.map(({ pos, end }) => ({ start: pos, end })));
}
