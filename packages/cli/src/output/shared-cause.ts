// What several repairs have in common: the same rename in their code, or the same change in the app.
import type { Cause, Finding } from '../types';
import { commitWords, count } from './wording';

export interface SharedCause<Item extends Finding = Finding> {
  /** `14 test ids gained the prefix "cart-"` */
  title: string;
  /** The change in the app, when it is the same for all and the title does not say it. */
  note: string | null;
  /** Every edit is the one that the title spells out, so a few of them stand for the rest. */
  isUniform: boolean;
  findings: Item[];
}

/** By the code before the changed text. The first that fits counts. */
const NOUNS: [code: RegExp, plural: string][] = [
  [/(getByTestId\(\s*|data-test[\w-]*=\\?)['"`]?[^'"`]*$/, 'test ids'],
  [/getByLabel\([^()]*$/, 'labels'],
  [/getByPlaceholder\([^()]*$/, 'placeholders'],
  [/(getByText\(|(name|hasText):)[^()]*$/, 'texts'],
  [/#[\w-]*$/, 'ids'],
  [/\.[\w-]*$/, 'classes'],
];

/** The largest group first. `rest` holds the repairs that stand alone. */
export function shareCauses<Item extends Finding>(repairs: Item[]): { shared: SharedCause<Item>[]; rest: Item[] } {
  const renames = gather(repairs, renameOf).map(([words, findings]): SharedCause<Item> => {
    const [note = null, ...others] = new Set(findings.map(({ cause }) => cause && changeWords(cause)));
    return { title: `${findings.length} ${words}`, note: others.length ? null : note, isUniform: true, findings };
  });
  const without = (groups: SharedCause<Item>[]): Item[] => {
    const taken = new Set(groups.flatMap(({ findings }) => findings));
    return repairs.filter((one) => !taken.has(one));
  };
  const changes = gather(without(renames), ({ cause }) => cause && changeWords(cause)).map(
    ([words, findings]): SharedCause<Item> => ({
      title: `${count(findings.length, 'repair')}: ${words}`,
      note: null,
      isUniform: false,
      findings,
    }),
  );
  const shared = [...renames, ...changes].sort((a, b) => b.findings.length - a.findings.length);
  return { shared, rest: without(shared) };
}

/** In the order of their first members. Node.js 20 has no `Map.groupBy`. */
export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

function gather<Item>(repairs: Item[], wordsOf: (finding: Item) => string | undefined): [string, Item[]][] {
  return [...groupBy(repairs, (one) => wordsOf(one) ?? '')].filter(([words, { length }]) => words && length > 1);
}

function changeWords(cause: Cause): string {
  return `${cause.change} in ${cause.file} (${commitWords(cause)})`;
}

/** Undefined unless the repair changes one stretch inside one string. */
function renameOf({ before, after }: Finding): string | undefined {
  const { head, removed, added, tail } = changedStretch(before ?? '', after ?? '');
  const isInString = /['"`]/.test(head.replace(/(['"`])(?:\\.|(?!\1)[^\\])*\1/gs, ''));
  if (!isInString || removed === added || /['"`\n]/.test(removed + added)) return undefined;
  const noun = NOUNS.find(([code]) => code.test(head))?.[1] ?? 'locators';
  if (removed && added) return `${noun} changed "${removed}" to "${added}"`;
  // In "cart-size" to "cart-cart-size", the first difference comes after the prefix.
  const text = added || removed;
  const lead = head.endsWith(text) ? head.slice(0, -text.length) : head;
  const part = /['"`#.]$/.test(lead) ? 'the prefix ' : /^['"`]/.test(tail) ? 'the suffix ' : '';
  return `${noun} ${added ? 'gained' : 'lost'} ${part}"${text}"`;
}

/** What lies between the words that two pieces of code start and end with. */
export function changedStretch(before: string, after: string): Record<'head' | 'removed' | 'added' | 'tail', string> {
  const [old, next] = [tokens(before), tokens(after)];
  const start = commonLength(old, next);
  const end = commonLength(old.slice(start).reverse(), next.slice(start).reverse());
  return {
    head: old.slice(0, start).join(''),
    removed: old.slice(start, old.length - end).join(''),
    added: next.slice(start, next.length - end).join(''),
    tail: old.slice(old.length - end).join(''),
  };
}

function tokens(source: string): string[] {
  return source.match(/[\p{L}\p{N}]+|./gsu) ?? [];
}

function commonLength(a: string[], b: string[]): number {
  const different = a.findIndex((token, index) => token !== b[index]);
  return different === -1 ? a.length : different;
}
