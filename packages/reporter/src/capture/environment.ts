import type { SharedPlace } from '../privacy/shared-values';

/** How the reporter tells the probe what to do. */
export const PROBE_VARIABLE = 'PW_HEAL_PROBE';

export interface ProbeOptions {
  root: string;
  /** Where the run's tests tell each other what they type. */
  typed: SharedPlace;
  /** Where `heal` answers the probe's questions during a rehearsal or a verification. */
  healer?: string;
  /** `heal` started the run, so no snapshot may be written. */
  isOwnRun?: boolean;
  /** Continue mode: the probe repairs by itself. */
  continues?: boolean;
  /** NODE_OPTIONS as the user had it, for the processes that tests start. */
  nodeOptions?: string;
}

/**
 * How `heal` tells the reporter about a run that it started. It names a file of `RunOptions`, which grow with the edits:
 * cmd.exe drops a variable of over 8,191 characters.
 */
export const RUN_VARIABLE = 'PW_HEAL_RUN';

export interface RunOptions {
  /** A file to which the reporter appends one `RunEvent` a line. */
  events: string;
  /**
   * `suite` replaces the last run, `refresh` updates its tests, and `trial` leaves the store's records alone. `past` is
   * a run on an earlier version of the app, of which only the baselines are kept.
   */
  purpose: 'suite' | 'refresh' | 'trial' | 'past';
  /** For `past`: the folder that the tests' paths start from, and the one whose store gets the baselines. */
  past?: { root: string; store: string };
  /** The process id of `heal`. Should that be killed, the run stops itself. */
  parent: number;
  /** The hashes of files that `heal` has edited. Each record takes them, since no stack names a file of constants. */
  sources?: Record<string, string>;
  healer?: string;
}
