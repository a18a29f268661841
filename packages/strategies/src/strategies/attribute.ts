import { memo } from '../cache';
import { readWords } from '../find/read-words';
import { isDescribedWell, sourceWordsOn } from '../find/telling';
import { regionOf } from '../find/vocabulary';
import { censusOf, fingerprintOf, isNamingKey, keyValue, type Fingerprint } from '../fingerprint/fingerprint';
import { isControlKind, kindOfRole } from '../fingerprint/kind';
import { controlOf, partsOf } from '../fingerprint/unit';
import type { Clue, Clues } from '../find/clues';
import type { PageElement } from '../snapshot/page';
import { roleOf } from '../snapshot/role';
import { compareWords, type Comparison } from '../words/compare';
import { gistOf, isGeneric, isNumber, lettersOf, nameWords, stem, textWords } from '../words/words';
import { canTakeRole, kindEvidence } from './kinds';
import type { Evidence, Strategy } from './strategy';
import { CEILING, READ, REMEMBERED } from './weights';

const HANDLERS = [
  'onclick',
  'ng-click',
  '@click',
  'x-on:click',
  'wire:click',
  'phx-click',
  'hx-get',
  'hx-post',
  'formaction',
];

/** Test id, id, name, href and role, split into words. */
export const attributeMatch: Strategy = {
  name: 'attribute_match',

  recognise(remembered, candidate) {
    const typeOf = ({ unit }: Fingerprint): string | undefined => controlOf(unit)?.attrs.type;
    const isSameType = typeOf(remembered) !== undefined && typeOf(remembered) === typeOf(candidate);
    return [
      compareKeys(remembered, candidate),
      movedWords(remembered, candidate),
      { weight: isSameType ? REMEMBERED.sameInputType : 0 },
    ];
  },

  read(clues, candidate) {
    const named = sourceWordsOn(clues, candidate);
    return [
      ...clues.all.flatMap((clue) => {
        if (clue.place !== 'target') return [];
        if (clue.condition.kind === 'role') return readRole(clue, clue.condition.role, clues, candidate);
        return clue.name !== undefined && clue.condition.kind !== 'class' && clue.condition.kind !== 'tag'
          ? readWords(clue, clues, candidate)
          : [];
      }),
      { weight: hasAnotherTestId(clues, candidate) ? READ.hasTestId : 0 },
      {
        weight: Math.min(2, named.length) * READ.sourceName,
        reason: named.length ? () => `the source calls it "${named.join(' ')}"` : undefined,
      },
    ];
  },
};

/** A key that both have, and that no other unit had. */
export function sharedUniqueKey(remembered: Fingerprint, candidate: Fingerprint): string | undefined {
  const shared = remembered.keys.filter((key) => candidate.keys.includes(key) && usersOf(key, remembered) === 1);
  return (
    shared.find(isNamingKey) ??
    shared[0] ??
    movedKey(remembered, candidate) ??
    jointKey(remembered, candidate) ??
    sharedHandler(remembered, candidate)
  );
}

/** A swatch shares its palette with some and its colour with others, and both with none. */
function jointKey(remembered: Fingerprint, candidate: Fingerprint): string | undefined {
  const shared = remembered.keys.filter((key) => candidate.keys.includes(key));
  const isAlone = ({ unit }: Fingerprint): boolean =>
    (censusOf(unit.page).get(shared[0] ?? '') ?? []).every(
      (other) => other === unit || !shared.every((key) => fingerprintOf(other).keys.includes(key)),
    );
  return shared.length > 1 && isAlone(remembered) && isAlone(candidate)
    ? shared.find((key) => !isNamingKey(key))
    : undefined;
}

/** The code that a click runs, where the markup spells it out. */
const handlerOf = memo(({ unit }: Fingerprint): string | undefined => partsOf(unit).flatMap(handlersOn)[0]);

function handlersOn({ attrs }: PageElement): string[] {
  return HANDLERS.flatMap((name) => (/\w/.test(attrs[name] ?? '') ? `${name}=${attrs[name]}` : []));
}

function sharedHandler(remembered: Fingerprint, candidate: Fingerprint): string | undefined {
  const handler = handlerOf(remembered);
  if (!handler || handler !== handlerOf(candidate)) return undefined;
  // `dispatch(this)` and `submit()` serve any button. Only code that is named after the label says which one this is.
  const said = gistOf(remembered.labels.flatMap(textWords));
  if (!gistOf(nameWords(keyValue(handler))).some((word) => said.includes(word))) return undefined;
  const isAlone = ({ unit }: Fingerprint): boolean =>
    unit.page.elements.filter((element) => handlersOn(element).includes(handler)).length === 1;
  return isAlone(remembered) && isAlone(candidate) ? handler : undefined;
}

/** `data-toggle="side-menu"` and `data-widget="sidemenu"`: a library has renamed the attribute, and kept its value. */
function movedKey(remembered: Fingerprint, candidate: Fingerprint): string | undefined {
  const now = dataValuesOf(candidate);
  return [...dataValuesOf(remembered)].find(
    ([value, key]) =>
      now.has(value) && usersOf(key, remembered) === 1 && usersOf(now.get(value) ?? '', candidate) === 1,
  )?.[1];
}

const dataValuesOf = memo(({ keys }: Fingerprint): Map<string, string> => {
  const telling = keys.filter(
    (key) =>
      key.startsWith('data-') &&
      !isNamingKey(key) &&
      nameWords(keyValue(key)).some((word) => !isGeneric(word) && !isNumber(word)),
  );
  return new Map(telling.map((key) => [lettersOf(keyValue(key)), key]));
});

