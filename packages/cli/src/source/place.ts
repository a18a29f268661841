import type { Site } from '@pw-heal/strategies/locator/link';
import type { ts } from 'ts-morph';
import { importedBy } from './modules';

/** What is known about how the code around a node was called. */
export interface Scope {
  /** The recorded frames outside the current function, innermost first. */
  stack: Site[];
  /** A call that was followed in the source, and so is not on the stack. */
  entered?: { fn: ts.Node; call: Place; outer: Scope };
  self?: Place;
}

export interface Place {
  node: ts.Node;
  scope: Scope;
}

/** What was passed on the way to a value. */
export interface Trail {
  nodes: ts.Node[];
  /** The way led through a parameter or a loop variable, so the value can differ from use to use. */
  varies: boolean;
  /** An import that could not be followed, and why, as the end of a sentence. */
  blocked?: { specifier: string; why: string };
}

export const TOP: Scope = { stack: [] };

export function newTrail(): Trail {
  return { nodes: [], varies: false };
}

export function enterModule(from: ts.Node, specifier: string, trail: Trail): Place | undefined {
  const module = importedBy(from, specifier);
  if (typeof module !== 'string') return { node: module.ast, scope: TOP };
  trail.blocked = { specifier, why: module };
  return undefined;
}
