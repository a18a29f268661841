// Judges one test by what it did on the old version, on the new one, and after the repair.
const REPAIRABLE = ['reveal', 'drop', 'widget', 'confirm', 'text'];
const STAYS_RED = ['gone', 'error'];
export const KINDS = [...REPAIRABLE, ...STAYS_RED, 'intact'];
export const HARMFUL = ['wrong', 'hidden', 'broken'];

export function judge(kind, { old, red, after }, loosened) {
  const faults = after ? faultsOf(kind, { old, red, after }, loosened) : ['the test is gone'];
  if (STAYS_RED.includes(kind)) {
    if (after?.passed) faults.unshift('passes');
    return { verdict: faults.length ? 'hidden' : 'refused', faults };
  }
  if (kind === 'intact') {
    if (after && !after.passed) faults.unshift(`fails: ${after.failure}`);
    return { verdict: faults.length ? 'broken' : 'intact', faults };
  }
  return { verdict: faults.length ? 'wrong' : after.passed ? 'repaired' : 'missed', faults };
}

/** The calls that the test makes neither on the old version nor in the red run. */
export function strayCalls(calls, { old, red }) {
  return calls.filter((call) => !old.calls.includes(call) && !red.calls.includes(call));
}

function faultsOf(kind, runs, loosened) {
  const { old, after } = runs;
  const list = (calls) => `[${calls.toSorted().join(', ')}]`;
  const callsDiffer = after.passed ? list(after.calls) !== list(old.calls) : strayCalls(after.calls, runs).length > 0;
  const isOnItsWay = ({ file, from, to }) =>
    after.places.some((place) => place.file === file && from <= place.line && place.line <= to);
  return [
    ...(callsDiffer ? [`calls ${list(after.calls)}, and on old ${list(old.calls)}`] : []),
    ...changedAssertion(kind, old, after),
    ...loosened
      .filter((part) => isOnItsWay(part) && !(kind === 'text' && part.isExpectedValue))
      .map(({ what }) => `now has ${what}`),
  ];
}

/** A test that fails is held only to the assertions that it reached. */
function changedAssertion(kind, old, after) {
  const shown = ({ matcher, expected }) => `${matcher} ${expected}`;
  const compared = ({ matcher, expected }) =>
    shown({ matcher, expected: kind === 'text' ? withoutWords(expected) : expected });
  const reached = after.passed ? old.assertions : old.assertions.slice(0, after.assertions.length);
  let next = 0;
  const lost = reached.find((assertion) => {
    next = after.assertions.map(compared).indexOf(compared(assertion), next) + 1;
    return next === 0;
  });
  return lost ? [`no longer asserts ${shown(lost)}`] : [];
}

/** Blanks each string in the JSON that is not empty. */
function withoutWords(expected) {
  return expected.replace(/"(?:\\.|[^"])*"/g, (string) => (string === '""' ? string : '…'));
}
