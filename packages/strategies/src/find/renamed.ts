import type { Alignment } from '../align/align';
import { addRenames, renamesBetween, renamesIn, renamesTo, type Rename, type Renames } from '../align/renames';
import { memo } from '../cache';
import type { View } from '../strategies/strategy';

const renamesOn = memo((alignment: Alignment): Renames => addRenames(new Map(), renamesIn(alignment)));

/** Of the renames that would make this the element, the one that most other elements went through. */
export const commonestRename = memo(({ past, now, clues, search }: View): { rename?: Rename; others: number } => {
  const othersWith = ({ edit, source }: Rename): number => {
    const sources = [past && renamesOn(past.alignment), search.problem.renames].flatMap((known) => [
      ...(known?.get(edit) ?? []),
    ]);
    return new Set(sources.filter((other) => other !== source)).size;
  };
  return (past ? renamesBetween(past.old, now) : renamesTo(clues, now))
    .map((rename) => ({ rename, others: Math.min(5, othersWith(rename)) }))
    .reduce<{ rename?: Rename; others: number }>((best, one) => (one.others > best.others ? one : best), { others: 0 });
});
