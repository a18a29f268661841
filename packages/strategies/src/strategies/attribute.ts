import { memo } from '../cache';
import {
  asksForClass,
  contraryName,
  likenessInKind,
  quoteOwnName,
  readOwnNames,
  respelling,
  sayWordsFound,
  surplusInLabel,
  surplusInMarkup,
} from '../find/reading';
import { commonestRename } from '../find/renamed';
import { sourceWordsOn, tellingWordsOf } from '../find/telling';
import { findWords, ownWordsOf } from '../find/vocabulary';
import { quote } from '../fingerprint/describe';
import { censusOf, fingerprintOf, isNamingKey, keyValue, unitsOf, type Fingerprint } from '../fingerprint/fingerprint';
import { kindOfRole } from '../fingerprint/kind';
import { controlOf, partsOf } from '../fingerprint/unit';
import { closest, descendants, textOf, type Page } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { compareWords } from '../words/compare';
import { bestLikeness, overlap, shareIn } from '../words/likeness';
import { isGeneric, isNumber, lettersOf, nameWords, stem, textWords } from '../words/words';
import { canTakeRole } from './kinds';
import { keepsSoleLabel } from './text';
import { warm, type Strategy, type View } from './strategy';

const HANDLER = /^(on\w+|ng-click|@click|x-on:click|wire:click|phx-click|hx-(get|post)|formaction)$/;
const BEHAVIOUR =
  /^(type|autocomplete|inputmode|required|m(in|ax)(length)?|step|pattern|accept|multiple|rows|target|download|aria-haspopup)$/;

