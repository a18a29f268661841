import { allLinks, type Locator, type Site } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import picomatch from 'picomatch';
import { ts } from 'ts-morph';
import { remember } from '../remember';
import { nodesAt } from './calls';
import { refuse } from './change';
import { moduleOf, siteOf, type Modules } from './modules';
import { findAll } from './syntax';
import type { Tracer } from './trace';
import type { Refusal } from './types';
import { allValues } from './value';

const COMMENT = /(?:\/\/|\/\*|^\s*\*)[\s*]*pw-heal-ignore\b/dgm;
const BY_COMMENT = 'A pw-heal-ignore comment covers this locator.';

/** The lines, from 1, that share a line with a comment, and those that come right after one. */
interface Marks {
  beside: Set<number>;
  below: Set<number>;
}

const marksByFile = new WeakMap<ts.SourceFile, Marks>();

/** Gives the reason why a locator is to be left alone, if there is one. */
export function createIgnorer(
  ignore: Settings['ignore'],
  modules: Modules,
  trace: Tracer,
): (locator: Locator, stack: Site[]) => Refusal | undefined {
  const isListed = picomatch(ignore.files.filter(Boolean), { dot: true });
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
    const code = printLocator(locator);
    const pattern = ignore.locators.find((text) => text && code.includes(text));
    if (pattern !== undefined)
      return refuse('ignored', frames[0] ?? NOWHERE, `The setting ignore.locators has ${JSON.stringify(pattern)}.`);
    const nodes = links
      .flatMap((link) => trace(link)?.slots ?? [])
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

function isCommented(node: ts.Node, line: number = siteOf(node).line): boolean {
  const { beside, below } = marksIn(moduleOf(node).ast);
  if (!beside.size) return false;
  const unit = ts.findAncestor(
    node,
    (one) =>
      ts.isStatement(one) || ts.isClassElement(one) || ts.isEnumMember(one) || ts.isObjectLiteralElementLike(one),
  );
  if (beside.has(line) || below.has(line) || (unit && beside.has(siteOf(unit, unit.end).line))) return true;
  const starts = (one: ts.Node): boolean => below.has(siteOf(one).line) || beside.has(siteOf(one).line);
  return ts.findAncestor(node, (one) => !ts.isSourceFile(one) && starts(one)) !== undefined;
}

function marksIn(ast: ts.SourceFile): Marks {
  return remember(marksByFile, ast, () => {
    const marks: Marks = { beside: new Set(), below: new Set() };
    const lines = ast.getLineStarts().map((start, index, all) => ast.text.slice(start, all[index + 1]));
    const isComment = (line: number): boolean => /^\s*(\/\/|\/\*|\*)/.test(lines[line] ?? '');
    for (const match of ast.text.matchAll(COMMENT)) {
      const position = match.index + match[0].length - 1;
      const strings = findAll(ast, (node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node));
      if (strings.some((node) => node.getStart() <= position && position < node.end)) continue;
      let { line } = ast.getLineAndCharacterOfPosition(position);
      marks.beside.add(line + 1);
      if (!isComment(line)) continue;
      while (isComment(line)) line++;
      marks.below.add(line + 1);
    }
    return marks;
  });
}
