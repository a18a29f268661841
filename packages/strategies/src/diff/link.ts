// Named features of what became of a piece. A control that was reworded and one that took another's place look alike on
// the page, but in the source the second is wired to something else.
import { bestLikeness } from '../words/likeness';
import { nameWords } from '../words/words';
import { tokensOf, type Pairing } from './pairing';
import { isMessageFile } from './messages';
import { isNaming, isSetting, isStyle, type Piece } from './piece';

export type Link = Record<string, number>;

export function describeLink(old: Piece, pairing: Pairing): Link {
  const now = pairing.successorOf(old);
  const { usersOf } = pairing;
  const newcomers = pairing.newcomersAt(old).filter(({ isTag }) => isTag === old.isTag);
  const wiring = (piece: Piece): string[] => [...tokensOf(piece).keys()].filter((token) => /^(!\S+$|%)/.test(token));
  const gone = wiring(old).filter((token) => !usersOf(token)[1]);
  if (!now)
    return {
      removed: 1,
      removedWithNothingNew: Number(!newcomers.length),
      removedWithWiring: Number(gone.length > 0),
      removedAlone: pairing.calmAround(old) ** 2,
    };

  const rarity = (token: string): number => 1 / Math.max(1, ...usersOf(token));
  const isKept = (token: string): boolean => tokensOf(now).has(token);
  const most = (tokens: string[]): number => Math.max(0, ...tokens.map(rarity));
  const values = (piece: Piece, isWanted: (slot: string) => boolean): string[] =>
    piece.literals.filter(({ slot }) => isWanted(slot)).map(({ value }) => value);
  const kept = (isWanted: (slot: string) => boolean): number =>
    most(
      values(old, isWanted)
        .map((value) => `"${value}`)
        .filter(isKept),
    );
  const alike = (before: string[], after: string[]): number =>
    bestLikeness(
      ...([before, after].map((some) => some.map((one) => nameWords(one).join(' '))) as [string[], string[]]),
    ) ?? 0;
  const lost = wiring(old).filter((token) => !isKept(token));
  const gained = wiring(now).filter((token) => !tokensOf(old).has(token));
  const isSaid = (slot: string): boolean => !isNaming(slot) && !isStyle(slot) && !isSetting(slot);
  const [names, newNames] = [values(old, isNaming), values(now, isNaming)];
  const [nameKept, textKept, wiringKept] = [kept(isNaming), kept(isSaid), most(wiring(old).filter(isKept))];
  const isTied = !!old.key && old.key === now.key;
  const sameMessage = (isTied && isMessageFile(old.file)) || !!old.messages?.some((key) => now.messages?.includes(key));
  const anchor = Math.max(nameKept, textKept, wiringKept, Number(sameMessage));
  const change = 1 - alike(lost, gained);
  const isRewired = lost.length > 0 && gained.length > 0;
  const submits = (piece: Piece): boolean => piece.literals.some(({ value }) => value === 'submit');
  const isSame = (pick: (piece: Piece) => string[]): boolean => pick(old).join('\n') === pick(now).join('\n');
  const keepsSide = isSame((piece) => values(piece, isSaid)) || isSame((piece) => values(piece, isNaming));
  const isInPlace = old.head === now.head && pairing.seat(old, now) >= 2;
  return {
    // Its names changed, or its words, and nothing else did.
    plainSwap: Number(
      isInPlace && anchor >= 0.3 && (old.isTag ? keepsSide : !isTied) && isSame((piece) => piece.wiring),
    ),
    sameMessage: Number(sameMessage),
    sameKey: Number(isTied),
    likeness: pairing.likeness(old, now),
    lead: Math.max(0, Math.min(0.5, pairing.leadOf(old))),
    seat: pairing.seat(old, now) / 3,
    isString: Number(!old.isTag),
    wiringKept,
    nameKept,
    textKept,
    anchored: isRewired ? 0 : anchor,
    wiredTheSame: Number(
      wiringKept >= 0.5 &&
        !lost.length &&
        !gained.length &&
        (!old.isTag || old.wiring.every((one) => isKept(`!${one}`))),
    ),
    calm: pairing.calmAround(old),
    bothSubmit: Number(submits(old) && submits(now)),
    rewired: isRewired ? change : 0,
    rewiredToNew: gone.length && gained.some((token) => !usersOf(token)[0]) ? change : 0,
    nameAlike: alike(names, newNames),
    nameExchanged: names.length && newNames.length && !textKept ? 1 - alike(names, newNames) : 0,
  };
}
