// Findings that come from no failing locator: other failures, flaky tests, and passing checks that deserve a look.
import type { Use } from '@pw-heal/reporter/capture/capture';
import { testKey, type TestRecord } from '@pw-heal/reporter/store/run';
import { checksAbsence } from '@pw-heal/strategies/call';
import { printLink, printLocator } from '@pw-heal/strategies/locator/print';
import type { Diagnosis, PlainFinding } from '../../types';
import { isRepair } from '../../output/wording';
import type { SetupError } from '../../run/trouble';
import type { Context } from '../context';
import { findingId, isBroken, useKey } from '../finding';
import { predict } from '../plan/repair';
import { isInJob, type State } from '../state';
import { referencesTo, type Entry } from './fields';
import { nextStepFor } from './next-step';

export function testFindings(context: Context, state: State, entries: Entry[]): PlainFinding[] {
  const { repairs, records, selected, original, outdated } = state;
  const findings = new Map<string, PlainFinding>();
  const add = (
    status: PlainFinding['status'],
    diagnosis: Diagnosis,
    record: TestRecord,
    reason: string,
    use?: Use,
  ): void => {
    if (use && context.source.isIgnored(use.locator, use.stack)) return;
    const site = use?.stack[0] ?? { file: record.test.file, line: record.line, column: 1 };
    const before = use ? printLocator(use.locator) : null;
    const id = findingId(diagnosis, site.file, before ?? record.test.titles, use && site.line);
    const finding = findings.get(id) ?? {
      id,
      kind: 'locator' as const,
      status,
      diagnosis,
      ...site,
      before,
      after: null,
      strategy: null,
      confidence: null,
      reasons: [reason],
      tests: [],
      candidates: [],
      nextStep: nextStepFor(status, diagnosis),
      screenshot: null,
    };
    finding.tests.push(...referencesTo(state, [record.test]));
    findings.set(id, finding);
  };

  const repaired = entries
    .filter(({ finding }) => isRepair(finding) && finding.kind === 'locator')
    .flatMap(({ finding, uses: [{ use }] }) => {
      const kept = predict(repairs, use.locator)?.locator.map(printLink);
      const broken = use.locator.map(printLink).filter((link) => !kept?.includes(link));
      return broken.length && finding.diagnosis === 'no_match' ? { finding, broken } : [];
    });
  const detoured = [...state.reroutings.values()].map(({ origin }) => origin);
  const explained = new Set(
    [...[...state.findings.values()].filter(isBroken), ...detoured, ...state.plays.values()].map(({ test }) =>
      testKey(test),
    ),
  );
  const awaitsDetour = new Set(
    [...state.reroutings.values()]
      .filter(({ standing }) => standing !== 'proved')
      .map(({ origin }) => testKey(origin.test)),
  );

  for (const [key, record] of records) {
    if (outdated.has(key)) continue;
    for (const use of record.uses.filter(
      ({ call, passed, locator }) => passed && checksAbsence(call) && !predict(repairs, locator),
    )) {
      const links = use.locator.map(printLink);
      const twin = repaired.find(({ broken }) => broken.every((link) => links.includes(link)))?.finding;
      if (twin)
        add(
          'warning',
          'vacuous_absence',
          record,
          `the same locator is broken at ${twin.file}:${twin.line}, so this check passes whatever the page shows`,
          use,
        );
    }
    if (!selected.has(key)) continue;
    for (const { look, reason } of original.get(key)?.drift ?? [])
      if (!state.findings.has(useKey(record.test, look.use))) add('warning', 'drift', record, reason, look.use);

    if (record.outcome === 'flaky') add('warning', 'flaky', record, 'it failed, and passed when it was tried again');
    else if (record.outcome === 'passed' && original.get(key)?.outcome === 'failed' && !explained.has(key))
      add('unrepaired', 'flaky', record, 'it passed when it was run again, with no repair');
    else if (record.outcome === 'failed' && !awaitsDetour.has(key)) {
      const unread = record.failures.filter(({ use }) => !state.findings.has(useKey(record.test, use)));
      for (const { use, problem = 'its capture is missing from the store' } of unread)
        add('unrepaired', 'not_locator_failure', record, `the page could not be examined: ${problem}`, use);
      if (record.failures.every(({ swapped }) => swapped) && (record.error ?? !record.failures.length))
        add('unrepaired', 'not_locator_failure', record, record.error ?? 'the test did not end as expected');
    }
  }

  // The rehearsal passed, and the real thing did not: a snapshot is missing or differs, say.
  const open = [...entries.map(({ finding }) => finding), ...findings.values()].filter(
    ({ status }) => status !== 'applied' && status !== 'warning',
  );
  const listed = new Set(open.flatMap(({ tests }) => tests.map((test) => JSON.stringify(test))));
  for (const record of state.verification?.red ?? []) {
    if (!isInJob(state, record.test) || listed.has(JSON.stringify(referencesTo(state, [record.test])[0]))) continue;
    const reason = `with the repairs in place, the test still fails: ${record.error ?? 'it did not end as expected'}`;
    add('unrepaired', 'not_locator_failure', record, reason);
  }
  return [...findings.values()];
}

export function setupFinding({ failure: { site, locator, error }, cure }: SetupError): PlainFinding {
  return {
    id: findingId('setup', site.file, locator),
    kind: 'locator',
    status: 'unrepaired',
    diagnosis: error.includes('strict mode violation') ? 'ambiguous' : 'no_match',
    ...site,
    before: locator,
    after: null,
    strategy: null,
    confidence: null,
    reasons: [
      `it failed in globalSetup, so no test ran: ${error}`,
      'globalSetup runs outside the tests, where pw-heal cannot see the page',
    ],
    tests: [],
    candidates: [],
    nextStep: cure,
    screenshot: null,
  };
}
