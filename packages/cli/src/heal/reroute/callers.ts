// Every step that is known of every test, as an edit of its statement would meet it.
import type { TestIdentity, Use } from '@pw-heal/reporter/capture/capture';
import type { TestRecord } from '@pw-heal/reporter/store/run';
import { memo } from '@pw-heal/strategies/cache';
import type { Taken } from '../../source/types';
import { hiddenSteps } from '../diagnose/look-ahead';
import { useKey } from '../finding';
import type { State } from '../state';
import { takenAt } from './leads';

export interface Caller {
  key: string;
  test: TestIdentity;
  record: TestRecord;
  step: Use & Taken;
  /** It passed as it is written. */
  works: boolean;
}

const callersIn = memo((record: TestRecord): Caller[] => {
  const steps = [...record.uses, ...hiddenSteps(record)];
  return steps.map((use, i) => ({
    key: useKey(record.test, use),
    test: record.test,
    record,
    step: takenAt(steps, i),
    works: !!record.uses[i]?.passed,
  }));
});

export function callersOf({ records, outdated }: State, reaches: (step: Taken) => boolean): Caller[] {
  return [...records].flatMap(([key, record]) =>
    outdated.has(key) ? [] : callersIn(record).filter(({ step }) => reaches(step)),
  );
}
