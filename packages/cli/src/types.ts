/** The public shapes: what `--json` prints and the API returns. This file imports nothing, so that it can ship as is. */

export type StrategyName = 'attribute_match' | 'text_match' | 'structural_match' | 'anchor_match' | 'ai';

export type Diagnosis =
  // The locator is what broke.
  | 'no_match'
  | 'ambiguous'
  | 'wrong_element'
  // The test's steps are.
  | 'flow_changed'
  // The app may be what broke.
  | 'element_gone'
  | 'content_changed'
  | 'wrong_page'
  | 'app_error'
  | 'hidden_or_disabled'
  | 'assertion_failed'
  // Neither.
  | 'too_slow'
  | 'flaky'
  | 'not_locator_failure'
  // The test passes, but deserves a look.
  | 'drift'
  | 'vacuous_absence'
  | 'fragile';

/** What a repair changes: only a locator, the test's steps, or a text that it expects. */
export type FindingKind = 'locator' | 'step' | 'text';

/** The repairs beyond locators that may be written. */
export type Allowance = 'steps' | 'text';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TestReference {
  /** The describe titles and the test's own, joined by " › ". */
  title: string;
  file: string;
  line: number;
  project: string;
}

export interface Candidate {
  /** The element in a few words: `button "Sign in"`. */
  element: string;
  locator: string;
  confidence: number;
}

/** The change in the app's source that broke a locator, or that may have broken the app. */
export interface Cause {
  /** In a few words: "test id renamed". */
  change: string;
  /** Relative to the top of the app's repository. For a removal, the place in the old version. */
  file: string;
  line: number;
  /** Null when the change is not committed. */
  commit: { id: string; subject: string } | null;
}

interface FindingBase {
  /** The same in every run, while the definition and its locator stay the same. */
  id: string;
  /** `locator` too for a finding that has no repair. */
  kind: FindingKind;
  diagnosis: Diagnosis;
  /** Where the locator is written, relative to the Playwright config's folder, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The code as it stands; null when the failure has no locator. */
  before: string | null;
  reasons: string[];
  /** Present when the app's diff explains the finding. The first of `reasons` then says the same. */
  cause?: Cause;
  tests: TestReference[];
  /** The runners-up of a repair, or the closest elements when there is none. */
  candidates: Candidate[];
  /** What to do about it; null when nothing is left to do. */
  nextStep: string | null;
  /** The page at the failure (a JPEG, relative like `file`), and where the chosen element is in it, in CSS pixels. */
  screenshot: { file: string; width: number; height: number; box: Box | null } | null;
}

export interface RepairFinding extends FindingBase {
  status:
    /** Proved in the browser, not yet written. */
    | 'proposed'
    /** Proposed from the capture alone (`--offline`). */
    | 'unverified'
    | 'applied'
    /** Written, failed verification, and taken back. */
    | 'reverted'
    /** Below the confidence threshold, or not allowed (see `needs`): shown, never applied. */
    | 'review'
    /** The definition cannot be edited, so the repair is to be made by hand. */
    | 'manual'
    /** Turned down in an interactive review. */
    | 'rejected';
  /** For a step repair, a line for each statement, like `before`. Empty when the step is dropped. */
  after: string;
  strategy: StrategyName;
  confidence: number;
  /** Present when the repair is proved, and is up for review only because `allow` lacks these. */
  needs?: Allowance[];
}

export interface PlainFinding extends FindingBase {
  status: 'unrepaired' | 'ignored' | 'warning';
  after: null;
  strategy: null;
  confidence: null;
}

export type Finding = RepairFinding | PlainFinding;

export interface HealSummary {
  failedTests: number;
  /** Findings that are `proposed`, `unverified` or `applied`. */
  repairs: number;
  applied: number;
  /** Findings that need a person: `review`, `manual`, `reverted` and `rejected`. */
  review: number;
  unrepaired: number;
  /** Those of `unrepaired` whose diagnosis points at the app. */
  possibleRegressions: number;
  ignored: number;
  warnings: number;
  filesChanged: number;
  /** The chosen tests that still have no result: behind a failure that is left, or not reached with `offline`. */
  unrunTests?: number;
}

export interface HealResult {
  version: 1;
  findings: Finding[];
  summary: HealSummary;
  /** Things that did not stop the run: a skipped store file, an AI provider that did not answer. */
  notices: string[];
}

export interface ProgressEvent {
  phase: 'run' | 'diagnose' | 'rehearse' | 'edit' | 'verify' | 'scan';
  message: string;
  done?: number;
  total?: number;
}

