import { isLocator, isPattern, type Link, type LinkValue, type Locator } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { attempt } from '../attempt';
import { callOf, type MethodCall } from './calls';
import { nodeOf, type Change, type Draft, type LinkDraft } from './change';
import { moduleOf, type Modules } from './modules';
import { firstCallOf } from './page';
import { markOf, roughReach } from './reach';
import { findAll } from './syntax';
import { ARGUMENT, entriesOf, identity, recordedText, type Slot, type Trace, type Tracer } from './trace';
import { allValues, childrenOf, fillText, valueAt, type Part, type Value } from './value';

/** Works out what recorded locators become once the changes are made. */
export function createRewriter(
  changes: Change[],
  trace: Tracer,
  modules: Modules,
): (other: Locator) => Locator | undefined {
  const values = new Map(
    changes.flatMap((change) => (change.kind === 'value' ? [[change.node, change] as const] : [])),
  );
  const calls = changes.filter((change) => change.kind !== 'value');
  const files = new Set(calls.map((change) => moduleOf(nodeOf(change)).file));
  const marks = [...values.values()].map(markOf);
  const mayReach = roughReach(changes, modules);

  function textAfter(part: Part, skipOwn = false): string {
    if (typeof part === 'string') return part;
    const draft = skipOwn ? undefined : values.get(part.node)?.draft;
    if (draft?.kind === 'text') return fill(draft.parts, allValues(part), part);
    const children = childrenOf(part);
    return children.length ? children.map((child) => textAfter(child)).join('') : part.text;
  }

  /** The parts of a draft come from the planned use; `known` has the same expressions' values in this one. */
  function fill(parts: Part[], known: Value[], edited?: Value): string {
    const own = (hole: Value): Value => known.find(({ node }) => node === hole.node) ?? hole;
    return parts.map((part) => (typeof part === 'string' ? part : textAfter(own(part), own(part) === edited))).join('');
  }

  function slotAfter({ recorded, value }: Slot): LinkValue {
    if (isLocator(recorded)) return rewrite(recorded) ?? recorded;
    const draft = values.get(value.node)?.draft;
    if (draft?.kind === 'constant') return draft.value;
    const text = textAfter(value);
    if (text === value.text) return recorded;
    return isPattern(recorded) ? pattern(text, recorded.flags) : text;
  }

  function linksFrom(drafts: LinkDraft[], slots: Slot[], originOf: (index: number) => Link['origin']): Link[] {
    const valueOf = (draft: Draft, index: number): LinkValue | undefined => {
      if (draft.kind === 'constant') return draft.value;
      if (draft.kind === 'locator') return linksFrom(draft.links, slots, () => originOf(index));
      if (draft.kind === 'kept') {
        const slot = slots.find(({ value }) => value.node === draft.node);
        return slot && slotAfter(slot);
      }
      const whole = slots.find(({ value }) =>
        draft.parts.every((part) => typeof part !== 'string' && part.node === value.node),
      );
      if (whole && draft.parts.length === 1 && isPattern(whole.recorded)) return slotAfter(whole);
      const text = fill(
        draft.parts,
        slots.flatMap(({ value }) => allValues(value)),
      );
      return draft.flags === undefined ? text : pattern(text, draft.flags);
    };
    return drafts.map(({ method, entries, unseen }, index) => {
      const origin = originOf(index);
      const carried = slots.filter(({ value }) => unseen.includes(value.node.parent));
      return withEntries({ method, ...(origin && { origin }) }, [
        ...entries.map(([key, draft]) => [key, valueOf(draft, index)] as const),
        ...carried.map((slot) => [slot.key, slotAfter(slot)] as const),
      ]);
    });
  }

  /** The slots of the links that are written in the same expression as `call`, nested ones included. */
  function slotsAround(call: MethodCall, locator: Locator): Slot[] {
    const deep = (one: Trace | undefined): Slot[] =>
      (one?.slots ?? []).flatMap((slot) => [
        slot,
        ...(isLocator(slot.recorded) ? slot.recorded.map(trace).flatMap(deep) : []),
      ]);
    return locator
      .map(trace)
      .filter((one) => one && firstCallOf(one.call) === firstCallOf(call))
      .flatMap(deep);
  }

  function rewriteValues(link: Link): Link {
    const entries = entriesOf(link);
    const mayRead = entries.some(
      ([, value]) => !isLocator(value) && marks.some((mark) => recordedText(value).includes(mark)),
    );
    if (!mayRead && !entries.some(([, value]) => isLocator(value))) return link;
    const traced = mayRead ? trace(link) : undefined;
    const after = entries.map(([key, value]) => {
      if (isLocator(value)) return [key, rewrite(value) ?? value] as const;
      const slot = traced?.slots.find((one) => one.key === key);
      return [key, slot ? slotAfter(slot) : mayRead ? rewriteAgain(link, value) : value] as const;
    });
    return after.every(([, value], index) => value === entries[index]?.[1]) ? link : withEntries(link, after);
  }

  /** A link that another plan has rewritten no longer agrees with its call, but still reads the same arguments. */
  function rewriteAgain(link: Link, value: LinkValue): LinkValue {
    const call = callOf(modules, link);
    if (!call || typeof value !== 'string') return value;
    const scope = { stack: link.origin?.slice(1) ?? [] };
    const written = call.arguments.flatMap((argument): ts.Node[] =>
      ts.isObjectLiteralExpression(argument)
        ? findAll(argument, ts.isObjectLiteralElementLike).map((one) =>
            ts.isPropertyAssignment(one) ? one.initializer : (one.name ?? one),
          )
        : [argument],
    );
    const edited = written
      .flatMap((node) => allValues(valueAt({ node, scope })))
      .find(
        (one) =>
          values.has(one.node) &&
          !allValues(one).some(({ kind }) => kind === 'computed') &&
          value.includes(fillText(one)),
      );
    return edited ? value.replace(edited.text, () => textAfter(edited)) : value;
  }

  function isInEditedFile(link: Link | undefined): link is Link {
    const file = link?.origin?.[0]?.file;
    return file !== undefined && files.has(modules.realName(file));
  }

  /** Links that an earlier plan wrote share one origin, and only the outermost of them borders on the call's side. */
  function callBeside(link: Link, neighbour: Link | undefined): MethodCall | undefined {
    if (!isInEditedFile(link)) return undefined;
    const call = callOf(modules, link);
    return trace(link) || !neighbour || callOf(modules, neighbour) !== call ? call : undefined;
  }

  function insertedAt(side: 'before' | 'after', locator: Locator, index: number): Link[] {
    const link = locator[index];
    const call = link && callBeside(link, locator[side === 'after' ? index + 1 : index - 1]);
    return calls.flatMap((change) =>
      change.kind === 'insert' && change.call === call && change.side === side
        ? linksFrom(change.links, slotsAround(call, locator), () => link?.origin)
        : [],
    );
  }

  function rewrite(locator: Locator): Locator | undefined {
    const isMadeBy = (call: MethodCall, link: Link | undefined): boolean =>
      isInEditedFile(link) && trace(link)?.call === call;
    let result: Link[] = [];
    for (let index = 0; index < locator.length; index++) {
      const link = locator[index] as Link;
      if (calls.some((change) => change.kind === 'detach' && isMadeBy(change.call, link))) result = [];
      result.push(...insertedAt('before', locator, index));
      const replaced = calls
        .filter((change) => change.kind === 'calls')
        .find((change) => change.calls.every((call, offset) => isMadeBy(call, locator[index + offset])));
      if (replaced) {
        const old = locator.slice(index, index + replaced.calls.length);
        const slots = slotsAround(replaced.calls[0], [...old, ...locator]);
        result.push(...linksFrom(replaced.links, slots, (at) => (old[at] ?? old.at(-1))?.origin));
        index += old.length - 1;
      } else result.push(rewriteValues(link));
      result.push(...insertedAt('after', locator, index));
    }
    const isSame = result.length === locator.length && result.every((link, index) => link === locator[index]);
    return isSame || identity(result) === identity(locator) ? undefined : result;
  }

  return (locator) => (mayReach(locator) ? rewrite(locator) : undefined);
}

function pattern(text: string, flags: string): LinkValue {
  return { regex: attempt(() => new RegExp(text, flags).source) ?? text, flags };
}

function withEntries({ method, bare, origin }: Link, entries: (readonly [string, LinkValue | undefined])[]): Link {
  const link: Link = { method, ...(bare && { bare }), ...(origin && { origin }) };
  for (const [key, value] of entries) {
    if (value === undefined) continue;
    if (key === ARGUMENT) link.arg = value;
    else link.options = { ...link.options, [key]: value };
  }
  return link;
}
