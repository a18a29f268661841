// `check --fix`: the fragile locators that still work become subjects, with their elements taken from the baselines.
import type { Use } from '@pw-heal/reporter/capture/capture';
import { KnownError } from '@pw-heal/reporter/error';
import { findBaseline } from '@pw-heal/reporter/store/baselines';
import { listFolder } from '@pw-heal/reporter/store/pages';
import type { TestRecord } from '@pw-heal/reporter/store/run';
import { checksAbsence, isQuery } from '@pw-heal/strategies/call';
import type { Case } from '@pw-heal/strategies/case';
import { describeElement } from '@pw-heal/strategies/fingerprint/describe';
import { scoreFragility } from '@pw-heal/strategies/fragility/score';
import { allLinks, type Link, type Locator, type Site } from '@pw-heal/strategies/locator/link';
import { printLink } from '@pw-heal/strategies/locator/print';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { elementsAt, readPage } from '@pw-heal/strategies/snapshot/page';
import type { CheckOptions, Finding, HealResult } from '../api/types';
import { toResult } from '../check/check';
import type { FoundLocator } from '../check/find';
import { scan } from '../check/scan';
import { isRepair } from '../output/wording';
import { openProject } from '../project';
import { interrupted } from '../run/trouble';
import { referencesTo } from './findings';
import { runPipeline, summarise } from './heal';
import type { Session } from './session';
import { objectionsTo } from './sturdier';
import { findingId, newSubject, type Subject } from './subject';
import { writerFor, type Verdict } from './verdict';

/** A smaller gain in fragility is not worth a diff. */
const CLEAR_GAIN = 15;
const MOST_WRITINGS = 300;

export async function fixFragile(options: CheckOptions & { apply?: boolean }): Promise<HealResult> {
  const { cwd, config, apply, signal, onProgress } = options;
  const { root } = openProject(options);
  const scanned = await scan(options);
  const { locators, skipped } = toResult(scanned, options.maxScore);
  const places = new Set(locators.filter(({ fragile }) => fragile).map(placeOf));
  const fragile = scanned.locators.filter(({ site, isIgnored }) => !isIgnored && places.has(placeOf(site)));
  const notices = skipped.map(({ file, reason }) => `Skipped ${file}: ${reason}`);
  if (!fragile.length) return { version: 1, findings: [], summary: summarise([]), notices };
  if (!listFolder(root, 'baselines/pages').length)
    throw new KnownError(
      'NO_BASELINES',
      'There are no baselines, so the elements that the fragile locators find are not known.',
      'Add the reporter with "npx pw-heal init", run "npx playwright test" until it passes, and try again.',
    );

  const users = new Map(fragile.map((found) => [found, [] as Subject[]]));
  let session: Session | undefined;
  const findSubjects = (opened: Session): Promise<void> => addSubjects((session = opened), users);
  const result = await runPipeline({ cwd, config, apply, signal, onProgress, ai: false }, { findSubjects });
  const findings = [
    ...result.findings.filter((finding) => isRepair(finding) || finding.status === 'reverted'),
    ...[...users].flatMap(([found, subjects]) => (session && leftAlone(session, found, subjects)) ?? []),
  ];
  const summary = summarise(findings, result.summary);
  return { version: 1, findings, summary, notices: [...notices, ...result.notices] };
}

function placeOf({ file, line, column }: Site): string {
  return `${file}:${line}:${column}`;
}

function isWrittenAt({ origin = [] }: Link, { locator }: FoundLocator): boolean {
  return locator.some(({ bare, origin: [site] = [] }) =>
    origin.slice(0, bare ? undefined : 1).some((frame) => site && placeOf(frame) === placeOf(site)),
  );
}

async function addSubjects(session: Session, users: Map<FoundLocator, Subject[]>): Promise<void> {
  const { context, records, outdated, board } = session;
  const verdicts = new Map<string, Verdict | undefined>();
  for (const [done, [key, record]] of [...records].entries()) {
    context.onProgress?.({ phase: 'diagnose', message: 'Looking for sturdier locators', done, total: records.size });
    for (const use of outdated.has(key) ? [] : record.uses) {
      if (!use.passed || isQuery(use.call) || checksAbsence(use.call)) continue;
      const links = allLinks(use.locator);
      const own = [...users.keys()].filter((found) => links.some((link) => isWrittenAt(link, found)));
      if (!own.length) continue;
      const step = JSON.stringify([record.test.project, use.locator, use.call, use.route, use.occurrence]);
      if (!verdicts.has(step)) verdicts.set(step, verdictOn(session, record, use, own));
      const verdict = verdicts.get(step);
      if (!verdict) continue;
      const health = { errors: [], failedRequests: [], pendingRequests: [] };
      const subject = newSubject(context, record.test, { use, matched: [], root: 0, health, error: '' }, verdict);
      board.subjects.set(subject.key, subject);
      for (const found of own) users.get(found)?.push(subject);
    }
    await new Promise(setImmediate);
    if (context.signal?.aborted) throw interrupted();
  }
  board.replan();
}