/** How the closest pair of their test ids, ids and names compare. */
export function compareNames(remembered: Fingerprint, candidate: Fingerprint): Comparison | undefined {
  const [old, now] = [namesOf(remembered), namesOf(candidate)];
  let best: Comparison | undefined;
  for (const before of old)
    for (const after of now) {
      const comparison = compareWords(before, after);
      if (!best || comparison.similarity > best.similarity) best = comparison;
    }
  return best;
}

/** A name that a whole group shares, as radio buttons do, names none of them. */
const namesOf = memo((fingerprint: Fingerprint): string[][] =>
  fingerprint.keys
    .filter((key) => isNamingKey(key) && !(key.startsWith('name=') && usersOf(key, fingerprint) > 1))
    .map((key) => nameWords(keyValue(key)).filter((word) => !isGeneric(word)))
    // `field-2` and `c2` are counted off, and a number alone names nothing.
    .filter((words) => !words.every(isNumber)),
);

/** Each is the only control on its page with that label, so a number in their ids only says where they stand. */
function shareSoleLabel(remembered: Fingerprint, candidate: Fingerprint): boolean {
  const [label] = remembered.labels;
  return (
    isControlKind(remembered.kind) &&
    label === candidate.labels[0] &&
    [remembered, candidate].every((one) => usersOf(`"${label}`, one) === 1)
  );
}

/** Units that nest, such as a row and its only link, count once. */
function usersOf(key: string, { unit }: Fingerprint): number {
  const users = censusOf(unit.page).get(key) ?? [];
  return users.length > 2 ? users.length : new Set(users.map((user) => controlOf(user) ?? user)).size;
}

function compareKeys(remembered: Fingerprint, candidate: Fingerprint): Evidence {
  const unique = sharedUniqueKey(remembered, candidate);
  if (unique)
    return {
      weight: isNamingKey(unique) ? REMEMBERED.sameName : REMEMBERED.sameKey,
      reason: () => `same ${unique.replace('=', ' "')}" as when it last passed`,
    };
  const common = remembered.keys.some((key) => candidate.keys.includes(key)) ? 1 : 0;
  const names = compareNames(remembered, candidate);
  if (!names) return { weight: common };
  if (names.conflict === 'a different number' && shareSoleLabel(remembered, candidate)) return { weight: common };
  if (names.conflict) return { weight: REMEMBERED.contraryName };
  if (names.similarity === 0) return { weight: common + REMEMBERED.differentName };
  const nameOf = ({ keys }: Fingerprint): string => keyValue(keys.find(isNamingKey) ?? '');
  return {
    weight: REMEMBERED.similarName * names.similarity,
    reason: () => `"${nameOf(candidate)}" has the words of "${nameOf(remembered)}"`,
  };
}

const markupStemsOf = memo(({ keys, styleWords, unit }: Fingerprint): string[] => {
  const isRare = (word: string): boolean => (censusOf(unit.page).get(`.${word}`)?.length ?? 0) <= 2;
  const words = [...keys.filter(isNamingKey).map(keyValue).flatMap(nameWords), ...[...styleWords].filter(isRare)];
  return [...new Set(words.filter((word) => !isGeneric(word)).map(stem))];
});

const allStemsOf = memo(
  (fingerprint: Fingerprint): Set<string> =>
    new Set([
      ...markupStemsOf(fingerprint),
      ...fingerprint.labels
        .filter((label) => label.length < 60)
        .flatMap(textWords)
        .map(stem),
    ]),
);

/** The share of the old markup's telling words that the candidate still has, in its markup or its label. */
export function keptWords(remembered: Fingerprint, candidate: Fingerprint): number {
  const stems = markupStemsOf(remembered);
  return stems.length ? stems.filter((word) => allStemsOf(candidate).has(word)).length / stems.length : 0;
}

export function hasTellingMarkup(fingerprint: Fingerprint): boolean {
  return markupStemsOf(fingerprint).length > 0;
}

function movedWords(remembered: Fingerprint, candidate: Fingerprint): Evidence {
  return {
    weight: REMEMBERED.movedWords * Math.max(keptWords(remembered, candidate), keptWords(candidate, remembered) / 2),
  };
}

function hasAnotherTestId({ all }: Clues, { unit }: Fingerprint): boolean {
  return all.some(
    ({ place, condition, isAlive }) =>
      place === 'target' &&
      !isAlive &&
      condition.kind === 'attribute' &&
      condition.name.startsWith('data-') &&
      isNamingKey(`${condition.name}=`) &&
      partsOf(unit).some(({ attrs }) => condition.name in attrs),
  );
}

function readRole(clue: Clue, role: string, clues: Clues, candidate: Fingerprint): Evidence {
  if (regionOf(clue, candidate).some((element) => roleOf(element) === role))
    return { weight: READ.holds + READ.sameKind };
  const evidence = kindEvidence(kindOfRole(role), candidate.kind, READ.sameKind, READ.incompatibleKind);
  const becameNavigation = role === 'button' && candidate.keys.some((key) => key.startsWith('href='));
  const isKindred = regionOf(clue, candidate).some((element) => canTakeRole(role, element));
  // With nothing but its role to go by, a checkbox is not any button in the same row.
  const isLike = isDescribedWell(clues) ? evidence.weight >= 0 : evidence.weight > 0 && !!controlOf(candidate.unit);
  const isPlausible = isKindred || (isLike && kindOfRole(role) !== 'other' && !becameNavigation);
  const weight = evidence.weight < 0 && !isKindred ? Math.min(evidence.weight, READ.holdsElsewhere) : READ.sameKind;
  return { weight, doubt: { ceiling: isPlausible ? CEILING.likely : CEILING.doubtful, reason: `it is not a ${role}` } };
}
