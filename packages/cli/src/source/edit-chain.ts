import { allLinks, isLocator, isPattern, type Link, type Locator } from '@pw-heal/strategies/locator/link';
import { diffArrays } from 'diff';
import { ts } from 'ts-morph';
import { callOf, isLinkCall, nextCall, receiverOf } from './calls';
import { AWKWARDNESS, best, combine, isRefusal, refuse, type Change, type Outcome } from './change';
import { draftLinks, hasVaryingValue, refuseAmbiguous, type Planning, type Setting } from './edit-calls';
import { editText, refuseToDrop } from './edit-text';
import { holesOf } from './holes';
import type { Modules } from './modules';
import { firstCallOf, pageInScope } from './page';
import { declarationOf } from './names';
import { entriesOf, identity, linkIdentity, purposeOf, recordedText, valueIn, type Slot, type Trace } from './trace';
import type { Refusal } from './types';

export interface ChainPlanning extends Planning {
  modules: Modules;
  /** Why a link has no trace. */
  refuseLink: (link: Link | undefined) => Refusal;
}

/** The links `from` up to `to` of the old chain give way to `links`. */
interface Hunk {
  from: number;
  to: number;
  links: Link[];
}

interface Chain extends ChainPlanning {
  current: Locator;
}

const ONLY_A_STRING = 'This call takes a selector string, and the replacement is not one.';

/** The smallest changes that make the source give `replacement` instead of `current`. */
export function editChain(current: Locator, replacement: Locator, planning: ChainPlanning): Outcome {
  const chain = { ...planning, current };
  const hunks = hunksOf(current, replacement);
  const apart = combine(hunks.map((hunk) => editHunk(hunk, chain)));
  const [first, last] = [hunks[0], hunks.at(-1)];
  if (!isRefusal(apart) || !first || !last || first === last) return apart;
  // A parameter may have moved past a link that stays.
  const links = replacement.slice(first.from, replacement.length - (current.length - last.to));
  return best(apart, editHunk({ from: first.from, to: last.to, links }, chain));
}

function hunksOf(current: Locator, replacement: Locator): Hunk[] {
  const hunks: Hunk[] = [];
  let [from, at] = [0, 0];
  let open: Hunk | undefined;
  for (const { added, removed, count } of diffArrays(current.map(linkIdentity), replacement.map(linkIdentity))) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { from, to: from, links: [] }));
    if (added) open?.links.push(...replacement.slice(at, at + count));
    if (!added) from += count;
    if (!removed) at += count;
    if (open) open.to = from;
  }
  return hunks;
}

function editHunk(hunk: Hunk, chain: Chain): Outcome {
  const { from, to, links } = hunk;
  if (from === to) return insertLinks(hunk, chain);
  const old = chain.current.slice(from, to);
  const traces = old.flatMap((link) => chain.trace(link) ?? []);
  if (traces.length < old.length) return chain.refuseLink(old.find((link) => !chain.trace(link)));

  const outcomes: Outcome[] = [];
  if (old.length === links.length && !movesValue(traces, links)) {
    const paired = combine(traces.map((trace, index) => editLink(trace, from + index, links[index] as Link, chain)));
    if (old.length === 1 || (!isRefusal(paired) && paired.every((change) => !change.awkwardness))) return paired;
    outcomes.push(paired);
  }
  const border = traces.findIndex((trace, index) => index > 0 && receiverOf(trace.call) !== traces[index - 1]?.call);
  if (border < 0) outcomes.push(replaceCalls(traces, from, links, chain));
  else
    for (const cut of cutsOf(links, old.slice(0, border), old.slice(border)))
      outcomes.push(
        combine([
          editHunk({ from, to: from + border, links: links.slice(0, cut) }, chain),
          editHunk({ from: from + border, to, links: links.slice(cut) }, chain),
        ]),
      );
  return best(...(outcomes as [Outcome]));
}

/** The places to share new links between two expressions, those first that leave each with the words it had. */
function cutsOf(links: Link[], left: Link[], right: Link[]): number[] {
  const words = (some: Link[]): string[] =>
    identity(some)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const shared = (a: Link[], b: Link[]): number => words(a).filter((word) => words(b).includes(word)).length;
  const fit = (cut: number): number => shared(links.slice(0, cut), left) + shared(links.slice(cut), right);
  // The expression that finds the element keeps a link, or the container's variable would come to mean the element.
  const finds = links.length > 0 && right.some(({ method }) => method === 'locator' || method.startsWith('getBy'));
  return [...Array(links.length + (finds ? 0 : 1)).keys()].sort((a, b) => fit(b) - fit(a));
}

/** Whether a parameter's value has gone from its own link to another one. */
function movesValue(traces: Trace[], links: Link[]): boolean {
  const holds = (link: Link | undefined, text: string): boolean =>
    allLinks(link ? [link] : []).some((one) => entriesOf(one).some(([, value]) => recordedText(value).includes(text)));
  return traces.some(({ slots }, index) =>
    slots
      .flatMap((slot) => holesOf(slot.value, 'other', false))
      .some(
        ({ isRequired, value: { text } }) =>
          isRequired && !holds(links[index], text) && links.some((link) => holds(link, text)),
      ),
  );
}

