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
import { stopWhenOrphaned, takeCaller } from './caller';
import { ATTACHMENT_NAME, type Parcel } from './capture/capture';
import { describeSwaps, describeUse } from './capture/wording';
import { findDrift, keepBaselines, keepEvidence, toRecord, unpack } from './intake';
import { injectProbe } from './probe/inject';
import { overhearMainProcess } from './probe/internals';
import { typedBy } from './probe/typed';
import { withBareUrls } from './privacy/urls';
import type { ReporterOptions } from './reporter-options';
import { isUnfiltered, selectsEveryTest } from './selection';
import { readSetupFailure } from './setup-failure';
import { relativePath } from './store/files';
import { writeGreenCommit } from './store/green';
import { pruneStore } from './store/prune';
import { readRun, testKey, writeRun, writeTestRecord, type Run, type RunEvent, type TestRecord } from './store/run';
import { unrunTests } from './tests';

/** What Playwright adds to every reporter's options. */
interface GivenOptions extends ReporterOptions {
  configDir?: string;
  _mode?: 'test' | 'list' | 'merge';
}

// The HTML reporter may hold the exit for as long as it serves its report, and other runs can come and go meanwhile.
const LONGEST_EXIT_MS = 120_000;

// With the reporter listed twice, the second would find every capture taken.
let active: HealReporter | undefined;

export default class HealReporter implements Reporter {
  private root = '';
  private readonly startedAt = new Date().toISOString();
  private run: Run = { startedAt: this.startedAt, errors: [], outcomes: {}, ownEdits: [] };
  private readonly caller = takeCaller();
  private readonly messages = new Set<string>();
  /** What `globalSetup` types. It runs before the first hook of a reporter, but after its constructor. */
  private readonly typedInSetup: string[] = [];
  private keepsAttachments = false;
  private isWholeSuite = false;
  private hasSwaps = false;
  private hasCaptures = false;
  private hasFault = false;
  private suite: Suite | undefined;
  private firstError: TestError | undefined;
  private readonly ran = new Set<string>();
  private stopInjecting: (() => void) | undefined;

