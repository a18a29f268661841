// Puts the text of a message or a constant where its key is used: `t('form.save')`, `LABELS.save`.
import { remember } from '../cache';
import { TEXT, type Piece } from './piece';

/** By each ending of their keys, since a namespace or a locale may come first. */
export type Entries = Map<string, Piece[]>;

export function indexEntries(pieces: Piece[]): Entries {
  const entries: Entries = new Map();
  for (const piece of pieces) {
    const parts = piece.key?.includes(' ') ? [piece.key] : (piece.key?.split('.') ?? []);
    for (let from = 0; from < parts.length; from++)
      remember(entries, parts.slice(from).join('.'), () => []).push(piece);
  }
  return entries;
}

export function resolveReferences(piece: Piece, tables: Entries[]): Piece {
  const found = [...new Set(piece.references)].flatMap((reference) => {
    const entries = lookUp(reference, piece, tables);
    return entries.length ? { reference, entries } : [];
  });
  if (!found.length) return piece;
  const slotOf = (reference: string): string | undefined =>
    piece.literals.find(({ value }) => value === reference)?.slot;
  const literals = [
    ...piece.literals.filter(({ value }) => !found.some(({ reference }) => reference === value)),
    ...found.flatMap(({ reference, entries }) =>
      entries.flatMap((entry) => entry.literals).map((one) => ({ ...one, slot: slotOf(reference) ?? TEXT })),
    ),
  ];
  return Object.assign(piece, { literals, references: [], messages: found.map(({ reference }) => reference) });
}

function lookUp(reference: string, user: Piece, tables: Entries[]): Piece[] {
  const isQuoted = user.literals.some(({ raw }) => raw === reference);
  const parts = reference.includes(' ') ? [reference] : reference.split(/\??\.|:/);
  // `row.name` is not the message `name`.
  const mayShorten = isQuoted || /^(\$?t|m|i18n|msgs?|messages|strings|copy|texts?|labels)$/i.test(parts[0] ?? '');
  for (const key of [parts, ...(mayShorten && parts.length > 1 ? [parts.slice(1)] : [])].map((some) =>
    some.join('.'),
  )) {
    const entries = tables.flatMap((table) => table.get(key) ?? []).filter((entry) => entry !== user);
    const whole = entries.filter((entry) => entry.key === key);
    // A bare word that only ends some key is too likely a coincidence.
    if (whole.length || key.includes('.')) return whole.length ? whole : entries;
  }
  return [];
}
