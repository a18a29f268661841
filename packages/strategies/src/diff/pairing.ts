// Pairs the pieces of the old source with those of the new, one to one, within files and across them.
import { diffArrays } from 'diff';
import { memo, remember } from '../cache';
import { nameWords } from '../words/words';
import { isNaming, isSetting, isStyle, type Piece } from './piece';

/** One file's pieces before and after. */
export type Versions = [before: Piece[], after: Piece[]];

export interface Pairing {
  successorOf: (old: Piece) => Piece | undefined;
  /** How many pieces have a token, before and after. */
  usersOf: (token: string) => [before: number, after: number];
  /** From 0 to 1: how much of what the two have is shared, with rare tokens counting most. */
  likeness: (old: Piece, now: Piece) => number;
  /** How many of its two neighbours, and its parent, are paired with the other's. */
  seat: (old: Piece, now: Piece) => number;
  /** By how much the pair beat its closest rival. */
  leadOf: (old: Piece) => number;
  /** The pieces that are new between the successors of its neighbours. */
  newcomersAt: (old: Piece) => Piece[];
  /** The share of its file's other pieces that are plainly still there, or 1 if nothing is new. A rewrite loses many. */
  calmAround: (old: Piece) => number;
}

/** Each round pairs what scores this much, and its pairs then vouch for their neighbours. */
const ROUNDS = [0.9, 0.6, 0.45, 0.35, 0.3, 0.25, 0.25];
const PLAIN = 0.7;
const SEAT = 0.12;
const SAME_FILE = 0.05;
/** A token that more pieces have is no reason to compare two of them. */
const COMMON = 12;
const WIDEST_GAP = 16;
const MOST_EDITS = 2000;

export const tokensOf = memo(({ head, key, literals, wiring, messages = [] }: Piece): Map<string, number> => {
  const tokens = new Map<string, number>([[`<${head.toLowerCase()}`, 0.6]]);
  if (key) tokens.set(`@${key}`, 4);
  for (const message of messages) tokens.set(`%${message}`, 2);
  for (const name of wiring) tokens.set(`!${name}`, 1.5);
  for (const { slot, value } of literals) {
    tokens.set(`=${isStyle(slot) ? 'class' : slot}`, 0.2);
    if (isStyle(slot)) for (const name of value.split(' ')) tokens.set(`.${name}`, 0.4);
    else tokens.set(`"${value}`, isNaming(slot) ? 1.5 : isSetting(slot) ? 0.4 : 1);
  }
  const words = [...literals.filter(({ slot }) => !isSetting(slot)).map(({ value }) => value), ...wiring, ...messages];
  for (const word of words.flatMap(nameWords).slice(0, 30)) tokens.set(`~${word}`, 0.3);
  return tokens;
});

const signatureOf = memo(({ head, key, literals, wiring }: Piece): string =>
  JSON.stringify([head, key, literals.map(({ slot, value }) => [slot, value]), wiring]),
);

