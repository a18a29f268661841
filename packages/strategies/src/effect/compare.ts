// Whether a step did, with another locator in its place, what it did when it last passed.
import type { Trial } from '../case';
import { quote } from '../fingerprint/describe';
import { countIn, letterPairsOf, overlap } from '../words/likeness';
import { nameWords } from '../words/words';
import type { Effect, PageChange } from './effect';

export type Verdict =
  | { kind: 'different'; reason: string }
  /** `weight` is in log-odds, and negative when the effect speaks against the element. */
  | { kind: 'evidence'; weight: number; reason: string | undefined };

/** Two controls of one page next to never call the same address, or send their values under the same key. */
const SAME_CALL = 7;
/** A value that was put in another field seldom turns up where the test looks for it. */
const READ_BACK = 2.5;
/** The page's change is one observation, however much of it agrees. */
const MOST_FROM_PAGE = 6;
/** Any control may bring about a "Done". */
const MOST_FROM_A_WORD = 0.5;

const READS = /^(GET|HEAD|OPTIONS) /;
/** What a page reports about its use, whichever control was used. */
const REPORTING = /\/(track(ing)?|analytics|collect|telemetry|metrics|logs?|beacon|rum|envelope|heartbeat|ping)(\W|$)/i;
/** One address for every operation. Only the body would tell them apart, and that is never kept. */
const SHARED_ADDRESS = /\/(graphql|gql|rpc|batch|livewire\/update|admin-ajax\.php)$/i;
const MERE_PREFIX = /^(api|rest|v|\d+|json)$/;

export function weighTrial({ before, after, isOpener, isDiscounted }: Trial, weights: Record<string, number>): Verdict {
  if (!after)
    return {
      kind: 'different',
      reason: isOpener ? 'it only opens something, and the element is not in there' : 'the step fails on it',
    };
  const verdict = compareEffects(before, after, weights);
  return isDiscounted && verdict.kind === 'evidence' && verdict.weight > 0
    ? { kind: 'evidence', weight: 0, reason: undefined }
    : verdict;
}

export function compareEffects(old: Effect, now: Effect, weights: Record<string, number>): Verdict {
  const difference = otherCall(old, now) ?? otherKey(old, now) ?? lostEvent(old, now);
  if (difference) return { kind: 'different', reason: difference };
  const call = own(now).find((one) => hasRequest(own(old), one) && isItsOwn(one, old));
  if (call)
    return { kind: 'evidence', weight: SAME_CALL, reason: `makes the same request as when it last passed: ${call}` };
  const key = now.keys?.find((one) => old.keys?.some((other) => isSameKey(one, other)));
  if (key) return { kind: 'evidence', weight: SAME_CALL, reason: `its value is still sent as ${quote(key)}` };

  const isReadBack =
    old.echo?.isChecked &&
    now.echo?.isChecked &&
    (old.echo.column === now.echo.column || old.echo.column < 0 || now.echo.column < 0);
  const learnt = Object.entries(effectFeatures(old, now)).reduce(
    (all, [name, value]) => all + value * (weights[name] ?? 0),
    0,
  );
  const sum = learnt + (isReadBack ? READ_BACK : 0);
  const weight = Math.max(-MOST_FROM_PAGE, Math.min(isSlight(old) ? MOST_FROM_A_WORD : MOST_FROM_PAGE, sum));
  if (Math.abs(weight) < 1) return { kind: 'evidence', weight, reason: undefined };
  if (weight < 0)
    return { kind: 'evidence', weight, reason: 'the page does not respond to it as it did when the test last passed' };
  const reason =
    old.echo && now.echo ? 'its value turns up on the page as it did' : 'the page responds to it as it did';
  return { kind: 'evidence', weight, reason: `${reason} when the test last passed` };
}

/** What the page's own response says. Each is 0 when there is nothing to compare, and the model has their weights. */
export function effectFeatures(old: Effect, now: Effect): Record<string, number> {
  const [before, after] = [old.echo, now.echo];
  return {
    ...(old.change && now.change && !now.isCutShort && changeFeatures(old.change, now.change)),
    sameEvent: Number(old.events.some((event) => now.events.includes(event))),
    echoed: Number(!!before && !!after),
    echoedInPlace: Number(
      !!before && !!after && (before.after === after.after || (before.column >= 0 && before.column === after.column)),
    ),
  };
}

