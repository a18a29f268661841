import type { Pattern } from './link';

/**
 * Every way to write a locator (CSS, XPath, text selectors, `getBy*`, `filter`, `nth`) compiles to steps, so that one
 * engine resolves them all and one matcher reads their words.
 */
export interface Step {
  /** How to get from the previous step's elements to this step's. */
  axis: Axis;
  /** Applied in order, so that a position counts only the elements that passed the conditions before it. */
  conditions: Condition[];
  /** The index of the link that the step came from. */
  link: number;
  syntax: 'css' | 'xpath' | 'api';
}

export type Axis =
  | 'descendant'
  | 'descendant-or-self'
  | 'child'
  | 'self'
  | 'parent'
  | 'ancestor'
  | 'ancestor-or-self'
  | 'next-sibling'
  | 'following-sibling'
  | 'preceding-sibling'
  | 'following'
  | 'preceding'
  /** From an iframe to its document. */
  | 'frame';

export interface TextRule {
  value: string | Pattern;
  mode: 'equals' | 'contains' | 'starts' | 'ends' | 'word' | 'dash';
  ignoreCase: boolean;
}

/** Which text of an element a rule reads. */
export type TextSource =
  /** All the text inside it: `hasText`, `:has-text()`, XPath's `.`. */
  | 'inside'
  /** The same, but no child may match as well: `getByText`, `text=`, `:text()`. */
  | 'innermost'
  /** One of its own text nodes: `text="..."`, `:text-is()`. */
  | 'own'
  /** The same with the spaces around it: XPath's `text()`. */
  | 'raw'
  | 'name'
  | 'label';

export type Condition =
  | { kind: 'tag'; name: string }
  | { kind: 'id'; value: string }
  | { kind: 'class'; value: string }
  /** Without a rule, the attribute only has to be there. */
  | { kind: 'attribute'; name: string; rule?: TextRule }
  | { kind: 'role'; role: string; includeHidden: boolean }
  | { kind: 'text'; source: TextSource; rule: TextRule }
  /** `checked`, `visible`, `level` and the like, from a pseudo-class or an option of `getByRole`. */
  | { kind: 'state'; name: string; value: string }
  /** `:nth-child()` and its relatives. */
  | { kind: 'sibling-position'; formula: string; ofType: boolean; fromEnd: boolean }
  /** From 0; negative counts from the end. `nth()` counts all results, XPath's `[n]` those of each context element. */
  | { kind: 'position'; index: number; among: 'all' | 'context' | 'siblings' }
  /** Some path, started at the element, finds something. */
  | { kind: 'has'; paths: Step[][] }
  /** Some path, started at the document, finds the element itself. */
  | { kind: 'is'; paths: Step[][] }
  /** Adds what the path finds from the document. */
  | { kind: 'union'; path: Step[] }
  | { kind: 'not'; condition: Condition }
  /** Something that only the browser can decide: a registered engine, a layout pseudo-class, a rare XPath function. */
  | { kind: 'opaque'; source: string };
