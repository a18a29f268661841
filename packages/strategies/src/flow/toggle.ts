// `check` on what is now a toggle button.
import { describeElement } from '../fingerprint/describe';
import { fingerprintOf } from '../fingerprint/fingerprint';
import type { Locator } from '../locator/link';
import { toLogOdds, toProbabilities } from '../model/model';
import { isChecked } from '../snapshot/role';
import type { Detour, Steering } from './detour';
import { identify } from './identity';
import { namesOf } from './pick';
import { isShown, twinOn } from './shown';
import { act, type Tour } from './tour';
import { waysTo } from './ways';

export function* toggle(tour: Tour): Steering<Detour | undefined> {
  const { flow, start, page } = tour;
  const { action } = flow.problem.call;
  const [old] = start.remembered;
  const isOn = action === 'check';
  // A box that was ticked already made the step do nothing, and a click would undo it.
  if (!/^(un)?check$/.test(action) || (old?.tag === 'input' && isChecked(old) === isOn)) return undefined;
  const rivals = page.elements
    .filter((one) => 'aria-pressed' in one.attrs && isShown(one))
    .flatMap((element) => {
      const { labels, before } = fingerprintOf(element);
      const identity = identify(start, element, { old: namesOf(start), now: [...labels, ...before.slice(0, 1)] });
      return identity
        ? { element, ...identity, odds: identity.odds + Number(labels.some((one) => namesOf(start).includes(one))) * 4 }
        : [];
    })
    .sort((a, b) => b.odds - a.odds);
  const [best] = rivals;
  if (!best || best.odds < 0 || best.element.attrs['aria-pressed'] === String(isOn)) return undefined;

  // `check` never unticks. With the state in its locator, the click fails rather than switch the wrong way.
  const withState = (locator: Locator): Locator =>
    locator.map((link, i) =>
      i === locator.length - 1 && link.method === 'getByRole'
        ? { ...link, options: { ...link.options, pressed: !isOn } }
        : link,
    );
  const ways = waysTo(best.element, start, flow.parameters);
  const byRole = ways.filter((way) => way.at(-1)?.method === 'getByRole' && way.at(-1)?.options?.name);
  const move = yield* act(tour, best.element, { action: 'click', isDecisive: true }, [
    ...byRole.map(withState),
    ...ways,
  ]);
  if (!move || twinOn(tour.page, best.element)?.attrs['aria-pressed'] !== String(isOn)) return undefined;
  const [chance = 0] = toProbabilities(rivals.map(({ odds }) => odds));
  return {
    sort: 'widget',
    changes: [{ offset: 0, moves: [move] }],
    odds: toLogOdds(chance),
    effect: flow.effect,
    strategy: 'text_match',
    reasons: [
      `it is now a toggle, ${describeElement(best.element)}, which a click turns ${isOn ? 'on' : 'off'}`,
      ...(best.reason ? [best.reason] : []),
    ],
  };
}
