// Chooses the edits: one for each definition, and only if it suits every use that it reaches.
import { memo } from '@pw-heal/strategies/cache';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Writing } from '@pw-heal/strategies/write/write';
import type { Edit, Plan, Preference, Refusal, Source } from '../source/types';
import { sideEffectsFor } from './side-effects';
import { tryOn, type Fit, type Subject } from './subject';

export interface Board {
  subjects: Map<string, Subject>;
  plans: () => Plan[];
  /** Adds a subject, or replaces the one with its key, and plans for it. */
  add: (subject: Subject) => void;
  /** Chooses every edit afresh, after subjects were changed or removed. */
  replan: () => void;
  /** What the edits make of a locator, and which of them reach it. */
  predict: (locator: Locator) => Prediction | undefined;
  isServed: (subject: Subject) => boolean;
  /** Why a subject with a confident repair has no edit. */
  obstacles: Map<Subject, Obstacle>;
  /** Rules out every edit that reaches this locator, for the given reason. */
  forbid: (locator: Locator, reason: string) => void;
}

interface Prediction {
  locator: Locator;
  plans: Plan[];
}

export interface Obstacle {
  reason: string;
  isIgnored: boolean;
  /** The edit that would have been made, when there is one. */
  plan?: Plan;
}

// Most repairs are among the first few ways to write them. The long list is for definitions with parameters.
const DEPTHS = [12, 300];
const PREFERENCES: Preference[] = ['template', 'argument', 'inline'];

export function openBoard(source: Source): Board {
  const subjects = new Map<string, Subject>();
  const obstacles = new Map<Subject, Obstacle>();
  const forbidden: { locator: Locator; reason: string }[] = [];
  const fits = new WeakMap<Subject, Map<string, Fit>>();
  let plans: Plan[] = [];

  const fitUnder = (subject: Subject, some: Plan[]): Fit => {
    const predicted = predict(some, subject.use.locator)?.locator;
    if (!predicted) return subject.isHealthy ? 'fits' : 'harmless';
    const code = printLocator(predicted);
    const known = fits.get(subject) ?? new Map<string, Fit>();
    const fit = known.get(code) ?? tryOn(subject, predicted).fit;
    fits.set(subject, known.set(code, fit));
    return fit;
  };
  const reachedBy = (some: Plan[]): Subject[] =>
    some.length ? [...subjects.values()].filter(({ use }) => some.some((plan) => plan.rewrite(use.locator))) : [];

  /** Why `plan` cannot join the others, or else the new list of plans. */
  const admit = (plan: Plan, subject: Subject): string | Plan[] => {
    const displaced = plans.filter((other) => clash(plan, other));
    const trial = [...plans.filter((other) => !displaced.includes(other) && !isPartOf(other, plan)), plan];
    const ban = forbidden.find(({ locator }) => plan.rewrite(locator));
    if (ban) return ban.reason;
    for (const other of reachedBy([plan, ...displaced])) {
      const fit = fitUnder(other, trial);
      const mustFit = other === subject || (!other.isHealthy && fitUnder(other, plans) === 'fits');
      if (other.isIgnored)
        return `"${other.test.titles.at(-1)}" uses the same definition, at a place marked to be ignored`;
      if (fit === 'harms' || (mustFit && fit !== 'fits')) return clashWith(other, subject);
    }
    return trial;
  };

  const place = (subject: Subject): void => {
    obstacles.delete(subject);
    if (!wantsEdit(subject) || fitUnder(subject, plans) === 'fits') return;
    let obstacle: Obstacle | undefined;
    // A definition that others have claimed may yet suit everyone in a form that one of them would write.
    const claimed = predict(plans, subject.use.locator);
    const sharers = reachedBy(claimed?.plans ?? [])
      .filter((other) => other !== subject)
      .slice(0, 3);
    for (const option of chain(
      optionsFor(subject, source, claimed?.locator),
      ...sharers.map((other) => optionsFor(other, source)),
    )) {
      if (option.kind === 'refusal') {
        if (!obstacle || option.why === 'ignored')
          obstacle = { reason: option.reason, isIgnored: option.why === 'ignored' };
        if (option.why === 'ignored') break;
        continue;
      }
      if (!option.rewrite(subject.use.locator)) continue;
      // The natural edit is the app's to make. Any other would only get the test out of reading the app's own value.
      const bar = source.barOn(option, subject.use.locator);
      if (bar) {
        obstacle = { reason: bar, isIgnored: false, plan: option };
        break;
      }
      const outcome = admit(option, subject);
      if (Array.isArray(outcome)) return void (plans = outcome);
      if (!obstacle?.plan) obstacle = { reason: outcome, isIgnored: false, plan: option };
    }
    obstacles.set(
      subject,
      obstacle ?? {
        reason: 'No locator that finds only this element could be written without a position.',
        isIgnored: false,
      },
    );
  };

  const replan = (): void => {
    plans = [];
    obstacles.clear();
    for (const subject of subjects.values()) fits.delete(subject);
    [...subjects.values()].sort((a, b) => Number(!!b.chosen) - Number(!!a.chosen)).forEach(place);
    // An edit that repairs a definition for some of its users, and leaves others with no repair, is not made.
    for (const [subject, obstacle] of [...obstacles]) {
      const partial = obstacle.plan
        ? plans.filter((plan) => clash(plan, obstacle.plan as Plan) && plan.rewrite(subject.use.locator))
        : [];
      const stranded = reachedBy(partial).filter((other) => wantsEdit(other) && other !== subject);
      plans = plans.filter((plan) => !partial.includes(plan));
      for (const other of stranded)
        obstacles.set(other, { reason: clashWith(subject, other), isIgnored: false, plan: partial[0] });
    }
  };

  return {
    subjects,
    obstacles,
    plans: () => plans,
    replan,
    predict: (locator) => predict(plans, locator),
    isServed: (subject) => !subject.isHealthy && fitUnder(subject, plans) === 'fits',
    add(subject) {
      const earlier = subjects.get(subject.key);
      if (earlier) obstacles.delete(earlier);
      subjects.set(subject.key, subject);
      if (fitUnder(subject, plans) === 'harms' && !wantsEdit(subject)) replan();
      else place(subject);
    },
    forbid(locator, reason) {
      forbidden.push({ locator, reason });
      replan();
    },
  };
}