/** Test id, id, name, href, role and the other attributes. */
export const attributeMatch: Strategy = {
  name: 'attribute_match',
  features: {
    sameName: {
      nominates: true,
      more: 'for',
      of: warm(({ old }, { now }) => (old.keys.some(isNamingKey) ? !!sharedKey(old, now, isNamingKey) : undefined)),
      pro: warm(({ old }, { now }) => saySame(sharedKey(old, now, isNamingKey))),
    },
    sameKey: {
      nominates: true,
      more: 'for',
      of: warm(({ old }, { now }) => keptValues(old, now)),
      pro: warm(({ old }, { now }) => saySame(sharedKey(old, now, (key) => !isNamingKey(key)))),
    },
    keyLikeness: {
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => bestLikeness(valuesOf(old), valuesOf(now))),
    },
    nameLikeness: {
      nominates: true,
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => bestLikeness(namesOf(old), namesOf(now))),
      pro: warm(
        ({ old }, { now }) =>
          !sharedKey(old, now, isNamingKey) &&
          (bestLikeness(namesOf(old), namesOf(now)) ?? 0) > 0.5 &&
          `${quote(firstName(now))} has the words of ${quote(firstName(old))}`,
      ),
      con: warm(
        ({ old }, { now }) =>
          bestLikeness(namesOf(old), namesOf(now)) !== undefined &&
          `its markup calls it ${quote(firstName(now))}, not ${quote(firstName(old))}`,
      ),
    },
    nameWordsKept: { more: 'for', of: (view) => compareNames(view)?.similarity },
    /** Where the other names have lasted, an element that has lost its own is likelier another element. */
    namesLasted: { of: warm(({ was }, { clues }) => shareIn(namesOn(was.page), namesOn(clues.page))) },
    markupKept: {
      more: 'for',
      isCompared: true,
      of: warm(({ old }, { now }) => shareIn(markupStemsOf(old), allStemsOf(now))),
    },
    markupKnown: { more: 'for', of: warm(({ old }, { now }) => shareIn(markupStemsOf(now), allStemsOf(old))) },
    sameBehaviour: {
      more: 'for',
      of: warm(({ old }, { now }) =>
        behaviourOf(old).size + behaviourOf(now).size ? overlap(behaviourOf(old), behaviourOf(now)) : undefined,
      ),
    },
    sameOptions: {
      more: 'for',
      of: warm(({ old }, { now }) => shareIn(optionsOf(old), optionsOf(now))),
      pro: warm(
        ({ old }, { now }) => (shareIn(optionsOf(old), optionsOf(now)) ?? 0) > 0.5 && 'offers the same options',
      ),
    },
    renamedAlike: {
      more: 'for',
      of: (view) => commonestRename(view).others,
      pro: (view) => {
        const { rename, others } = commonestRename(view);
        return rename && others > 0 && `${quote(rename.from)} became ${quote(rename.to)}, as elsewhere in this change`;
      },
    },

    asksName: { of: (view) => readOwnNames(view) && !asksForClass(view) },
    tellingWords: {
      of: (view) => readOwnNames(view)?.clues.flatMap((clue) => tellingWordsOf(clue, view.clues.page)).length,
    },
    nameHolds: { more: 'for', of: (view) => readOwnNames(view)?.holding },
    nameHoldsElsewhere: {
      more: 'against',
      of: (view) => readOwnNames(view)?.elsewhere,
      con: (view) => !!readOwnNames(view)?.elsewhere && `${quoteOwnName(view)} is still in use, but elsewhere`,
    },
    wordsFound: {
      nominates: true,
      more: 'for',
      isCompared: true,
      of: (view) => readOwnNames(view)?.found,
      pro: (view) => !asksForClass(view) && sayWordsFound(view),
    },
    wordsKindred: { more: 'for', of: (view) => readOwnNames(view)?.kindred },
    allWordsFound: { more: 'for', isCompared: true, of: (view) => readOwnNames(view)?.foundAll },
    lastWordFound: { more: 'for', of: (view) => readOwnNames(view)?.hasLast },
    wordsMissing: {
      more: 'against',
      of: (view) => readOwnNames(view)?.missing.length,
      con: (view) =>
        !!readOwnNames(view)?.missing.length &&
        `nothing on it or around it says "${readOwnNames(view)?.missing.join(' ')}"`,
    },
    spelledAlike: { more: 'for', isCompared: true, of: (view) => readOwnNames(view)?.likeness },
    spelledAlikeInKind: { more: 'for', isCompared: true, of: likenessInKind },
    nameRespelled: { more: 'for', isCompared: true, of: respelling },
    surplusInMarkup: {
      more: 'against',
      of: unlessKnown((view) => surplusInMarkup(view)?.length),
      con: (view) =>
        !!surplusInMarkup(view)?.length &&
        `"${surplusInMarkup(view)?.join(' ')}" in its name may make it a different thing`,
    },
    surplusInLabel: { more: 'against', of: unlessKnown((view) => surplusInLabel(view)?.length) },
    contraryName: {
      more: 'against',
      of: unlessKnown((view) => Number(!!contraryName(view))),
      con: (view) => !!contraryName(view) && `it is the opposite of "${contraryName(view)}"`,
    },
    roleHolds: {
      more: 'for',
      of: fitOfRole,
      con: (view) => (fitOfRole(view) ?? 1) < 1 && `it is not a ${askedRole(view)}`,
    },
    sourceWords: {
      more: 'for',
      isCompared: true,
      of: ({ clues, now }) => {
        const { length } = clues.sourceWords.filter((word) => !isGeneric(word));
        return length ? sourceWordsOn(clues, now).length / length : undefined;
      },
      pro: ({ clues, now }) =>
        sourceWordsOn(clues, now).length > 0 && `the source calls it "${sourceWordsOn(clues, now).join(' ')}"`,
    },
    titleWords: {
      more: 'for',
      of: ({ clues, now }) =>
        findWords(
          clues.titleWords.filter((word) => !isGeneric(word)),
          ownWordsOf(now),
          false,
        ).size,
    },
  },
};

/** What a name's words suggest against a candidate does not count once the baseline knows it by its label. */
function unlessKnown(read: (view: View) => number | undefined): (view: View) => number | undefined {
  return (view) => (keepsSoleLabel(view) ? 0 : read(view));
}

function saySame(key: string | undefined): string | undefined {
  return key && `same ${key.replace('=', ' "')}" as when it last passed`;
}

function firstName({ keys }: Fingerprint): string {
  return keyValue(keys.find(isNamingKey) ?? '');
}

/** A key that both have, and that no other unit had. */
function sharedKey(old: Fingerprint, now: Fingerprint, isWanted: (key: string) => boolean): string | undefined {
  return old.keys.find((key) => isWanted(key) && now.keys.includes(key) && usersOf(key, old) === 1);
}

/** Units that nest, such as a field and its label, count once. */
function usersOf(key: string, { unit }: Fingerprint): number {
  const users = censusOf(unit.page).get(key) ?? [];
  return users.length > 2 ? users.length : new Set(users.map((user) => controlOf(user) ?? user)).size;
}

