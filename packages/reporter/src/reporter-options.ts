/** The options of `['pw-heal/reporter', options]`. This file imports nothing, so that it can ship as is. */
export interface ReporterOptions {
  /** `continue` swaps a confident repair in for a broken locator and lets the test go on. Default: `capture`. */
  mode?: 'capture' | 'continue';
  /** In continue mode, let a run pass although locators were swapped. Default: false. */
  passOnRepair?: boolean;
}