function verdictOn({ context }: Session, record: TestRecord, use: Use, own: FoundLocator[]): Verdict | undefined {
  const { project, notify, pages } = context;
  const { test, testIdAttribute } = record;
  const problem = (): Case | undefined => {
    const baseline = findBaseline(project.root, test, use, notify, (hash) => pages.load('baselines/pages', hash));
    if (!baseline) return undefined;
    const page = readPage(baseline.snapshot);
    // A baseline does not say which frame its locator started from.
    const isFromTop = resolveLocator(use.locator, page.document, testIdAttribute)[0]?.node === baseline.matched[0];
    const root = isFromTop ? 0 : elementsAt(page, baseline.matched)[0]?.document?.node;
    return { locator: use.locator, call: use.call, ...baseline, root, baseline, testIdAttribute };
  };
  const loaded = problem();
  const [first] = loaded ? elementsAt(readPage(loaded.snapshot), loaded.matched) : [];
  if (!loaded || !first) return undefined;

  const scoreOf = (locator: Locator): number => scoreFragility(locator, testIdAttribute).score;
  const old = scoreFragility(use.locator, testIdAttribute);
  const isSturdier = (locator: Locator): boolean => {
    const { score, rules } = scoreFragility(locator, testIdAttribute);
    const hasNewWeakness = rules.some(
      ({ id, points }) => points > CLEAR_GAIN && !old.rules.some((one) => one.id === id),
    );
    return score <= old.score - CLEAR_GAIN && !hasNewWeakness;
  };
  const sound = use.locator.filter((link) => !allLinks([link]).some((one) => own.some((at) => isWrittenAt(one, at))));
  const write = writerFor(problem);
  const object = objectionsTo(loaded);
  const sturdier = write(loaded.matched, MOST_WRITINGS)
    .filter(
      ({ locator }) => isSturdier(locator) && sound.every((link) => locator.map(printLink).includes(printLink(link))),
    )
    // The writer prices what it replaces, and here what it keeps matters more.
    .map(({ locator, cost }) => ({ locator, cost: scoreOf(locator) + cost / 4 }))
    .sort((a, b) => a.cost - b.cost);
  const writings = sturdier.filter(({ locator }) => !object(locator));
  const element = describeElement(first) + (loaded.matched.length > 1 ? ` and ${loaded.matched.length - 1} more` : '');
  return {
    diagnosis: 'fragile',
    best: {
      targets: loaded.matched,
      element,
      confidence: 1,
      strategy: 'structural_match',
      reasons: [...own.flatMap(({ rules }) => rules.slice(0, 1).map(({ why }) => why)), `both find ${element}`],
      isRuledOut: false,
      isTried: false,
      isClose: true,
      box: undefined,
    },
    reasons: writings.length
      ? []
      : [(sturdier[0] && object(sturdier[0].locator)) ?? `nothing clearly sturdier finds ${element} alone`],
    candidates: [],
    hasBaseline: true,
    problem,
    writings: (_targets, most) => writings.slice(0, most),
    forbids(locator) {
      const current = problem();
      return !current || !!objectionsTo(current)(locator);
    },
  };
}

/** The finding for a fragile locator that no proved edit reaches. */
function leftAlone(session: Session, found: FoundLocator, subjects: Subject[]): Finding | undefined {
  const { board, proofs } = session;
  const edited = subjects.filter(({ use }) => {
    const after = allLinks(board.predict(use.locator)?.locator ?? use.locator).map(printLink);
    return allLinks(use.locator).some((link) => isWrittenAt(link, found) && !after.includes(printLink(link)));
  });
  const isProven = ({ test, use }: Subject): boolean =>
    proofs.has(test, use, board.predict(use.locator)?.locator ?? []);
  if (edited.some(isProven)) return undefined;

  const [subject] = subjects;
  let why = 'no passing test has a baseline of it, or it serves only absence checks and queries';
  if (edited.length) why = 'the rehearsal did not get to prove a sturdier one';
  else if (subject)
    why =
      subjects.flatMap(({ verdict }) => verdict.reasons)[0] ??
      board.obstacles.get(subject)?.reason ??
      'another part of its chain is rewritten first, so run --fix again after --apply';
  return {
    id: findingId('fragile', found.site.file, found.code, found.site.line),
    status: 'warning',
    diagnosis: 'fragile',
    ...found.site,
    before: found.code,
    after: null,
    strategy: null,
    confidence: null,
    reasons: [...found.rules.slice(0, 1).map((rule) => rule.why), `left as it is: ${why}`],
    tests: referencesTo(
      session,
      subjects.map(({ test }) => test),
    ),
    candidates: [],
    nextStep: found.rules[0]?.instead ?? null,
    screenshot: null,
  };
}