/** A name that a whole group shares, as radio buttons do, names none of them, and nor does a number alone. */
const namesOf = memo((fingerprint: Fingerprint): string[] =>
  fingerprint.keys
    .filter((key) => isNamingKey(key) && !(key.startsWith('name=') && usersOf(key, fingerprint) > 1))
    .map((key) => nameWords(keyValue(key)).filter((word) => !isGeneric(word)))
    .filter((words) => !words.every(isNumber))
    .map((words) => words.join(' ')),
);

/** Its links, data values and handlers, whichever attribute holds them. */
const valuesOf = memo(({ keys, unit }: Fingerprint): string[] => [
  ...keys.filter((key) => !isNamingKey(key) && !key.startsWith('for=')).map(keyValue),
  ...partsOf(unit).flatMap(({ attrs }) =>
    Object.keys(attrs).flatMap((name) => (HANDLER.test(name) && attrs[name]) || []),
  ),
]);

/** 1 when a value that was the element's alone is kept, and less for one that it shared. */
function keptValues(old: Fingerprint, now: Fingerprint): number | undefined {
  const offered = new Set([...valuesOf(now), ...now.keys.map(keyValue)].map(lettersOf));
  const worth = (value: string): number =>
    offered.has(lettersOf(value)) ? 1 / (valueCensusOf(old.unit.page).get(value) ?? 1) : 0;
  return valuesOf(old).length ? Math.max(...valuesOf(old).map(worth)) : undefined;
}

const valueCensusOf = memo((page: Page): Map<string, number> => {
  const census = new Map<string, number>();
  for (const unit of unitsOf(page))
    for (const value of new Set(valuesOf(fingerprintOf(unit)))) census.set(value, (census.get(value) ?? 0) + 1);
  return census;
});

const namesOn = memo((page: Page): Set<string> => new Set([...censusOf(page).keys()].filter(isNamingKey)));

const compareNames = memo(
  warm(({ old }, { now }) =>
    namesOf(old)
      .flatMap((before) => namesOf(now).map((after) => compareWords(before.split(' '), after.split(' '))))
      .sort((a, b) => b.similarity - a.similarity)
      .at(0),
  ),
);

/** The words of its markup that say what it is for. */
const markupStemsOf = memo(({ keys, styleWords, unit }: Fingerprint): Set<string> => {
  const isRare = (word: string): boolean => (censusOf(unit.page).get(`.${word}`)?.length ?? 0) <= 2;
  const words = [
    ...keys
      .filter((key) => !key.startsWith('src='))
      .map(keyValue)
      .flatMap(nameWords),
    ...[...styleWords].filter(isRare),
  ];
  return new Set(words.filter((word) => !isGeneric(word) && !isNumber(word)).map(stem));
});

const allStemsOf = memo((fingerprint: Fingerprint): Set<string> => {
  const said = fingerprint.labels.filter(({ length }) => length < 60).flatMap(textWords);
  return new Set([...markupStemsOf(fingerprint), ...[...said, ...fingerprint.styleWords].map(stem)]);
});

const behaviourOf = memo(({ unit }: Fingerprint): Set<string> => {
  const control = controlOf(unit);
  const submits = control?.tag === 'button' && !control.attrs.type && !!closest(control, ({ tag }) => tag === 'form');
  const attrs = Object.entries({
    ...control?.attrs,
    ...(submits && { type: 'submit' }),
    ...(control?.tag === 'textarea' && { type: 'lines' }),
  });
  return new Set(
    attrs.flatMap(([name, value]) =>
      BEHAVIOUR.test(name) && !/^(text|button)$/.test(value) ? `${name}=${value}` : [],
    ),
  );
});

const optionsOf = memo(({ unit }: Fingerprint): Set<string> => {
  const control = controlOf(unit);
  const options = control?.tag === 'select' ? descendants(control).filter(({ tag }) => tag === 'option') : [];
  return new Set(options.flatMap((option) => [textOf(option), option.attrs.value ?? '']).filter(Boolean));
});

function askedRole({ clues }: View): string | undefined {
  return clues.all.flatMap(({ place, condition }) =>
    place === 'target' && condition.kind === 'role' ? condition.role : [],
  )[0];
}

function fitOfRole(view: View): number | undefined {
  const [role, { now, element }] = [askedRole(view), view];
  if (!role) return undefined;
  const parts = [...partsOf(now.unit), element];
  if (parts.some((part) => roleOf(part) === role)) return 1;
  if (parts.some((part) => canTakeRole(role, part))) return 0.7;
  return kindOfRole(role) === now.kind && now.kind !== 'other' ? 0.5 : 0;
}