  constructor(private readonly options: GivenOptions = {}) {
    if (this.caller) stopWhenOrphaned(this.caller.parent);
    this.guard(() => overhearMainProcess((message) => this.typedInSetup.push(...typedBy(message))));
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
        this.caller?.past?.root ??
          this.options.configDir ??
          (config.configFile ? path.dirname(config.configFile) : '.'),
      );
      this.keepsAttachments = !isMerge && config.reporter.some(([name]) => name === 'blob');
      this.isWholeSuite = selectsEveryTest(config, process.argv);
      const earlier = this.caller && readRun(this.root, () => {});
      if (earlier && this.caller?.purpose === 'refresh') this.run = { ...earlier, errors: this.run.errors };
      else {
        this.run.isUnfiltered = isUnfiltered(config, process.argv);
        // pw-heal's own runs have a temporary output folder.
        this.run.outputDirs = this.caller
          ? earlier?.outputDirs
          : [...new Set(config.projects.map(({ outputDir }) => relativePath(this.root, outputDir)))];
      }
      this.suite = suite;
      this.emit({ kind: 'begin', total: suite.allTests().length });
      if (!isMerge)
        this.stopInjecting = injectProbe(
          this.root,
          this.options,
          this.caller,
          (message) => this.warn(message),
          this.typedInSetup,
        );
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
      const record = toRecord(this.root, test, result, parcel);
      if (this.caller?.past) return this.takePast(record, test, result, parcel);
      for (const swap of describeSwaps(record.failures)) {
        this.hasSwaps = true;
        this.messages.add(swap);
      }
      // Each part has a guard of its own, so that a store that cannot be written hides no swap and no failure.
      this.guard(() => {
        if (!parcel) return;
        record.drift = findDrift(this.root, parcel, notify);
        for (const { look, reason } of record.drift)
          this.messages.add(
            `${describeUse(look.use)} has drifted: ${reason}. If that is right, run "npx --no pw-heal accept-drift".`,
          );
        if (!isTrial && result.status === 'passed' && record.outcome === 'passed')
          keepBaselines(this.root, record, parcel, this.startedAt);
      });
      this.settleOutcome(record, test, result);
      if (!record.isCutOff) this.ran.add(testKey(record.test));
      Object.assign(record.sources, this.caller?.sources);
      this.guard(() => {
        if (parcel) keepEvidence(this.root, record, parcel);
        if (!isTrial && record.outcome !== 'skipped') writeTestRecord(this.root, record);
      });
      this.emit({ kind: 'test', record });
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
    const message = withBareUrls(headline) + place;
    this.run.errors.push(message);
    this.firstError ??= error;
    this.guard(() => this.emit({ kind: 'error', message }));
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
      this.closeRun(result);
      const { purpose = 'suite' } = this.caller ?? {};
      if (purpose === 'suite' || purpose === 'refresh') writeRun(this.root, this.run);
      if (purpose !== 'suite') return;
      pruneStore(this.root, this.run, this.isWholeSuite && result.status === 'passed');
      if (this.run.isUnfiltered && result.status === 'passed' && outcomes.includes('passed') && !this.hasSwaps)
        writeGreenCommit(this.root);
    });
    this.guard(() => this.emit({ kind: 'end', setupFailure: this.run.setupFailure }));
    // In a merge, the shards have had their say, with options of their own.
    const failsForSwaps =
      this.hasSwaps && result.status === 'passed' && !this.options.passOnRepair && this.options._mode !== 'merge';
    if (this.hasSwaps)
      this.messages.add(
        `${failsForSwaps ? 'The run fails because locators are broken. ' : ''}Run "npx --no pw-heal heal --apply" to write these repairs.`,
      );
    if (!this.caller)
      for (const message of this.messages)
        process.stderr.write(`pw-heal: ${message.replace(/[\p{Cc}\p{Cf}]/gu, ' ')}\n`);
    return Promise.resolve(failsForSwaps ? { status: 'failed' } : undefined);
  }

  /** Playwright notes its last run after the reporters' `onEnd`, and that note must not pass for a later run's. */
  onExit(): Promise<void> {
    const { endedAt } = this.run;
    if (!this.caller && endedAt && Date.now() - Date.parse(endedAt) < LONGEST_EXIT_MS)
      this.guard(() => {
        const stored = readRun(this.root, () => {});
        if (stored?.endedAt === endedAt) writeRun(this.root, { ...stored, endedAt: new Date().toISOString() });
      });
    return Promise.resolve();
  }

  private takePast(record: TestRecord, test: TestCase, result: TestResult, parcel: Parcel | undefined): void {
    if (parcel && result.status === 'passed' && record.outcome === 'passed')
      keepBaselines(this.caller?.past?.store ?? this.root, record, parcel, this.startedAt);
    this.settleOutcome(record, test, result);
    this.ran.add(testKey(record.test));
    this.emit({ kind: 'test', record });
  }

  private closeRun({ status }: FullResult): void {
    const { run, root, suite, firstError, ran } = this;
    const now = new Date().toISOString();
    // A refresh that is cut short leaves the tests that it did not finish as the stored run had them.
    const isCutShort = status === 'interrupted' && this.caller?.purpose === 'refresh';
    const unrun = [...(run.unrun ?? []), ...(suite && !isCutShort ? unrunTests(root, suite) : [])];
    const byKey = new Map(unrun.map((one) => [testKey(one.test), one]));
    run.unrun = [...byKey].flatMap(([key, one]) => (ran.has(key) ? [] : one));
    run.setupFailure = firstError && !ran.size ? readSetupFailure(root, firstError) : undefined;
    if (this.caller?.purpose !== 'refresh') run.endedAt = now;
    else run.refreshedAt = { ...run.refreshedAt, ...Object.fromEntries([...ran].map((key) => [key, now])) };
  }

  /** A test that both passed and failed, in its retries or its repeats, is flaky. */
  private settleOutcome(record: TestRecord, test: TestCase, result: TestResult): void {
    const key = testKey(record.test);
    const earlier =
      result.retry > 0 || test.repeatEachIndex > 0 || this.caller?.purpose !== 'refresh'
        ? this.run.outcomes[key]
        : undefined;
    if (earlier && record.outcome === 'skipped') return;
    // A refresh that is cut short leaves the test's record as it was, and so its outcome too.
    if (result.status === 'interrupted' && key in this.run.outcomes) return;
    if (earlier && earlier !== 'skipped' && earlier !== record.outcome)
      Object.assign(record, { outcome: 'flaky', failures: [] });
    this.run.outcomes[key] = record.outcome;
  }

  private emit(event: RunEvent): void {
    if (this.caller) fs.appendFileSync(this.caller.events, `${JSON.stringify(event)}\n`);
  }

  private warn(message: string): void {
    if (this.messages.has(message)) return;
    this.messages.add(message);
    this.guard(() => this.emit({ kind: 'warning', message }));
  }

  /** The reporter never throws: a run's result is the suite's business alone. */
  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      // One cause fails for every test, each time with another file's name.
      if (this.hasFault) return;
      this.hasFault = true;
      this.warn(`Part of this run was not recorded: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
}
