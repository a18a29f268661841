// Most of a search goes into reading and pairing its two pages. Here that is done in short turns, so that a caller can
// serve others in between. A search finds the results cached, and comes to the same answer without them.
import { alignInTurns } from '../align/align';
import { ownTraitsOf } from '../align/traits';
import type { Case } from '../case';
import { fingerprintOf, unitsOf } from '../fingerprint/fingerprint';
import { readPage } from '../snapshot/page';
import { supports } from './suits';
import { ownWordsOf } from './vocabulary';

const UNITS_IN_A_TURN = 100;

const prepared = new WeakSet<object>();

export function* prepareInTurns({ snapshot, baseline, call, matched }: Case): Generator<void> {
  // A locator that matches is mostly diagnosed with no search.
  if (matched.length) return;
  for (const one of [snapshot, baseline?.snapshot]) {
    if (!one || prepared.has(one)) continue;
    prepared.add(one);
    for (const [i, unit] of unitsOf(readPage(one)).entries()) {
      if (i % UNITS_IN_A_TURN === 0) yield;
      if (baseline) ownTraitsOf(unit);
      if (one === snapshot && supports(call, unit)) ownWordsOf(fingerprintOf(unit));
    }
  }
  if (baseline) yield* alignInTurns(readPage(baseline.snapshot), readPage(snapshot));
}