function changeFeatures(old: PageChange, now: PageChange): Record<string, number> {
  const textsOf = ({ added, removed, moved }: PageChange): Set<string> =>
    new Set([...added.map((text) => `+${text}`), ...removed.map((text) => `-${text}`), ...moved]);
  const lettersOf = ({ added }: PageChange): Set<string> => new Set(added.flatMap((text) => [...letterPairsOf(text)]));
  const [before, after] = [textsOf(old), textsOf(now)];
  const [oldNames, newNames] = [new Set(old.names), new Set(now.names)];
  const sorts = Object.keys({ ...old.parts, ...now.parts }).filter((sort) => sort !== 'checked');
  const agreement = (sort: string): number => {
    const [a, b] = [old.parts[sort] ?? 0, now.parts[sort] ?? 0];
    return a * b > 0 ? Math.min(a / b, b / a) : 0;
  };
  const agreeing = sorts.reduce((sum, sort) => sum + agreement(sort), 0);
  const hasChanged = before.size + after.size > 0;
  return {
    sharedTexts: Math.log1p(countIn(before, after)) * overlap(before, after),
    otherTexts: hasChanged ? 1 - overlap(before, after) : 0,
    sharedLetters: overlap(lettersOf(old), lettersOf(now)) * Math.min(1, lettersOf(old).size / 20),
    sharedNames: Math.log1p(countIn(oldNames, newNames)) * overlap(oldNames, newNames),
    sameParts: sorts.length ? (agreeing / sorts.length) * Math.log(sorts.length) : 0,
    otherParts: sorts.length ? 1 - agreeing / sorts.length : 0,
    onlyOneChanged: Number(hasChanged && !(before.size && after.size)),
    sameRoute: Number(!!old.route && old.route === now.route),
    onlyOneNavigated: Number(!old.route !== !now.route),
  };
}

function isSlight({ change, echo }: Effect): boolean {
  const [only = '', more] = [change?.added, change?.removed, change?.moved].flatMap((texts) => texts ?? []);
  return !echo && !change?.route && more === undefined && /^\p{sc=Latin}*\p{P}?$/u.test(only);
}

function otherCall(old: Effect, now: Effect): string | undefined {
  const [before, after] = [own(old), own(now)];
  const [everBefore, everAfter] = [
    [...before, ...old.otherRequests],
    [...after, ...now.otherRequests],
  ];
  // When none of the test's other requests is what it was either, the whole API has moved.
  const hasMoved =
    old.otherRequests.length > 0 &&
    now.otherRequests.length > 0 &&
    !everBefore.some((one) => hasRequest(everAfter, one));
  const gained = after.filter((one) => !hasRequest(everBefore, one));
  const lost = before.filter((one) => !hasRequest(everAfter, one));
  const methods = (calls: string[]): string =>
    calls
      .map(methodOf)
      .filter((method) => method !== 'GET')
      .sort()
      .join();
  if (hasMoved && methods(gained) === methods(lost)) return undefined;
  const [made, missed] = [gained, lost].map((calls) => calls.find((one) => !READS.test(one)));
  const isOtherRead = gained.length > 0 && lost.length > 0 && !after.some((one) => hasRequest(before, one));
  if (made ?? isOtherRead) {
    const then = missed ?? lost[0];
    return `it makes ${made ?? gained[0]}, and the step ${then ? `made ${then}` : 'did not'} when it last passed`;
  }
  return missed && !now.isCutShort ? `it does not make ${missed}, as the step did when it last passed` : undefined;
}

function otherKey({ keys: before }: Effect, { keys: after }: Effect): string | undefined {
  // Several boxes were ticked, and any of the others may be what has changed.
  if ([before, after].some((keys) => keys?.[0]?.includes(' '))) return undefined;
  return before?.[0] && after?.[0] && !before.some((key) => after.some((other) => isSameKey(key, other)))
    ? `its value is sent as ${quote(after[0])}, and was sent as ${quote(before[0])} when the test last passed`
    : undefined;
}

function lostEvent(old: Effect, now: Effect): string | undefined {
  const lost = old.events.find((event) => event !== 'dialog' && !now.events.includes(event));
  return lost && !now.isCutShort ? `it opens no ${lost}, as the step did when it last passed` : undefined;
}

/** Those that may change the app's data. */
export function writesOf(requests: string[]): string[] {
  return requests.filter((request) => !READS.test(request) && !REPORTING.test(request));
}

function own({ requests }: Effect): string[] {
  return requests.filter((request) => !REPORTING.test(request));
}

function isItsOwn(request: string, { otherRequests }: Effect): boolean {
  return !SHARED_ADDRESS.test(request) && !hasRequest(otherRequests, request);
}

export function hasRequest(requests: string[], request: string): boolean {
  const gist = (one: string): string =>
    `${methodOf(one)} ${nameWords(one.replace(/^\S+ /, ''))
      .filter((word) => !MERE_PREFIX.test(word))
      .join()}`;
  return requests.some((other) => gist(other) === gist(request));
}

function methodOf(request: string): string {
  return request.replace(/ .*/, '').replace('PATCH', 'PUT');
}

/** `first_name` and `customer.firstName`, but not `billing.city` and `shipping.city`. */
function isSameKey(a: string, b: string): boolean {
  const [short = '', long = ''] = [a, b]
    .map((key) => ` ${nameWords(key).join(' ')}`)
    .sort((x, y) => x.length - y.length);
  return long === short || (long.endsWith(short) && a.split(/[.[]/).length !== b.split(/[.[]/).length);
}
