import { memo } from '../cache';
import { readWords } from '../find/read-words';
import { regionOf } from '../find/vocabulary';
import { censusOf, isNamingKey, type Fingerprint } from '../fingerprint/fingerprint';
import { kindOfRole, type Kind } from '../fingerprint/kind';
import { partsOf, shownText } from '../fingerprint/unit';
import type { Clue, Clues } from '../find/clues';
import { isDescribedWell } from '../find/telling';
import { holds } from '../locator/resolve';
import { type PageElement } from '../snapshot/page';
import { isGeneric, stem } from '../words/words';
import { canTakeRole, kindEvidence } from './kinds';
import type { Evidence, Strategy } from './strategy';
import { CEILING, READ, REMEMBERED } from './weights';

const TAG_KINDS: Record<string, Kind | undefined> = {
  a: 'action',
  button: 'action',
  textarea: 'field',
  select: 'choice',
  iframe: 'frame',
};
const TEXT_TAG = /^(p|small|strong|em|b|code|pre)$/;
const ICON_TAG = /^(i|svg|img)$/;
// Pixels of movement at which the box counts half.
const HALF_DISTANCE = 80;

/** Classes, tag, ancestors and box. */
export const structuralMatch: Strategy = {
  name: 'structural_match',

  recognise(remembered, candidate) {
    const style = styleSimilarity(remembered, candidate);
    const path = overlap(remembered.pathWords, candidate.pathWords);
    const isSameTag = partsOf(remembered.unit).some(
      ({ tag }) => tag !== 'div' && tag !== 'span' && partsOf(candidate.unit).some((part) => part.tag === tag),
    );
    return [
      { weight: REMEMBERED.style * style, reason: style > 0.4 ? () => 'much the same classes' : undefined },
      { weight: REMEMBERED.path * path, reason: path > 0.5 ? () => 'in the same part of the page' : undefined },
      kindEvidence(remembered.kind, candidate.kind, REMEMBERED.sameKind, REMEMBERED.incompatibleKind),
      {
        weight: (isSameTag ? REMEMBERED.sameTag : 0) + REMEMBERED.box * boxSimilarity(remembered.unit, candidate.unit),
      },
    ];
  },

  read(clues, candidate) {
    return clues.all.flatMap((clue) => {
      if (clue.place !== 'target' || clue.text) return [];
      const { kind } = clue.condition;
      if (kind === 'class' || (kind === 'tag' && clue.name)) return readWords(clue, clues, candidate);
      return kind === 'tag' || kind === 'state' || kind === 'not' || kind === 'sibling-position' || kind === 'has'
        ? readShape(clue, clues, candidate)
        : [];
    });
  },
};

const styleWeightsOf = memo(({ styleWords, unit }: Fingerprint): Map<string, number> => {
  const rarity = (word: string): number => 1 / (1 + Math.log(censusOf(unit.page).get(`.${word}`)?.length ?? 1));
  return new Map([...styleWords].map((word) => [stem(word), rarity(word) * (isGeneric(word) ? 0.5 : 1)]));
});

/** The `styleSimilarity` from which two elements look alike. */
export const ALIKE_IN_STYLE = 0.45;

export function styleSimilarity(a: Fingerprint, b: Fingerprint): number {
  return overlap(styleWeightsOf(a), styleWeightsOf(b));
}

/** Dice's coefficient of two weighted sets. */
function overlap(a: Map<string, number>, b: Map<string, number>): number {
  let [shared, all] = [0, 0];
  for (const [word, weight] of a) {
    all += weight;
    const other = b.get(word);
    if (other !== undefined) shared += weight + other - Math.abs(weight - other) / 2;
  }
  for (const weight of b.values()) all += weight;
  return all ? shared / all : 0;
}

export function boxSimilarity({ box: a }: PageElement, { box: b }: PageElement): number {
  if (!a || !b || a[2] <= 1 || b[2] <= 1) return 0;
  const moved = Math.hypot(a[0] + a[2] / 2 - b[0] - b[2] / 2, a[1] + a[3] / 2 - b[1] - b[3] / 2);
  const size = (Math.min(a[2], b[2]) / Math.max(a[2], b[2])) * (Math.min(a[3], b[3]) / Math.max(a[3], b[3], 1));
  return (HALF_DISTANCE / (HALF_DISTANCE + moved) + Math.sqrt(size)) / 2;
}

function readShape(clue: Clue, clues: Clues, candidate: Fingerprint): Evidence {
  const { condition } = clue;
  if (regionOf(clue, candidate).some((element) => holds(condition, element))) return { weight: READ.holds };
  if (condition.kind === 'tag') {
    const kind = /^h\d$/.test(condition.name) ? kindOfRole('heading') : TAG_KINDS[condition.name];
    const evidence = kind
      ? kindEvidence(kind, candidate.kind, READ.sameKind / 2, READ.incompatibleKind)
      : { weight: 0 };
    const keepsName = clues.all.some(
      (other) =>
        other.place === 'target' &&
        other.words.some((word) => !isGeneric(word)) &&
        regionOf(other, candidate).some((part) => holds(other.condition, part)),
    );
    const isUnlike = TEXT_TAG.test(condition.name)
      ? /^(field|choice|toggle|slider)$/.test(candidate.kind)
      : ICON_TAG.test(condition.name) && !isDescribedWell(clues) && shownText(candidate.unit) !== '';
    const isTitle = kind === 'heading' && partsOf(candidate.unit).some((part) => canTakeRole('heading', part));
    const isAlike = kind
      ? evidence.weight >= 0
      : !isUnlike && (condition.name !== 'input' || candidate.kind !== 'other');
    const isPlausible = isTitle || (((keepsName && !isUnlike) || isAlike) && !clues.all.some(isReference));
    if (condition.name === 'div' || condition.name === 'span') return evidence;
    return {
      ...evidence,
      doubt: { ceiling: isPlausible ? CEILING.likely : CEILING.doubtful, reason: `it is not a <${condition.name}>` },
    };
  }
  const isMarkup = condition.kind === 'sibling-position' || (condition.kind === 'state' && condition.name === 'level');
  return isMarkup
    ? { weight: 0 }
    : {
        weight: READ.holdsElsewhere,
        doubt: { ceiling: 0, reason: 'it is not in the state that the locator asks for' },
      };
}

/** Everything that belongs to a record may carry its `data-order-id`, so only the tag says which of them is meant. */
function isReference({ condition, place }: Clue): boolean {
  return (
    place === 'target' &&
    condition.kind === 'attribute' &&
    /^data-.+-id$/.test(condition.name) &&
    !isNamingKey(`${condition.name}=`)
  );
}
