// A test whose every step other tests take too has no break of its own to show. When the edits are going to be
// verified anyway, those others stand in for it in the rehearsal.
import type { Use } from '@pw-heal/reporter/capture/capture';
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { allLinks } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Session } from './session';
import { useKey } from './subject';

/** Takes the tests that others can stand in for out of `due`, and notes them in the session. */
export function excuseTests({ board, excused, context }: Session, due: TestRecord[]): TestRecord[] {
  const covered = new Set<string>();
  const longestFirst = due.toSorted((a, b) => (b.lastPass?.uses.length ?? 0) - (a.lastPass?.uses.length ?? 0));
  for (const record of longestFirst) {
    const { test, failures, drift, isSerial, lastPass } = record;
    // A step's effect can be compared only in a test whose baseline remembers it.
    const steps = (lastPass?.uses ?? []).flatMap((use) => [
      stepKey(record, use),
      ...(findEffect(context.project.root, test, use) ? [`${stepKey(record, use)} effect`] : []),
    ]);
    const isRepaired = failures.every(({ use }) => {
      const subject = board.subjects.get(useKey(test, use));
      return !!subject?.aim && board.isServed(subject);
    });
    if (steps.length && isRepaired && !isSerial && !drift.length && steps.every((step) => covered.has(step)))
      excused.add(testKey(test));
    else for (const step of steps) covered.add(step);
  }
  return due.filter(({ test }) => !excused.has(testKey(test)));
}

/** Calls back the excused tests whose stand-ins did not pass. The rest get the steps that their failure hid. */
export function reviewExcuses({ excused, records }: Session, results: TestRecord[]): void {
  const passed = new Set(
    results
      .filter(({ outcome }) => outcome === 'passed')
      .flatMap((record) => record.uses.map((use) => stepKey(record, use))),
  );
  for (const key of excused) {
    const record = records.get(key);
    const uses = record?.lastPass?.uses;
    if (!record || !uses?.every((use) => passed.has(stepKey(record, use)))) {
      excused.delete(key);
      continue;
    }
    const known = new Set(record.uses.map((use) => useKey(record.test, use)));
    const hidden = uses.filter((use) => !known.has(useKey(record.test, use))).map((use) => ({ ...use, passed: false }));
    records.set(key, { ...record, uses: [...record.uses, ...hidden] });
  }
}

function stepKey({ test }: TestRecord, { locator, route, call }: Use): string {
  const definitions = allLinks(locator).map(({ origin }) => origin?.[0]);
  return JSON.stringify([test.project, printLocator(locator), definitions, route, call.action, call.check, call.isNot]);
}