function editLink(trace: Trace, index: number, link: Link, chain: Chain): Outcome {
  const keys = (one: Link): string =>
    entriesOf(one)
      .map(([key]) => key || 'argument')
      .sort()
      .join();
  if (trace.link.method !== link.method || keys(trace.link) !== keys(link))
    return replaceCalls([trace], index, [link], chain);
  const inPlace = combine(trace.slots.map((slot) => editSlot(trace, slot, link, chain)));
  if (!isRefusal(inPlace) || trace.link.bare) return inPlace;
  const isNested = trace.slots.some((slot) => isLocator(slot.recorded));
  return isNested && inPlace.why !== 'unfit' ? inPlace : best(inPlace, replaceCalls([trace], index, [link], chain));
}

function editSlot(trace: Trace, slot: Slot, link: Link, chain: Chain): Outcome {
  const { key, recorded, value, ambiguous } = slot;
  const wanted = valueIn(link, key) ?? '';
  if (identity(recorded) === identity(wanted)) return [];
  if (isLocator(recorded) && isLocator(wanted)) return editChain(recorded, wanted, chain);
  const inPattern = isPattern(recorded) && isPattern(wanted) && recorded.flags === wanted.flags;
  if (inPattern || (typeof recorded === 'string' && typeof wanted === 'string')) {
    const text = recordedText(wanted);
    if (ambiguous && !text.includes(ambiguous)) return refuseAmbiguous(slot);
    return editText(value, text, { purpose: purposeOf(link.method, key), inPattern, prefer: chain.prefer });
  }
  if (value.kind === 'literal' && (typeof wanted === 'number' || typeof wanted === 'boolean'))
    return [
      { kind: 'value', node: value.node, was: value.text, draft: { kind: 'constant', value: wanted }, awkwardness: 0 },
    ];
  return trace.link.bare ? refuse('unfit', value.node, ONLY_A_STRING) : refuseToDrop(value, false);
}

/** Replaces calls that follow one another in one expression. `from` is the index of the first in the chain. */
function replaceCalls(traces: Trace[], from: number, links: Link[], chain: Chain): Outcome {
  const [first, ...others] = traces as [Trace, ...Trace[]];
  const refusal = traces.map(refuseRewriting).find(Boolean);
  if (refusal) return refusal;
  const drafted = draftLinks(links, settingOf(first, traces, chain), chain);
  if (isRefusal(drafted)) return drafted;
  const calls = [first.call, ...others.map(({ call }) => call)] as const;
  const change: Change = { kind: 'calls', calls: [...calls], links: drafted.links, awkwardness: drafted.awkwardness };

  const following = nextCall(calls.at(-1) ?? first.call);
  const isEmptied = !links.length && !isLinkCall(receiverOf(first.call)) && !(following && isLinkCall(following));
  if (!isEmptied) return [change, ...drafted.changes];
  if (from > 0) return [{ ...change, awkwardness: change.awkwardness + AWKWARDNESS.emptied }];
  const isFrame = /^(frameLocator|contentFrame)$/.test(traces.at(-1)?.link.method ?? '');
  const detached = detach(first, traces.length, chain);
  return isFrame ? best(detached, [{ ...change, awkwardness: AWKWARDNESS.unframed }]) : detached;
}

/** Drops the first `count` links, which are an expression of their own, by starting the next one from the page. */
function detach(first: Trace, count: number, chain: Chain): Outcome {
  const link = chain.current[count];
  const next = link && chain.trace(link);
  const receiver = next && receiverOf(next.call);
  const declaration = receiver && ts.isIdentifier(receiver) ? declarationOf(receiver) : undefined;
  const isPassedIn = declaration && ts.findAncestor(declaration, ts.isParameter);
  const page = next && pageInScope(next.call);
  if (!next || !page || isPassedIn || allLinks(chain.current.slice(0, count)).map(chain.trace).some(hasVaryingValue))
    return refuse(
      'unfit',
      first.call,
      'The replacement leaves nothing of this expression, which other code builds on.',
    );
  return [{ kind: 'detach', call: next.call, page, awkwardness: AWKWARDNESS.detached }];
}

function insertLinks({ from, links }: Hunk, chain: Chain): Outcome {
  const link = chain.current[Math.max(from - 1, 0)];
  const call = link && callOf(chain.modules, link);
  // A link that an earlier plan has rewritten has no trace, but its call still marks the place.
  const anchor = call && (chain.trace(link) ?? { link, call, slots: [], unseen: [] });
  if (!anchor) return chain.refuseLink(link);
  const drafted = refuseRewriting(anchor) ?? draftLinks(links, settingOf(anchor, [], chain), chain);
  if (isRefusal(drafted)) return drafted;
  return [{ kind: 'insert', call: anchor.call, side: from ? 'after' : 'before', links: drafted.links, awkwardness: 0 }];
}

function refuseRewriting({ link, call }: Trace): Refusal | undefined {
  if (link.bare) return refuse('unfit', call, ONLY_A_STRING);
  if (ts.isPropertyAccessExpression(call.expression)) return undefined;
  return refuse('unfit', call, 'The method is called through brackets, so only its strings can be edited.');
}

function settingOf({ call }: Trace, replaced: Trace[], { current, trace }: Chain): Setting {
  const start = firstCallOf(call);
  const traces = current.map(trace);
  const neighbours = traces.flatMap((one) =>
    one && firstCallOf(one.call) === start && !replaced.includes(one) ? [one] : [],
  );
  const receiver = receiverOf(start).getText();
  const page = (): string => (traces[0]?.call === start ? receiver : (pageInScope(call) ?? `${receiver}.page()`));
  return { replaced, neighbours, page };
}