export function wantsEdit({ aim, dropped, isHealthy }: Subject): boolean {
  return !!aim && !dropped && !isHealthy;
}

const predictionsUnder = memo((plans: Plan[]) =>
  memo((original: Locator): Prediction | undefined => {
    const reaching = plans.filter((plan) => plan.rewrite(original));
    const needed = reaching.filter((plan) => !reaching.some((other) => other !== plan && isPartOf(plan, other)));
    return needed.length
      ? { locator: needed.reduce((locator, plan) => plan.rewrite(locator) ?? locator, original), plans: reaching }
      : undefined;
  }),
);

/** A list of plans is never changed, only replaced, so each prediction is made once. */
function predict(plans: Plan[], original: Locator): Prediction | undefined {
  return predictionsUnder(plans)(original);
}

/** The subject's possible edits, most natural first, with the refusals met on the way. */
function* optionsFor(subject: Subject, source: Source, start?: Locator): Generator<Plan | Refusal> {
  const { use, verdict, pinned, refused } = subject;
  const targets = subject.aim?.targets ?? (subject.isHealthy ? verdict.problem()?.matched : undefined);
  const seen = new Set<string>();
  const sideEffectOf = sideEffectsFor(subject, targets ?? [], source);
  for (const depth of targets ? DEPTHS : []) {
    const from = (locator?: Locator): Writing[] => verdict.writings(targets ?? [], depth, locator);
    const writings = pinned
      ? [{ locator: pinned, cost: 0 }]
      : [...(start ? from(start) : []), ...from()].sort((a, b) => a.cost - b.cost);
    const ready: { plan: Plan; cost: number }[] = [];
    const isLast = depth === DEPTHS.at(-1);
    // An awkward edit waits for the long list, which may hold a natural one.
    const limit = isLast ? Infinity : (writings.at(-1)?.cost ?? 0);
    for (const { locator, cost } of [...writings, { locator: undefined, cost: limit }]) {
      ready.sort((a, b) => a.cost - b.cost);
      while (ready[0] && ready[0].cost <= cost) {
        const { plan } = ready.shift() as (typeof ready)[number];
        if (seen.has(plan.key) || !seen.add(plan.key)) continue;
        const reason = sideEffectOf(plan);
        yield reason ? { kind: 'refusal', why: 'unfit', site: plan.site, reason } : plan;
      }
      if (!locator || isRefused(printLocator(locator), refused)) continue;
      const first = source.plan(use.locator, locator);
      if (first.kind === 'refusal') yield first;
      else ready.push({ plan: first, cost: cost + first.awkwardness });
      for (const prefer of isLast ? PREFERENCES : []) {
        const other = source.plan(use.locator, locator, prefer);
        if (other.kind === 'plan') ready.push({ plan: other, cost: cost + other.awkwardness + 1 });
      }
    }
  }
}

/** Where Playwright's role engine has disagreed with ours, the same selector under another scope fares no better. */
function isRefused(code: string, refused: Set<string>): boolean {
  const roleOf = (printed: string): string | undefined => /role=\w+\[name=.*$/.exec(printed)?.[0];
  return refused.has(code) || (!!roleOf(code) && [...refused].some((other) => roleOf(other) === roleOf(code)));
}

function* chain<T>(...sequences: Iterable<T>[]): Generator<T> {
  for (const sequence of sequences) yield* sequence;
}

function isSameEdit(a: Edit, b: Edit): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end && a.text === b.text;
}

function isPartOf(plan: Plan, other: Plan): boolean {
  return plan.edits.every((edit) => other.edits.some((one) => isSameEdit(edit, one)));
}

function clash(a: Plan, b: Plan): boolean {
  const overlap = (x: Edit, y: Edit): boolean =>
    x.file === y.file && (x.start === y.start || (x.start < y.end && y.start < x.end));
  return a.edits.some((x) => b.edits.some((y) => overlap(x, y) && !isSameEdit(x, y)));
}

function clashWith(other: Subject, subject: Subject): string {
  if (other === subject) return 'Together with the other repairs, this edit would not find the element.';
  const test = `"${other.test.titles.at(-1)}"${other.test.project === subject.test.project ? '' : ` [${other.test.project}]`}`;
  if (other.isHealthy) return `The definition is still right for ${test}, and no one locator suits both.`;
  return wantsEdit(other)
    ? `${test} shares the definition and needs a different repair.`
    : `The definition is shared with ${test}, where the repair would find the wrong element.`;
}
