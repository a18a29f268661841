import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
} from '@playwright/test/reporter';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { ATTACHMENT_NAME } from './capture/capture';
import { RUN_VARIABLE, type RunOptions } from './capture/environment';
import { takeIn, unpack } from './intake';
import { injectProbe } from './probe/inject';
import type { ReporterOptions } from './reporter-options';
import { pruneStore } from './store/prune';
import { readRun, testKey, writeRun, writeTestRecord, type Run, type RunEvent, type TestRecord } from './store/run';

/** What Playwright adds to every reporter's options. */
interface GivenOptions extends ReporterOptions {
  configDir?: string;
  _mode?: 'test' | 'list' | 'merge';
}

// Flags of `playwright test` that change how tests run, but not which.
const NEUTRAL_FLAG =
  /^(-[cj]|--(config|workers|reporter|retries|timeout|trace|output|headed|quiet|forbid-only|fully-parallel))(=|$)/;
const FLAG_WITH_VALUE = /^(-[cj]|--(config|workers|reporter|retries|timeout|trace|output))$/;

// With the reporter listed twice, the second would find every capture taken.
let active: HealReporter | undefined;

export default class HealReporter implements Reporter {
  private root = '';
  private run: Run = { startedAt: new Date().toISOString(), errors: [], outcomes: {}, ownEdits: [] };
  private readonly caller: RunOptions | undefined;
  private readonly messages = new Set<string>();
  private keepsAttachments = false;
  private isWholeSuite = false;
  private hasSwaps = false;
  private hasCaptures = false;
  private stopInjecting: (() => void) | undefined;

  constructor(private readonly options: GivenOptions = {}) {
    const caller = process.env[RUN_VARIABLE];
    this.caller = caller ? (JSON.parse(caller) as RunOptions) : undefined;
    delete process.env[RUN_VARIABLE];
    if (this.caller) stopWhenOrphaned(this.caller.parent);
  }

  printsToStdio(): boolean {
    return false;
  }

  onBegin(config: FullConfig, suite: Suite): void {
    if (this.options._mode === 'list' || (active && active !== this)) return;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- remembers which instance is in charge
    active = this;
    this.guard(() => {
      const isMerge = this.options._mode === 'merge';
      this.root = fs.realpathSync(
        this.options.configDir ?? (config.configFile ? path.dirname(config.configFile) : '.'),
      );
      this.keepsAttachments = !isMerge && config.reporter.some(([name]) => name === 'blob');
      this.isWholeSuite = !isMerge && !config.shard && selectsEveryTest(process.argv);
      if (this.caller?.purpose === 'refresh') this.run = readRun(this.root, () => {}) ?? this.run;
      this.emit({ kind: 'begin', total: suite.allTests().length });
      if (!isMerge)
        this.stopInjecting = injectProbe(this.root, this.options, this.caller, (message) => this.warn(message));
    });
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    if (active !== this) return;
    this.guard(() => {
      const notify = (message: string): void => this.warn(message);
      const parcel = unpack(result, notify);
      parcel?.warnings.forEach(notify);
      this.hasCaptures ||= !!parcel;
      const isTrial = this.caller?.purpose === 'trial';
      const record = takeIn(
        { root: this.root, runStart: this.startedAt, recordsBaselines: !isTrial, notify },
        test,
        result,
        parcel,
      );
      this.settleOutcome(record, test, result);
      if (!isTrial && record.outcome !== 'skipped') writeTestRecord(this.root, record);
      this.emit({ kind: 'test', record });
      this.announce(record, test, result);
    });
    // Other reporters' output stays as it would be without us, and the run's memory flat. Blob reports carry captures.
    const index = result.attachments.findIndex(({ name }) => name === ATTACHMENT_NAME);
    if (index >= 0 && !this.keepsAttachments) result.attachments.splice(index, 1);
  }

  onError(error: TestError): void {
    const place = error.location ? ` (${error.location.file}:${error.location.line})` : '';
    const [headline = ''] = stripVTControlCharacters(error.message ?? error.value ?? '')
      .trim()
      .split('\n');
    this.run.errors.push(headline + place);
    this.guard(() => this.emit({ kind: 'error', message: headline + place }));
  }