export interface CommonOptions {
  /** Where to look for the Playwright config. Default: the current folder. */
  cwd?: string;
  /** The Playwright config or its folder, as in `playwright test --config`. */
  config?: string;
  /** Stops Playwright, takes back edits that are not yet verified, and rejects with the code `INTERRUPTED`. */
  signal?: AbortSignal;
  onProgress?: (event: ProgressEvent) => void;
}

export interface HealOptions extends CommonOptions {
  /** Keep only the tests whose file matches one of these, as in `playwright test FILTER`. */
  filters?: string[];
  projects?: string[];
  grep?: string;
  /** `2/4`: take this share of the work. */
  shard?: string;
  /** Run the tests first, instead of working from the last run. */
  rerun?: boolean;
  /** Back up, write the repairs, and verify them. */
  apply?: boolean;
  /** Also write repairs that change steps, or expected texts. Default: the `allow` setting, or neither. */
  allow?: Allowance[];
  /** Repair only the findings with these ids. */
  only?: string[];
  /** Locators of your own for these findings, as code. They meet the same rules, rehearsal and verification. */
  choices?: { id: string; locator: string }[];
  /** Skip the rehearsal, and mark the repairs `unverified`. */
  offline?: boolean;
  /** Use the stricter threshold, and never prompt. */
  ci?: boolean;
  /** From 0 to 1. Repairs below it are shown, never applied. Default: 0.8, and 0.9 with `ci`. */
  minConfidence?: number;
  /** Refuse to change more files than this. */
  maxFiles?: number;
  /** Write the repairs to this file, as a patch for `git apply`. */
  patch?: string;
  /** Write the repairs to this file, as suggestions in reviewdog's rdjson format. Not with `apply`. */
  rdjson?: string;
  /** The last good git revision. Its diff is read, and it is started to record the baselines that are missing. */
  base?: string;
  /** An older deployment, against which the failing tests run to record the baselines that are missing. */
  baseUrl?: string;
  /** True asks the AI strategy when the others are unsure, false never does. Default: the settings decide. */
  ai?: boolean;
}

export interface CheckOptions extends CommonOptions {
  /** Files and folders, relative to `cwd`. Default: the Playwright config's folder, or `cwd` when there is no config. */
  paths?: string[];
  /** The highest score allowed. Default: the `check.maxScore` setting, or no limit. */
  maxScore?: number;
  /** Only what changed since the branch left this git ref; true for what is not committed yet. */
  changed?: string | boolean;
}

export interface RuleFinding {
  /** Stable, and listed in docs/check.md. */
  id: string;
  /** The score that this rule would give alone. */
  points: number;
  why: string;
  instead: string;
}

export interface ScoredLocator {
  /** Relative to the result's `root`, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The place just after the locator's last character. */
  endLine: number;
  endColumn: number;
  /** The expression, on one line. */
  code: string;
  /** Its calls with constants filled in, and `…` for what only a run can tell. */
  resolved: string;
  /** From 0, sturdy, to 100. */
  score: number;
  /** Over the limit or, when there is none, scoring 20 or more. */
  fragile: boolean;
  /** The heaviest first. */
  rules: RuleFinding[];
}

export interface ScoreSummary {
  locators: number;
  fragile: number;
  worstScore: number;
  meanScore: number;
}

export interface FileScores extends ScoreSummary {
  file: string;
}

/** A file that does not parse or cannot be read. */
export interface SkippedFile {
  file: string;
  line: number | null;
  reason: string;
}

export interface CheckSummary extends ScoreSummary {
  /** The files that hold a locator. */
  files: number;
  maxScore: number | null;
  /** The command exits 1 when this is not 0. */
  overLimit: number;
  /** Locators whose whole selector is known only at run time. It adds nothing to their scores. */
  unknown: number;
  ignored: number;
  skipped: number;
}

export interface CheckResult {
  version: 1;
  /** The Playwright config's folder, or `cwd` when there is no config. */
  root: string;
  /** Worst first, like `files`. */
  locators: ScoredLocator[];
  files: FileScores[];
  skipped: SkippedFile[];
  summary: CheckSummary;
}

/** What `heal` and `check` reject with when they cannot do their job. */
export interface HealError extends Error {
  name: 'HealError';
  /** Stable, and listed in docs/errors.md: `NO_CONFIG`, `INTERRUPTED`. A fault in pw-heal is `INTERNAL`. */
  code: string;
  /** What to do about it. */
  cure: string;
}
