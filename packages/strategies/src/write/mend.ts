// Small changes to a CSS selector as it was written: a renamed class or value, a wrapper more, a stale part less.
import { AttributeAction, isTraversal, parse, SelectorType, stringify, type Selector } from 'css-what';
import type { Clues } from '../find/clues';
import { isGeneratedClass, isGeneratedId, mayBeHash, stablePart } from '../fragility/generated';
import { splitSelector } from '../locator/selector';
import { ancestors, descendants, siblingIndex, type PageElement } from '../snapshot/page';
import { isGeneric, nameWords } from '../words/words';

export interface Mended {
  selector: string;
  changes: number;
}

const MOST_CHANGES = 3;
const MOST_VARIANTS = 120;

/** Variants that may find `target`. Which of them do is for the writer to find out. */
export function mendSelector(selector: string, target: PageElement, { page }: Clues): Mended[] {
  const tokens = parseOne(selector);
  const around = [target, ...ancestors(target), ...descendants(target).slice(0, 20)];
  let variants = [{ tokens: [] as Selector[], changes: 0 }];
  for (const token of tokens) {
    const others = alternativesTo(token, target, around, page.elements);
    variants = variants
      .flatMap((start) => [
        { tokens: [...start.tokens, token], changes: start.changes },
        ...(start.changes < MOST_CHANGES
          ? others.map((other) => ({
              tokens: [...start.tokens, ...other],
              changes: start.changes + (other.length ? 1 : 2),
            }))
          : []),
      ])
      .sort((a, b) => a.changes - b.changes)
      .slice(0, MOST_VARIANTS);
  }
  return variants.flatMap(({ tokens: mended, changes }) =>
    changes && isWellFormed(mended) ? { selector: print(mended), changes } : [],
  );
}

function parseOne(selector: string): Selector[] {
  const [part, more] = splitSelector(selector);
  try {
    const [tokens = [], others] = part?.engine === 'css' && !more ? parse(part.body) : [];
    // What would not print as it was written is left alone.
    return others || print(tokens).replace(/["']/g, '') !== selector.replace(/["']/g, '') ? [] : tokens;
  } catch {
    return [];
  }
}

function alternativesTo(token: Selector, target: PageElement, around: PageElement[], all: PageElement[]): Selector[][] {
  if (token.type === SelectorType.Child) return [[{ type: SelectorType.Descendant }]];
  if (token.type === SelectorType.Tag)
    return around.some(({ tag }) => tag === token.name) && token.name === target.tag
      ? []
      : [[], [{ ...token, name: target.tag }]];
  if (token.type === SelectorType.Pseudo && token.name === 'nth-child')
    return [[{ ...token, data: String(siblingIndex(target) + 1) }]];
  if (token.type !== SelectorType.Attribute) return [];

  const valuesOf = ({ attrs, classes }: PageElement): string[] =>
    token.name === 'class' ? classes : [attrs[token.name] ?? []].flat();
  if (around.some((element) => valuesOf(element).includes(token.value)) && token.name !== 'class') return [];
  const words = nameWords(token.value);
  const likeness = (value: string): number =>
    nameWords(value).reduce((sum, word) => sum + (words.includes(word) ? (isGeneric(word) ? 0.4 : 1) : -0.05), 0);
  const isInUse = all.some(({ attrs, classes }) =>
    token.name === 'class' ? classes.includes(token.value) : attrs[token.name] === token.value,
  );
  const renames = (isInUse ? [] : [...new Set(around.flatMap(valuesOf))])
    .filter((value) => likeness(value) > 0)
    .sort((a, b) => likeness(b) - likeness(a))
    .slice(0, 2);
  const renamed = renames.flatMap((value): Selector[][] => {
    const stable = token.name === 'class' && stablePart(value);
    if (stable) return [[{ ...token, action: AttributeAction.Any, value: stable, ignoreCase: null }]];
    const isGenerated = token.name === 'class' ? isGeneratedClass(value) : isGeneratedId(value);
    return isGenerated || mayBeHash(value) ? [] : [[{ ...token, value }]];
  });
  return [...renamed, []];
}

function isWellFormed(tokens: Selector[]): boolean {
  return (
    tokens.length > 0 &&
    tokens.every(
      (token, i) => !isTraversal(token) || (i > 0 && i < tokens.length - 1 && !isTraversal(tokens[i - 1] as Selector)),
    )
  );
}

/** css-what would escape the quotes of `:has-text("x")`. */
function print(tokens: Selector[]): string {
  return tokens
    .map((token, i) => {
      if (token.type === SelectorType.Pseudo && typeof token.data === 'string') return `:${token.name}(${token.data})`;
      const printed = stringify([[token]]);
      return isTraversal(token) && token.type !== SelectorType.Descendant && i > 0 ? ` ${printed.trim()} ` : printed;
    })
    .join('');
}
