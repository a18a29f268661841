import { readWords } from '../find/read-words';
import { isDescribedWell } from '../find/telling';
import { regionOf } from '../find/vocabulary';
import { quote } from '../fingerprint/describe';
import { compareRanks, hasSameSeat } from '../fingerprint/twins';
import { holds } from '../locator/resolve';
import { roleOf } from '../snapshot/role';
import { compareText } from '../words/compare';
import { areKindredRoles } from './kinds';
import type { Evidence, Strategy } from './strategy';
import { CEILING, READ, REMEMBERED } from './weights';

// These say how a part of the page is built, not which part it is.
const LAYOUT_ROLE = /^(document|list|listitem|group|rowgroup|paragraph|presentation)$/;

/** Place relative to things that did not change: neighbouring texts, the section's heading, the chain's own start. */
export const anchorMatch: Strategy = {
  name: 'anchor_match',

  recognise(remembered, candidate) {
    const side = (word: string, old: string[], now: string[]): Evidence => {
      const similarity = sideSimilarity(old, now);
      return {
        weight: REMEMBERED.neighbours * similarity,
        reason: old[0] && old[0] === now[0] ? () => `still ${word} ${quote(now[0] ?? '')}` : undefined,
      };
    };
    const section =
      remembered.section && candidate.section ? likeness(remembered.section, candidate.section) : undefined;
    const keepsRank = compareRanks(remembered, candidate) === 'same' || hasSameSeat(remembered, candidate);
    return [
      side('after', remembered.before, candidate.before),
      { weight: keepsRank ? REMEMBERED.placeAmongTwins : 0 },
      side('before', remembered.after, candidate.after),
      {
        weight: section === undefined ? 0 : REMEMBERED.section * (2 * section - 1),
        reason: section === 1 ? () => `still under ${quote(candidate.section)}` : undefined,
      },
    ];
  },

  read(clues, candidate) {
    return clues.all.flatMap((clue): Evidence[] => {
      // Texts around the element are judged by the record rule, with or without a baseline.
      if (clue.place === 'target' || clue.text) return [];
      if (clue.name !== undefined) return [readWords(clue, clues, candidate)];
      const { condition } = clue;
      if (condition.kind === 'position') return [];
      if (regionOf(clue, candidate).some((element) => holds(condition, element))) return [{ weight: READ.holds / 2 }];
      const isKindred =
        condition.kind === 'role' &&
        regionOf(clue, candidate).some((element) => areKindredRoles(condition.role, roleOf(element)));
      if (isKindred)
        return [
          {
            weight: 0,
            doubt: {
              ceiling: CEILING.likely,
              reason: `it is not in a ${condition.role}, though in something like one`,
            },
          },
        ];
      const isPlace =
        (condition.kind === 'role' && !(LAYOUT_ROLE.test(condition.role) && isDescribedWell(clues))) ||
        (condition.kind === 'tag' && /^(dialog|nav|table|form|header|footer|aside|iframe)$/.test(condition.name));
      const isTrim = condition.kind === 'tag' && /^(header|footer)$/.test(condition.name) && !!clues.scope;
      return isPlace
        ? [
            {
              weight: 0,
              doubt: {
                ceiling: CEILING.doubtful,
                reason: 'it is not in the part of the page that the locator names',
                aboutClass: isTrim ? { place: clue.place } : undefined,
              },
            },
          ]
        : [];
    });
  },
};

/** Each old neighbour counts by how near it was, and by how little it has moved along. */
function sideSimilarity(old: string[], now: string[]): number {
  if (!old.length) return now.length ? 0 : 0.5;
  let [score, most] = [0, 0];
  old.forEach((text, i) => {
    let best = 0;
    now.forEach((other, j) => (best = Math.max(best, likeness(text, other) / (1 + Math.abs(i - j)))));
    score += best / (i + 1) ** 1.5;
    most += 1 / (i + 1) ** 1.5;
  });
  return score / most;
}

function likeness(a: string, b: string): number {
  const { similarity, conflict } = compareText(a, b);
  return conflict ? similarity / 3 : similarity;
}
