// What became of a string of the app's source. Only the files around those that held it are ever parsed.
import { memo, remember } from '../cache';
import { isMessageFile } from './messages';
import { pairPieces, type Pairing, type Versions } from './pairing';
import { describeLink, type Link } from './link';
import { type Literal, type Piece } from './piece';
import { readPieces } from './read';
import { indexEntries, resolveReferences, type Entries } from './references';

/** A text is empty on the side where the file does not exist. */
export interface ChangedFile {
  oldPath: string;
  path: string;
  before: string;
  after: string;
}

/** What a locator or an assertion asks of a string. */
export interface Wanted {
  /** A file that holds the string holds one of these, in lower case. */
  words: string[];
  fits: (literal: Literal) => boolean;
}

export interface Trace {
  old: Piece;
  literal: Literal;
  /** Absent when nothing in the new source is that piece. */
  now: Piece | undefined;
  link: () => Link;
}

export interface AppDiff {
  trace: (wanted: Wanted) => Trace[];
}

/** Files are paired in batches of neighbours. Code that moves from one batch to another is not followed. */
const BATCH = 60;
/** A word that more batches have lost is too common to be worth following. */
const MOST_BATCHES = 4;
/** Message files are read with every batch, up to this many characters. The rest are batched as code is. */
const MOST_MESSAGES = 1_500_000;

/** `files` may include message files that have not changed, so that a key can be read as its text. */
export function openDiff(files: ChangedFile[]): AppDiff {
  const sorted = files.toSorted((a, b) => a.path.localeCompare(b.path, 'en'));
  const urgency = ({ path, before, after }: ChangedFile): number =>
    Number(before !== after) + 2 * Number(/\ben(\b|_)/.test(path));
  let size = 0;
  const shared = sorted
    .filter(({ path }) => isMessageFile(path))
    .sort((a, b) => urgency(b) - urgency(a))
    .filter(({ before }) => (size += before.length) <= MOST_MESSAGES);
  const others = sorted.filter((file) => !shared.includes(file) && file.before !== file.after);
  const batches = Array.from({ length: Math.ceil(others.length / BATCH) || 1 }, (_, i) =>
    others.slice(i * BATCH, (i + 1) * BATCH),
  );

  const messages = memo((some: ChangedFile[]) => {
    const versions = some.map(read);
    return { versions, entries: entriesIn(versions) };
  });
  const study = memo((batch: ChangedFile[]): { pieces: Piece[]; pairing: Pairing } => {
    const [own, common] = [batch.map(read), messages(shared)];
    const entries = entriesIn(own);
    for (const side of [0, 1] as const)
      for (const piece of own.flatMap((versions) => versions[side]))
        resolveReferences(piece, [entries[side], common.entries[side]]);
    const all = [...own, ...common.versions];
    return { pieces: all.flatMap(([before]) => before), pairing: pairPieces(all) };
  });
  // In a large change, only the lines that are gone are searched.
  const haystackOf = memo((batch: ChangedFile[]): string =>
    batch
      .map((file) => (batches.length > MOST_BATCHES ? lostLines(file) : file.before))
      .join('\n')
      .toLowerCase(),
  );
  const holders = new Map<string, ChangedFile[][]>();
  const holdersOf = (word: string): ChangedFile[][] =>
    remember(holders, word, () => batches.filter((batch) => haystackOf(batch).includes(word)));

  return {
    trace({ words, fits }) {
      const [rarest = []] = words
        .map(holdersOf)
        .filter(({ length }) => length)
        .sort((a, b) => a.length - b.length);
      const isMessage = words.some((word) => haystackOf(shared).includes(word));
      const searched = batches.length === 1 || (isMessage && !rarest.length) ? batches.slice(0, MOST_BATCHES) : rarest;
      return (searched.length > MOST_BATCHES ? [] : searched).map(study).flatMap(({ pieces, pairing }) =>
        pieces.flatMap((old) => {
          const literal = old.literals.find(fits);
          return literal ? { old, literal, now: pairing.successorOf(old), link: () => describeLink(old, pairing) } : [];
        }),
      );
    },
  };
}

function read({ oldPath, path, before, after }: ChangedFile): Versions {
  return [readPieces(oldPath, before), readPieces(path, after)];
}

function entriesIn(files: Versions[]): [before: Entries, after: Entries] {
  return [indexEntries(files.flatMap(([before]) => before)), indexEntries(files.flatMap(([, after]) => after))];
}

function lostLines({ before, after }: ChangedFile): string {
  const kept = new Set(after.split('\n'));
  return before
    .split('\n')
    .filter((line) => !kept.has(line))
    .join('\n');
}