export function pairPieces(files: Versions[]): Pairing {
  const [successors, origins] = [new Map<Piece, Piece>(), new Map<Piece, Piece>()];
  const leads = new Map<Piece, number>();
  const pair = (old: Piece, now: Piece): void => void (successors.set(old, now), origins.set(now, old));
  const places = new Map<Piece, { file: Versions; list: Piece[]; index: number }>();
  const users = new Map<string, Versions>();
  for (const file of files)
    file.forEach((list, side) =>
      list.forEach((piece, index) => {
        places.set(piece, { file, list, index });
        for (const token of tokensOf(piece).keys()) remember(users, token, (): Versions => [[], []])[side]?.push(piece);
      }),
    );
  const usersOf: Pairing['usersOf'] = (token) => {
    const [before = [], after = []] = users.get(token) ?? [];
    return [before.length, after.length];
  };
  const weightOf = (token: string, weight: number): number => weight / Math.sqrt(Math.max(...usersOf(token)));
  const massOf = memo((piece: Piece) => [...tokensOf(piece)].reduce((sum, one) => sum + weightOf(...one), 0));
  const likeness: Pairing['likeness'] = (old, now) => {
    let shared = 0;
    for (const [token, weight] of tokensOf(old))
      shared += weightOf(token, Math.min(weight, tokensOf(now).get(token) ?? 0));
    return (2 * shared) / (massOf(old) + massOf(now));
  };

  /** The nearest paired piece on one side of it, in its file. */
  const anchor = (piece: Piece, step: number, paired: Map<Piece, Piece>): Piece | undefined => {
    const { list = [], index = 0 } = places.get(piece) ?? {};
    for (let at = index + step; list[at] && Math.abs(at - index) <= WIDEST_GAP; at += step)
      if (paired.has(list[at] as Piece)) return list[at];
    return undefined;
  };
  const seat: Pairing['seat'] = (old, now) => {
    const isSameFile = places.get(old)?.file === places.get(now)?.file;
    const agree = (a: Piece | undefined, b: Piece | undefined): number =>
      Number(a ? !!b && successors.get(a) === b : !b && isSameFile);
    const sides = [-1, 1].map((step) => agree(anchor(old, step, successors), anchor(now, step, origins)));
    return sides.reduce((sum, one) => sum + one, old.parent ? agree(old.parent, now.parent) : 0);
  };
  const newcomersAt: Pairing['newcomersAt'] = (old) => {
    const found = [-1, 1].flatMap((step) => {
      const neighbour = anchor(old, step, successors);
      const own = places.get(old)?.file[1] ?? [];
      const { list, index } = places.get(successors.get(neighbour as Piece) as Piece) ?? {
        list: own,
        index: step < 0 ? -1 : own.length,
      };
      const gap: Piece[] = [];
      for (let at = index - step; list[at] && !origins.has(list[at] as Piece) && gap.length < WIDEST_GAP; at -= step)
        gap.push(list[at] as Piece);
      return gap;
    });
    return [...new Set(found)];
  };

  for (const file of files) pairUnchanged(file, pair);
  const relativesOf = memo((old: Piece): Piece[] => [
    ...new Set(
      [...tokensOf(old).keys()].flatMap(
        (token) => (Math.max(...usersOf(token)) <= COMMON && users.get(token)?.[1]) || [],
      ),
    ),
  ]);
  const known = new Map<Piece, Map<Piece, number>>();
  for (const least of ROUNDS) {
    const offers = files
      .flatMap(([before]) => before.filter((old) => !successors.has(old)))
      .flatMap((old) =>
        [...new Set([...relativesOf(old), ...newcomersAt(old)])]
          .filter(
            (now) => !origins.has(now) && !(old.key && now.key && old.file !== now.file && isTranslated(old, usersOf)),
          )
          .map((now) => {
            const own = remember(
              remember(known, old, () => new Map<Piece, number>()),
              now,
              () => likeness(old, now),
            );
            const isKin = old.isTag === now.isTag && (old.head === now.head || own > 0.1);
            const near =
              (isKin ? SEAT * seat(old, now) : 0) + (places.get(old)?.file === places.get(now)?.file ? SAME_FILE : 0);
            return { old, now, score: own + near };
          }),
      )
      .sort((a, b) => b.score - a.score || a.old.offset - b.old.offset || a.now.offset - b.now.offset);
    const rivals = new Map<Piece, typeof offers>();
    for (const offer of offers)
      for (const piece of [offer.old, offer.now]) remember(rivals, piece, () => []).push(offer);
    const isOpen = ({ old, now }: (typeof offers)[number]): boolean => !successors.has(old) && !origins.has(now);
    for (const offer of offers) {
      if (offer.score < least || !isOpen(offer)) continue;
      const next = [offer.old, offer.now].map(
        (piece) => rivals.get(piece)?.find((other) => other !== offer && isOpen(other))?.score ?? 0,
      );
      leads.set(offer.old, offer.score - Math.max(...next));
      pair(offer.old, offer.now);
    }
  }
  const calmAround: Pairing['calmAround'] = (old) => {
    if (files.every(([, after]) => after.every((piece) => origins.has(piece)))) return 1;
    const others = places.get(old)?.list.filter((piece) => piece !== old) ?? [];
    const isPlain = (piece: Piece): boolean =>
      successors.has(piece) && likeness(piece, successors.get(piece) as Piece) >= PLAIN;
    return others.length ? others.filter(isPlain).length / others.length : 0;
  };
  return {
    calmAround,
    successorOf: (old) => successors.get(old),
    leadOf: (old) => leads.get(old) ?? 1,
    usersOf,
    likeness,
    seat,
    newcomersAt,
  };
}

/** A key that several files have is in each language's file, and each follows its own. */
function isTranslated({ key }: Piece, usersOf: Pairing['usersOf']): boolean {
  return usersOf(`@${key}`)[0] > 1;
}

function pairUnchanged([before, after]: Versions, pair: (old: Piece, now: Piece) => void): void {
  const byKey = (pieces: Piece[]): Map<string | undefined, Piece[]> => {
    const found = new Map<string | undefined, Piece[]>();
    for (const piece of pieces) remember(found, piece.key, () => []).push(piece);
    return found;
  };
  const [then, now] = [byKey(before), byKey(after)];
  const isTied = ({ key }: Piece): boolean => !!key && then.get(key)?.length === 1 && now.get(key)?.length === 1;
  for (const old of before.filter(isTied)) pair(old, now.get(old.key)?.[0] as Piece);

  const [olds, news] = [before, after].map((pieces) => pieces.filter((piece) => !isTied(piece))) as Versions;
  let [i, j] = [0, 0];
  for (const { added, removed, count } of diffArrays(olds.map(signatureOf), news.map(signatureOf), {
    maxEditLength: MOST_EDITS,
  }) ?? []) {
    for (let k = 0; k < count && !added && !removed; k++) pair(olds[i + k] as Piece, news[j + k] as Piece);
    [i, j] = [added ? i : i + count, removed ? j : j + count];
  }
}
