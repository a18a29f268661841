import type { Call } from '@pw-heal/strategies/call';
import type { Move } from '@pw-heal/strategies/flow/detour';
import type { Locator, Site } from '@pw-heal/strategies/locator/link';
import type { Parameter } from '@pw-heal/strategies/write/parameters';

/** Offsets count UTF-16 code units of the file's decoded text, without its byte-order mark. */
export interface Edit {
  /** Relative to the project root, with forward slashes. */
  file: string;
  start: number;
  end: number;
  text: string;
}

/** One way to make the source produce a new locator. */
export interface Plan {
  kind: 'plan';
  /** Equal for two plans that make the same edits, whichever use each was planned from. */
  key: string;
  edits: Edit[];
  /** Where the first edit lands: the definition. */
  site: Site;
  /** The edited expression, for people: `page.locator('#submit')`. One line each for edits in different places. */
  before: string;
  after: string;
  /** 0 for an edit in place; higher as the edit gets less natural, such as leaving a constant unused. */
  awkwardness: number;
  /**
   * What another run-time locator becomes once the edits are made; undefined when they do not reach it. New links take
   * the origin of what they replace, so the result can be given to another plan's `rewrite`.
   */
  rewrite: (other: Locator) => Locator | undefined;
}

export interface Refusal {
  kind: 'refusal';
  /**
   * `unfit`: this replacement cannot be written here (it would drop a parameter, or only a string fits), but another may.
   * `uneditable`: the definition is computed, in node_modules, outside the project or does not parse.
   * `ignored`: a `pw-heal-ignore` comment or an ignore pattern covers it.
   */
  why: 'unfit' | 'uneditable' | 'ignored';
  site: Site;
  /** A sentence for the user. */
  reason: string;
}

/**
 * Settles a choice between two possible edits. When the new text holds a parameter's value, `template` edits the text
 * around the parameter and `argument` the caller's argument. `inline` leaves a shared constant alone and edits its use.
 */
export type Preference = 'template' | 'argument' | 'inline';

/** What a variable, member or helper gives before an edit, and after it. */
export interface NamedPart {
  before: Locator;
  after: Locator;
}

/** A text of a locator, and the likeliest places where it is written. */
export interface Written {
  text: string;
  places: Site[];
}

export interface Step {
  locator: Locator;
  stack: Site[];
}

/** A step as one test takes it, with that test's neighbouring steps and the option that it selects. */
export interface Taken extends Step {
  call: Call;
  around: Step[];
  value?: string;
}

export interface StepPlan {
  edits: Edit[];
  site: Site;
  /** A line for each statement. */
  before: string[];
  after: string[];
  /** The parameters that the step had, and those that the new code keeps. */
  parameters: { had: string[]; kept: string[] };
  reaches: (step: Taken) => boolean;
  /** Undefined when the source does not say what the new code will do for this caller. */
  movesFor: (step: Taken) => Move[] | undefined;
}

/** The user's source, read on demand. */
export interface Source {
  /** How to turn `current`, whose links carry their origins, into `replacement`, whose links need none. */
  plan: (current: Locator, replacement: Locator, prefer?: Preference) => Plan | Refusal;
  /** How to have a step's statement, or that of its caller `level` frames out, make these moves. Or else why not. */
  planSteps: (step: Taken, moves: Move[], level: number) => StepPlan | string;
  /** The texts that the step gets from its callers. */
  parametersOf: (step: Taken) => string[];
  isInStatement: (step: Step, edits: Edit[]) => boolean;
  /** Why the plan may be shown but not written: it edits the app's file, or drops a text that comes from one. */
  barOn: (plan: Pick<Plan, 'edits' | 'rewrite'>, current: Locator) => string | undefined;
  /** The variables, members and helpers in `current` that give something else in `edited`, a plan's rewrite of it. */
  changedParts: (current: Locator, edited: Locator) => NamedPart[];
  /** The arguments of the helpers that were edited between the two. */
  helperParameters: (current: Locator, edited: Locator) => Parameter[];
  /** Where the texts that have to change are written, when the source does not lead to them. */
  findWritten: (current: Locator, replacement: Locator, testFile: string) => Written[];
  /** Where the value of a link is written, followed through constants and imports, and the expression that it is in. */
  definitionOf: (locator: Locator, link: number) => { site: Site; code: string } | undefined;
  /** The names that the source gives the locator (variables, fields, getters, helpers, keys), most specific first. */
  namesOf: (locator: Locator, stack: Site[]) => string[];
  /** Whether a comment or pattern covers a link, a constant that it reads, or a statement on the call's stack. */
  isIgnored: (locator: Locator, stack: Site[]) => boolean;
  /** Whether the test expects the call to fail at times: it sits in a `try` with a `catch`, a `.catch()` or a race. */
  isOptional: (stack: Site[]) => boolean;
  /** Every file that was read, by relative path, with the SHA-256 of its bytes at that time. */
  filesRead: () => Map<string, string>;
}
