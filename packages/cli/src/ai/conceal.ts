// A copy of a case's pages with everything private taken out. Questions are written from the copies alone, so nothing
// can slip in by way of a neighbour's text, an accessible name, or a secret that was cut too short to recognise.
import { KnownError } from '@pw-heal/reporter/error';
import type { Case } from '@pw-heal/strategies/case';
import { compileLocator } from '@pw-heal/strategies/locator/compile';
import { isOpaque, resolveSteps } from '@pw-heal/strategies/locator/resolve';
import type { Step } from '@pw-heal/strategies/locator/step';
import { readPage, type Page } from '@pw-heal/strategies/snapshot/page';
import { DOCUMENT_TAG, type Snapshot, type SnapshotNode } from '@pw-heal/strategies/snapshot/snapshot';
import { createRedactor, REDACTED, type Redact } from './redact';

export interface Privacy {
  patterns: string[];
  selectors: Step[][];
}

export interface Concealed {
  page: Page;
  baseline: Page | undefined;
  /** For text that does not come from a page. */
  redact: Redact;
}

/** These say how the page is put together, and names and roles are computed from them. */
const STRUCTURAL = /^(type|role|slot|for|id|aria-(labelledby|hidden)|contenteditable)$/;
const READABLE = /^(aria-label|title|placeholder|alt|value)$/;

export function readPrivacy({ patterns, selectors }: { patterns: string[]; selectors: string[] }): Privacy {
  return { patterns, selectors: selectors.map(compileSelector) };
}

export function conceal({ snapshot, baseline }: Case, { patterns, selectors }: Privacy, typed: string[]): Concealed {
  const pages = [snapshot, ...(baseline ? [baseline.snapshot] : [])].map((one) => ({
    snapshot: one,
    hidden: hiddenNodes(one, selectors),
  }));
  // The change that broke the locator may have broken a selector too, so what either page hides is hidden in both.
  const texts = pages.flatMap(({ snapshot: { nodes }, hidden }) =>
    nodes.flatMap((node, index) => (hidden.has(index) ? textsOf(node) : [])),
  );
  const redactPage = createRedactor([...typed, ...texts], patterns);
  const [page, old] = pages.map((one) => readPage(copy(one.snapshot, one.hidden, redactPage)));
  // A locator may spell only a part of a private text.
  const isPart = (text: string): boolean => texts.some((whole) => whole.toLowerCase().includes(text.toLowerCase()));
  return {
    page: page as Page,
    baseline: old,
    redact: (text) => (text.length > 2 && isPart(text) ? REDACTED : redactPage(text)),
  };
}

// A selector that silently matched nothing would send what it was meant to hide.
function compileSelector(selector: string): Step[] {
  const steps = compileLocator([{ method: 'locator', arg: selector }]);
  if (steps.length && !isOpaque(steps)) return steps;
  throw new KnownError(
    'AI_BAD_SELECTOR',
    `${JSON.stringify(selector)} in ai.redact.selectors cannot be matched against a snapshot.`,
    'Write it as plain CSS.',
  );
}

/** The nodes that a selector matches, and all inside them, frames included. */
function hiddenNodes(snapshot: Snapshot, selectors: Step[][]): Set<number> {
  const documents = readPage(snapshot).elements.filter(({ tag }) => tag === DOCUMENT_TAG);
  const hidden = new Set(selectors.flatMap((steps) => resolveSteps(steps, documents)).map(({ node }) => node));
  snapshot.nodes.forEach(({ parent }, index) => hidden.has(parent) && hidden.add(index));
  return hidden;
}

function textsOf(node: SnapshotNode): string[] {
  if ('text' in node) return [node.text];
  return Object.entries(node.attrs ?? {}).flatMap(([name, value]) => (READABLE.test(name) ? value : []));
}

function copy({ url, nodes }: Snapshot, hidden: Set<number>, redact: Redact): Snapshot {
  const copies = joinTexts(nodes).map((node, index): SnapshotNode => {
    const clean: Redact = hidden.has(index) ? (text) => (text.trim() ? REDACTED : text) : redact;
    if ('text' in node) return { ...node, text: clean(node.text) };
    const attrs = Object.entries(node.attrs ?? {}).map(([name, value]): [string, string] => [
      name,
      STRUCTURAL.test(name) && !(name === 'id' && hidden.has(index)) ? value : clean(value),
    ]);
    const { before, after } = node;
    return { ...node, attrs: Object.fromEntries(attrs), before: before && clean(before), after: after && clean(after) };
  });
  return { url, title: '', nodes: copies };
}

/** Frameworks write `{user}@{domain}` as three text nodes. The emptied ones stay, so that indexes hold. */
function joinTexts(nodes: SnapshotNode[]): SnapshotNode[] {
  const joined = [...nodes];
  for (let index = joined.length - 1; index > 0; index--) {
    const [previous, node] = [joined[index - 1], joined[index]];
    if (!previous || !node || !('text' in previous) || !('text' in node) || previous.parent !== node.parent) continue;
    joined[index - 1] = { ...previous, text: previous.text + node.text };
    joined[index] = { ...node, text: '' };
  }
  return joined;
}
