// What other code builds on: the variables, members and helpers that a locator is put together from.
import { escapeRegExp } from '@pw-heal/reporter/escape-regexp';
import { isLocator, isPattern, type Link, type LinkValue, type Locator } from '@pw-heal/strategies/locator/link';
import type { Parameter } from '@pw-heal/strategies/write/parameters';
import { ts } from 'ts-morph';
import { callOf, receiverOf } from './calls';
import { holesOf, isText, type Hole } from './holes';
import type { Modules } from './modules';
import { declarationOf } from './names';
import { contains, isFunction } from './syntax';
import { ARGUMENT, identity, linkIdentity, purposeOf, type Slot, type Tracer } from './trace';
import type { NamedPart } from './types';
import { allValues } from './value';

/** The starts of the chain that end an expression of their own, and that are different in `edited`. */
export function changedParts(current: Locator, edited: Locator, modules: Modules): NamedPart[] {
  const placeOf = ({ origin }: Link): string => JSON.stringify(origin);
  const starts = current.slice(1).flatMap((next, index): NamedPart[] => {
    const [call, following] = [callOf(modules, current[index] as Link), callOf(modules, next)];
    if (!call || !following || receiverOf(following) === call) return [];
    const before = current.slice(0, index + 1);
    // A new link takes the origin of the one that it replaces or stands beside.
    const length = edited.findIndex((link) => !before.map(placeOf).includes(placeOf(link)));
    return [{ before, after: edited.slice(0, length < 0 ? undefined : length) }];
  });
  const inner = current.flatMap((link): NamedPart[] => {
    const [before, after] = [link, edited.find((one) => placeOf(one) === placeOf(link))].map(
      (one) => one?.options?.has,
    );
    const [call, made] = [callOf(modules, link), isLocator(before) && before[0] && callOf(modules, before[0])];
    return isLocator(before) && isLocator(after) && call && made && !contains(call, made) ? [{ before, after }] : [];
  });
  // With nothing left of it, the chain no longer starts from the variable, which stays as it was.
  return [...starts, ...inner].filter(({ before, after }) => after.length > 0 && identity(before) !== identity(after));
}

/** The arguments of the helpers in which `edited` has new links. */
export function helperParameters(current: Locator, edited: Locator, trace: Tracer, modules: Modules): Parameter[] {
  const old = current.map(linkIdentity);
  const helpers = edited
    .flatMap((link) => (old.includes(linkIdentity(link)) ? [] : (callOf(modules, link) ?? [])))
    .flatMap((call) => ts.findAncestor(call, isFunction) ?? [])
    .filter((fn) => !isTestBody(fn));
  const holes = current
    .flatMap((link) => (trace(link)?.slots ?? []).flatMap((slot) => holesIn(link, slot)))
    .filter((hole) => hole.value.text && helpers.some((fn) => comesThrough(hole, fn)));
  return [...new Map(holes.map((hole) => [hole.value.text, hole])).values()].map((hole) => ({
    value: hole.value.text,
    isText: isText(hole.purpose, hole.before),
    before: hole.before,
    after: hole.after,
    passing: (other) => current.map((link) => withArgument(link, hole.value.text, other, trace)),
  }));
}

function holesIn({ method }: Link, { key, recorded, value }: Slot): Hole[] {
  return isLocator(recorded)
    ? []
    : holesOf(value, purposeOf(method, key), isPattern(recorded), true).filter(({ isRequired }) => isRequired);
}

/** A class's methods share what its constructor was given. */
function comesThrough({ value }: Hole, fn: ts.Node): boolean {
  const names = allValues(value).flatMap((one) => ('trail' in one ? one.trail.nodes.filter(ts.isIdentifier) : []));
  return names.some((name) => {
    const owner = ts.findAncestor(declarationOf(name), ts.isParameter)?.parent;
    return (
      !!owner &&
      (contains(owner, fn) || (ts.isConstructorDeclaration(owner) && contains(owner.parent, fn))) &&
      !isTestBody(owner)
    );
  });
}

function isTestBody({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /^(test|it|setup)\b/.test(parent.expression.getText());
}

function withArgument(link: Link, text: string, other: string, trace: Tracer): Link {
  return (trace(link)?.slots ?? []).reduce((changed, slot) => {
    const [hole, more] = holesIn(link, slot).filter(({ value }) => value.text === text);
    if (!hole) return changed;
    const fill = (whole: string, value: string): string =>
      more ? whole.replaceAll(text, () => value) : hole.before + value + hole.after;
    const { key, recorded } = slot;
    let value: LinkValue = Number(other);
    if (isPattern(recorded)) value = { ...recorded, regex: fill(recorded.regex, escapeRegExp(other)) };
    else if (typeof recorded === 'string') value = fill(recorded, other);
    return key === ARGUMENT
      ? { ...changed, arg: value }
      : { ...changed, options: { ...changed.options, [key]: value } };
  }, link);
}