  onEnd(result: FullResult): Promise<{ status: FullResult['status'] } | undefined> {
    if (active !== this) return Promise.resolve(undefined);
    active = undefined;
    this.stopInjecting?.();
    this.guard(() => {
      const outcomes = Object.values(this.run.outcomes);
      if (
        !this.hasCaptures &&
        !this.run.errors.length &&
        outcomes.includes('passed') &&
        this.caller?.purpose !== 'refresh'
      )
        this.warn(
          this.options._mode === 'merge'
            ? 'The blob reports hold no captures. Add pw-heal/reporter to the shards too.'
            : 'The probe did not reach the workers, so nothing was captured.',
        );
      if (this.caller?.purpose !== 'trial') writeRun(this.root, this.run);
      if (!this.caller || this.caller.purpose === 'suite')
        pruneStore(this.root, this.run, this.isWholeSuite && result.status === 'passed');
      this.emit({ kind: 'end' });
    });
    const failsForSwaps = this.hasSwaps && result.status === 'passed' && !this.options.passOnRepair;
    if (this.hasSwaps)
      this.messages.add(
        `${failsForSwaps ? 'The run fails because locators are broken. ' : ''}Run "npx pw-heal heal" to write these repairs.`,
      );
    if (!this.caller)
      for (const message of this.messages)
        process.stderr.write(`pw-heal: ${message.replace(/[\p{Cc}\p{Cf}]/gu, ' ')}\n`);
    return Promise.resolve(failsForSwaps ? { status: 'failed' } : undefined);
  }

  private readonly startedAt = new Date().toISOString();

  /** A test that both passed and failed, in its retries or its repeats, is flaky. */
  private settleOutcome(record: TestRecord, test: TestCase, result: TestResult): void {
    const key = testKey(record.test);
    const earlier =
      result.retry > 0 || test.repeatEachIndex > 0 || this.caller?.purpose !== 'refresh'
        ? this.run.outcomes[key]
        : undefined;
    if (earlier && record.outcome === 'skipped') return;
    if (earlier && earlier !== 'skipped' && earlier !== record.outcome)
      Object.assign(record, { outcome: 'flaky', failures: [] });
    this.run.outcomes[key] = record.outcome;
  }

  private announce({ failures, drift }: TestRecord, test: TestCase, result: TestResult): void {
    const placeOf = ({ stack: [site] }: TestRecord['uses'][number] | TestRecord['failures'][number]['use']): string =>
      site ? `${site.file}:${site.line} ` : '';
    for (const { look, reason } of drift)
      this.messages.add(`${placeOf(look.use)}${printLocator(look.use.locator)} has drifted: ${reason}`);
    for (const { use, swapped } of failures) {
      if (!swapped) continue;
      this.hasSwaps = true;
      const description = `${placeOf(use)}${printLocator(use.locator)} was swapped for ${printLocator(swapped)}`;
      this.messages.add(description);
      // Newer versions show the result's annotations, older ones the test's.
      for (const annotations of new Set([test.annotations, result.annotations as TestCase['annotations'] | undefined]))
        annotations?.push({ type: 'pw-heal', description });
    }
  }

  private emit(event: RunEvent): void {
    if (this.caller) fs.appendFileSync(this.caller.events, `${JSON.stringify(event)}\n`);
  }

  private warn(message: string): void {
    if (!this.messages.has(message)) this.guard(() => this.emit({ kind: 'warning', message }), false);
    this.messages.add(message);
  }

  /** The reporter never throws: a run's result is the suite's business alone. */
  private guard(work: () => void, warns: boolean = true): void {
    try {
      work();
    } catch (error) {
      if (warns)
        this.warn(`Part of this run was not recorded: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
}

function selectsEveryTest(argv: string[]): boolean {
  const args = argv.slice(argv.indexOf('test') + 1);
  return (
    argv.includes('test') && args.every((arg, i) => NEUTRAL_FLAG.test(arg) || FLAG_WITH_VALUE.test(args[i - 1] ?? ''))
  );
}

/** An interrupt makes Playwright close its browsers and its web server. */
function stopWhenOrphaned(parent: number): void {
  // Output to a parent that is gone must not crash the shutdown.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const timer = setInterval(() => {
    try {
      process.kill(parent, 0);
    } catch {
      clearInterval(timer);
      process.kill(process.pid, 'SIGINT');
    }
  }, 500).unref();
}
