// Answers the probe during a rehearsal, and learns from what it reports.
import type { Advice, Advisor, Briefing, Outcome, Question } from '@pw-heal/reporter/capture/advice';
import type { TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import { findEffect } from '@pw-heal/reporter/store/baselines';
import { sha256 } from '@pw-heal/reporter/store/files';
import { hasPage, writeImage, writePage } from '@pw-heal/reporter/store/pages';
import { testKey } from '@pw-heal/reporter/store/run';
import { checksAbsence, isAssertion } from '@pw-heal/strategies/call';
import type { Case } from '@pw-heal/strategies/case';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import { wantsEdit } from './board';
import { judgeCode } from './choose';
import type { Observation } from './effects';
import { openPictures } from './pictures';
import { leadOf, untriedOf } from './scout';
import { isInJob, toSubject, type Session } from './session';
import { newSubject, tryOn, useKey, type Subject } from './subject';
import { trialKey, writerFor } from './verdict';

const MOST_ALTERNATIVES = 12;
/** What the default threshold would accept. A stricter one changes what is written, not what is safe to try. */
const SURE_ENOUGH_TO_FOLLOW = 0.8;
const LIKELY_ENOUGH_TO_TRY = 0.15;

export interface Rehearsal extends Advisor {
  /** Subjects that were found on the spot, and whose swap has not been heard of. */
  tentative: Set<string>;
  /** By test key, the latest repair that the test went on with although it is only for review. */
  guesses: Map<string, Subject>;
  /** The keys of the tests that were ended because a guess, theirs or an earlier test's, led to a write. */
  heldBack: Set<string>;
  /** The keys of the uses that were tried on a guess. */
  guessed: Set<string>;
  observations: Observation[];
}

export function openRehearsal(session: Session): Rehearsal {
  const { board, context, proofs } = session;
  const { root, settings } = context.project;
  const tickets: Subject[] = [];
  const provenDefinitions = new Set<string>();
  const pictures = openPictures();
  const tentative = new Set<string>();
  const guesses = new Map<string, Subject>();
  const heldBack = new Set<string>();
  const guessed = new Set<string>();
  const failures: Observation[] = [];
  const observations: Observation[] = [];
  const proofKey = (test: TestIdentity, use: Use, replacement: Locator): string =>
    JSON.stringify([trialKey(test, use), use.locator.at(-1)?.origin?.[0], use.call, printLocator(replacement)]);
  const keep = (hash: string, snapshot: Snapshot): void => {
    if (!hasPage(root, 'run/pages', hash)) writePage(root, 'run/pages', hash, snapshot);
  };

  // A locator that worked in the last run is not broken, however long its element takes and whatever looks like it.
  const worked = new Set(
    [...session.original].flatMap(([key, { test, uses }]) =>
      session.outdated.has(key) ? [] : uses.filter(({ passed }) => passed).map((use) => useKey(test, use)),
    ),
  );
  const hasWorked = (test: TestIdentity, use: Use): boolean => worked.has(useKey(test, use));

  const brief = (test: TestIdentity, use: Use): Briefing => {
    const subject = board.subjects.get(useKey(test, use));
    const replacement = board.predict(use.locator)?.locator;
    if (!session.repairsFailures) return replacement ? { replacement } : { plain: true };
    // A call that the test expects to fail at times is a question, and the test knows what to do with the answer.
    if (
      !subject &&
      !replacement &&
      (hasWorked(test, use) || context.source.isOptional(use.stack) || subjectIsIgnored(use))
    )
      return { plain: true };
    const isBroken = !!subject && !subject.isHealthy && subject.verdict.diagnosis !== 'fragile';
    const isUnmatched =
      isBroken && !/^(assertion_failed|hidden_or_disabled|wrong_element)$/.test(subject.verdict.diagnosis);
    return {
      replacement,
      wantsEffect: !!findEffect(root, test, use),
      proven:
        !!replacement &&
        (provenDefinitions.has(proofKey(test, use, replacement)) || proofs.has(test, use, replacement)),
      failed:
        isBroken && subject.verdict.diagnosis === 'wrong_element' && wantsEdit(subject)
          ? 'wrong'
          : isUnmatched
            ? 'unmatched'
            : undefined,
      hopeless: isBroken && !wantsEdit(subject) && !board.isServed(subject) && !leadOf(subject),
    };
  };
  const subjectIsIgnored = ({ locator, stack }: Use): boolean => context.source.isIgnored(locator, stack);

  const advise = async ({
    test,
    failure,
    snapshot: given,
    testIdAttribute,
    working,
  }: Question): Promise<Advice | null> => {
    if (!session.repairsFailures) return null;
    const hash = failure.page ?? '';
    const snapshot = context.pages.adopt(hash, given);
    const earlier = board.subjects.get(useKey(test, failure.use));
    if (earlier ? earlier.dropped : hasWorked(test, failure.use)) return null;
    const isDrift = earlier?.verdict.diagnosis === 'wrong_element' && failure.matched.length === 1;
    const evidence = { test, failure, testIdAttribute, working, isDrift };
    const verdict = await session.diagnose(evidence);
    if (!verdict) return null;

    const subject = toSubject(session, evidence, verdict);
    if (earlier?.chosen) carryChoice(subject, earlier);
    const planned = board.predict(subject.use.locator)?.locator;
    // A doubtful element is followed only once a run has waited out the locator's timeout, not on a page in transition.
    // A baseline shows that the page has arrived, by offering a likely element on it.
    const least = verdict.hasBaseline ? LIKELY_ENOUGH_TO_TRY : SURE_ENOUGH_TO_FOLLOW;
    const isDue = (!!earlier && !!leadOf(earlier)) || (leadOf(subject)?.confidence ?? 0) >= least;
    const lead = isDue && isInJob(session, test) ? leadOf(subject) : undefined;
    if (!subject.aim && !lead && !(planned && !subject.isIgnored && tryOn(subject, planned).fit === 'fits'))
      return null;
    keep(hash, snapshot);
    if (!earlier) tentative.add(subject.key);
    board.add(subject);

    const predicted = board.isServed(subject) ? board.predict(subject.use.locator)?.locator : undefined;
    const targets = predicted ? tryOn(subject, predicted).found : (subject.aim ?? lead)?.targets;
    if (!targets) return null;
    const isGuess = !predicted && !subject.aim;
    if (isGuess) guesses.set(testKey(test), subject);
    if (isGuess) guessed.add(subject.key);
    // A repair that has to be made by hand is rehearsed all the same, which also lets the test reach its later breaks.
    const others =
      subject.pinned || (predicted && provenDefinitions.has(proofKey(test, subject.use, predicted)))
        ? []
        : verdict.writings(targets, MOST_ALTERNATIVES).map(({ locator }) => locator);
    const wantsScreenshot = settings.screenshots && pictures.share(subject);
    const locators = [...(predicted ? [predicted] : []), ...others].filter(
      (locator) => !subject.refused.has(printLocator(locator)),
    );
    return { ticket: tickets.push(subject) - 1, targets, locators, wantsScreenshot, isGuess };
  };

  const hear = (outcome: Outcome): void => {
    const { test, use } = outcome;
    const subject = board.subjects.get(useKey(test, use));
    if (outcome.kind === 'unconfirmed') {
      for (const locator of outcome.locators) tickets[outcome.ticket]?.refused.add(printLocator(locator));
      board.replan();
    } else if (outcome.kind === 'held-back') {
      heldBack.add(testKey(test));
      const guess = guesses.get(testKey(test));
      if (guess) guess.heldBack = outcome.request;
    } else if (outcome.kind === 'effect') {
      const failure = failures.find((one) => useKey(one.test, one.use) === useKey(test, use));
      observations.push(failure ?? outcome);
    } else if (outcome.kind === 'turned-up') {
      if (subject)
        subject.dropped = {
          diagnosis: 'too_slow',
          reason: 'the locator found its element when the test was run again, so it is slow or flaky, not broken',
        };
      board.replan();
    } else if (outcome.kind === 'conflicts' && subject?.verdict.diagnosis === 'fragile' && !subject.isHealthy) {
      // The page has moved on since its baseline.
      subject.refused.add(printLocator(outcome.locator));
      board.replan();
    } else if (outcome.kind === 'conflicts') {
      const hash = sha256(JSON.stringify(outcome.snapshot)).slice(0, 32);
      keep(hash, outcome.snapshot);
      if (!subject?.dropped) board.add(healthySubject(session, outcome, hash));
    } else if (outcome.kind === 'agrees' || outcome.passed) {
      proofs.add(test, use, outcome.locator);
      if (outcome.kind === 'agrees') return;
      tentative.delete(useKey(test, use));
      provenDefinitions.add(proofKey(test, use, outcome.locator));
      if (subject && outcome.screenshot && outcome.image) {
        writeImage(root, outcome.screenshot.image, outcome.image);
        pictures.keep(subject, outcome.screenshot);
      }
    } else if (checksAbsence(use.call)) {
      board.forbid(
        use.locator,
        `With it, the absence check at ${use.stack[0]?.file}:${use.stack[0]?.line} fails. That check passes today only because the locator is broken, so the app may have a bug.`,
      );
    } else if (subject && guessed.has(subject.key) && untriedOf(subject)) {
      // That rules out the element that was tried, and not the others.
      failures.push({ test, use, locator: outcome.locator });
      tentative.delete(subject.key);
    } else if (subject && outcome.ticket !== undefined && (subject.verdict.best ?? board.isServed(subject))) {
      tentative.delete(subject.key);
      const element = subject.verdict.best?.element ?? 'the likeliest element';
      subject.dropped = {
        diagnosis: isAssertion(use.call) ? 'assertion_failed' : 'hidden_or_disabled',
        reason: `the locator seems to mean ${element}, but the step fails on it too`,
      };
      board.replan();
    }
  };

  return {
    tentative,
    guesses,
    heldBack,
    guessed,
    observations,
    advise,
    brief: ({ test, use }) => Promise.resolve(brief(test, use)),
    hear: (outcome) => Promise.resolve(hear(outcome)),
  };
}

/** Carries a person's choice over to a new capture of the same page. */
function carryChoice(subject: Subject, { chosen, pinned }: Subject): void {
  const judgement = chosen && judgeCode(subject, printLocator(chosen));
  Object.assign(subject, { chosen, pinned, aim: judgement?.ok ? judgement.suspect : undefined });
}

function healthySubject(
  { context, records }: Session,
  { test, use, matched, root }: Outcome & { kind: 'conflicts' },
  page: string,
): Subject {
  const problem = (): Case | undefined => {
    const snapshot = context.pages.load('run/pages', page);
    return (
      snapshot && { ...use, snapshot, matched, root, testIdAttribute: records.get(testKey(test))?.testIdAttribute }
    );
  };
  const verdict = {
    diagnosis: 'fragile' as const,
    best: undefined,
    reasons: [],
    candidates: [],
    hasBaseline: false,
    problem,
    writings: writerFor(problem),
  };
  const health = { errors: [], failedRequests: [], pendingRequests: [] };
  return { ...newSubject(context, test, { use, page, matched, root, health, error: '' }, verdict), isHealthy: true };
}
