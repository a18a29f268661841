import { expect, test } from 'vitest';
import { tableByKind } from './table.mjs';

test('each verdict is counted against the cases that could have had it', () => {
  const verdicts = {
    id: ['healed', 'healed', 'missed'],
    class: ['healed', 'wrong'],
    removed: ['refused', 'masked'],
    intact: ['intact'],
  };
  const cases = Object.entries(verdicts).flatMap(([kind, list]) => list.map((verdict) => ({ kind, verdict })));

  expect(tableByKind(cases).split('\n')).toEqual([
    '| kind    | healed | rate | wrong | masked | touched |',
    '| ------- | -----: | ---: | ----: | -----: | ------: |',
    '| class   |    1/2 |  50% |     1 |        |         |',
    '| id      |    2/3 |  66% |     0 |        |         |',
    '| intact  |        |      |       |        |     0/1 |',
    '| removed |        |      |       |    1/2 |         |',
    '| all     |    3/5 |  60% |     1 |    1/2 |     0/1 |',
  ]);
});
