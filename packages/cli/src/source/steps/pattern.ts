// A locator in the words of a statement: one of its expressions, and then links whose texts hold its parameters.
// The same pattern gives the code to write, and the locator that this code will make for any other caller.
import { isLocator, isPattern, type Link, type LinkValue, type Locator } from '@pw-heal/strategies/locator/link';
import type { ts } from 'ts-morph';
import type { Draft, LinkDraft } from '../change';
import { printDraftAt, printLinksAt } from '../print';
import { ARGUMENT, entriesOf, identity, purposeOf } from '../trace';
import type { Part } from '../value';
import type { Blank, InScope } from './in-scope';

export interface Pattern<Result> {
  code: string;
  /** The blanks that it keeps, as code. */
  kept: string[];
  fill: (other: InScope) => Result | undefined;
}

export function locatorPattern(locator: Locator, scope: InScope, at: ts.Node): Pattern<Locator> | undefined {
  const starts = scope.bases.filter((one) => identity(one.locator) === identity(locator.slice(0, one.locator.length)));
  const [base] = starts.sort((a, b) => b.locator.length - a.locator.length);
  const page = scope.bases.find((one) => !one.locator.length)?.code ?? 'page';
  if (!base) return undefined;
  const rest = locator.slice(base.locator.length);
  const kept = scope.blanks.filter(
    ({ code, value }) =>
      base.locator.length && (identity(base.locator).includes(value.text) || base.code.includes(code)),
  );
  const partsOf = (link: Link, key: string, text: string): Part[] => {
    const parts = purposeOf(link.method, key) === 'role' ? [text] : split(text, scope.blanks);
    kept.push(...scope.blanks.filter(({ value }) => parts.includes(value)));
    return parts;
  };
  const draftOf = (link: Link, key: string, value: LinkValue): Draft => {
    if (isLocator(value)) return { kind: 'locator', page, links: value.map(linkDraft) };
    if (isPattern(value)) return { kind: 'text', parts: [value.regex], flags: value.flags };
    return typeof value === 'string' ? { kind: 'text', parts: partsOf(link, key, value) } : { kind: 'constant', value };
  };
  const linkDraft = (link: Link): LinkDraft => ({
    method: link.method,
    entries: entriesOf(link).map(([key, value]) => [key, draftOf(link, key, value)]),
    unseen: [],
  });
  const code = [base.code, ...printLinksAt(rest.map(linkDraft), at)].join('.');

  const fill = (other: InScope): Locator | undefined => {
    let isWhole = true;
    const fillValue = (link: Link, key: string, value: LinkValue): LinkValue => {
      if (isLocator(value)) return value.map(fillLink);
      const text = typeof value === 'string' ? fillParts(partsOf(link, key, value), other) : value;
      isWhole &&= text !== undefined;
      return text ?? '';
    };
    const fillLink = (link: Link): Link => {
      const entries = entriesOf(link).map(([key, value]) => [key, fillValue(link, key, value)] as const);
      const options = entries.filter(([key]) => key !== ARGUMENT);
      return {
        method: link.method,
        arg: entries.find(([key]) => key === ARGUMENT)?.[1],
        ...(options.length > 0 && { options: Object.fromEntries(options) }),
      };
    };
    const start = other.bases.find((one) => one.code === base.code)?.locator;
    const links = rest.map(fillLink);
    return start && isWhole ? [...start, ...links] : undefined;
  };
  return { code, kept: kept.map((one) => one.code), fill };
}

export function textPattern(text: string, { blanks }: InScope, at: ts.Node): Pattern<string> {
  const parts = split(text, blanks);
  return {
    code: printDraftAt({ kind: 'text', parts }, at),
    kept: blanks.filter(({ value }) => parts.includes(value)).map(({ code }) => code),
    fill: (other) => fillParts(parts, other),
  };
}

/** Puts each blank where its text stands as a word of its own. The longest goes first. */
export function split(text: string, blanks: Pick<Blank, 'value'>[]): Part[] {
  const isWordy = (char: string | undefined): boolean => /[\p{L}\p{N}]/u.test(char ?? '');
  for (const { value } of blanks.toSorted((a, b) => b.value.text.length - a.value.text.length))
    for (let at = value.text ? text.indexOf(value.text) : -1; at >= 0; at = text.indexOf(value.text, at + 1)) {
      const end = at + value.text.length;
      if (isWordy(text[at - 1]) || isWordy(text[end])) continue;
      return [...split(text.slice(0, at), blanks), value, ...split(text.slice(end), blanks)].filter(
        (part) => part !== '',
      );
    }
  return [text];
}

function fillParts(parts: Part[], { blanks }: InScope): string | undefined {
  const texts = parts.map((part) =>
    typeof part === 'string' ? part : blanks.find(({ code }) => code === part.node.getText())?.value.text,
  );
  return texts.includes(undefined) ? undefined : texts.join('');
}
