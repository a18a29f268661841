// The parts that findings of every status have.
import type { TestIdentity } from '@pw-heal/reporter/capture/capture';
import { STATE_FOLDER } from '@pw-heal/reporter/store/files';
import { IMAGE_FOLDER } from '@pw-heal/reporter/store/pages';
import { testKey } from '@pw-heal/reporter/store/run';
import { beginSearch } from '@pw-heal/strategies/find/search';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { elementsAt } from '@pw-heal/strategies/snapshot/page';
import { adviceFor, isFragile } from '@pw-heal/strategies/write/review';
import type { Candidate, Finding, PlainFinding, TestReference } from '../../types';
import type { Context } from '../context';
import { loadCase, type StoredCase } from '../diagnose/stored';
import { diagnosisOf, targetOf, type Broken, type Picture } from '../finding';
import { locatorsFor } from '../plan/locators';
import type { Repair } from '../plan/repair';
import { isInView } from '../rehearse/pictures';
import type { State } from '../state';
import { nextStepFor } from './next-step';

/** A finding with the uses that it stands for. */
export interface Entry {
  finding: Finding;
  uses: [Broken, ...Broken[]];
  repair?: Repair;
}

const MOST_CANDIDATES = 3;
const WORTH_SHOWING = 0.1;

export function commonFields(
  context: Context,
  state: State,
  uses: [Broken, ...Broken[]],
  status: Finding['status'],
  tests: TestIdentity[] = uses.map(({ test }) => test),
): Omit<PlainFinding, 'status' | 'after' | 'strategy' | 'confidence' | 'reasons'> {
  const [first] = uses;
  const diagnosis = diagnosisOf(first);
  const picture = uses.find((one) => one.picture)?.picture;
  return {
    id: first.id,
    kind: 'locator',
    diagnosis,
    ...first.site,
    before: first.code,
    tests: referencesTo(state, tests),
    candidates: runnersUp(context, first),
    nextStep: nextStepFor(status, diagnosis),
    screenshot: picture ? screenshotOf(picture) : null,
  };
}

function screenshotOf({ screenshot, box }: Picture): Finding['screenshot'] {
  const [left, top, width, height] = screenshot.area;
  return {
    file: `${STATE_FOLDER}/${IMAGE_FOLDER}/${screenshot.image}.jpg`,
    width,
    height,
    box: box && isInView(box, screenshot) ? { ...box, x: box.x - left, y: box.y - top } : null,
  };
}

function runnersUp(context: Context, finding: Broken): Candidate[] {
  const { verdict, problem } = finding;
  const target = targetOf(finding);
  const chosen = (target ?? verdict.best)?.targets.join();
  // With no answer to give, the best guesses are worth a look however weak they are.
  const isUnsure = verdict.diagnosis === 'no_match' && !verdict.best;
  return verdict.candidates
    .filter(
      ({ targets, confidence, isClose, isRuledOut }) =>
        targets.join() !== chosen && (confidence >= WORTH_SHOWING || (isClose && !target) || (isUnsure && !isRuledOut)),
    )
    .slice(0, MOST_CANDIDATES)
    .flatMap(({ targets, element, confidence }) => {
      const [writing] = locatorsFor(context, problem, targets, 1);
      return writing ? { element, locator: printLocator(writing.locator), confidence } : [];
    });
}

export function referencesTo({ records }: State, tests: TestIdentity[]): TestReference[] {
  return [...new Map(tests.map((test) => [testKey(test), test]))].map(([key, { titles, file, project }]) => ({
    title: titles.join(' › '),
    file,
    line: records.get(key)?.line ?? 0,
    project,
  }));
}

/** What the app could add, when the locator that was written for the targets is fragile, or none could be. */
export function adviceOn(
  context: Context,
  problem: StoredCase,
  targets: number[],
  locator: Locator | undefined,
): string[] {
  const loaded = locator && !isFragile(locator) ? undefined : loadCase(context, problem);
  const search = loaded && beginSearch(loaded);
  return [(search && adviceFor(search, elementsAt(search.clues.page, targets))) ?? []].flat();
}
