import type { Alignment } from '../align/align';
import { addRenames, renamesBetween, renamesIn, renamesTo, type Rename, type Renames } from '../align/renames';
import { memo } from '../cache';
import type { View } from '../strategies/strategy';

const ENOUGH = 5;

const renamesOn = memo((alignment: Alignment): Renames => addRenames(new Map(), renamesIn(alignment)));

/** Of the renames that would make this the element, the one that most other elements went through. */
export const commonestRename = memo(({ past, now, clues, search }: View): { rename?: Rename; others: number } => {
  const othersWith = ({ edit, source }: Rename): number => {
    const others = new Set<string>();
    for (const known of [past && renamesOn(past.alignment), search.problem.renames])
      for (const other of known?.get(edit) ?? [])
        if (other !== source && others.add(other).size === ENOUGH) return ENOUGH;
    return others.size;
  };
  return (past ? renamesBetween(past.old, now) : renamesTo(clues, now))
    .map((rename) => ({ rename, others: othersWith(rename) }))
    .reduce<{ rename?: Rename; others: number }>((best, one) => (one.others > best.others ? one : best), { others: 0 });
});
