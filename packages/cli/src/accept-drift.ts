// Takes the element that a drifted locator finds now for the one that it means.
import { KnownError } from '@pw-heal/reporter/error';
import { recordBaseline } from '@pw-heal/reporter/store/baselines';
import { readStoredPage } from '@pw-heal/reporter/store/pages';
import { readTestRecord, recordedTestKeys, writeTestRecord, type Drift } from '@pw-heal/reporter/store/run';
import { printLocator } from '@pw-heal/strategies/locator/print';
import type { Project } from './project';
import { selectorFrom } from './run/selection';
import { withLock } from './edit/lock';

export interface AcceptedDrift {
  file: string;
  line: number;
  locator: string;
  reason: string;
}

export interface AcceptResult {
  version: 1;
  accepted: AcceptedDrift[];
  notices: string[];
}

/** `places` are as a warning names them, `file:line`, or files alone. With none, every warning is accepted. */
export function acceptDrift({ root }: Project, places: string[]): Promise<AcceptResult> {
  const notices: string[] = [];
  const notify = (notice: string): void => void notices.push(notice);
  const isAt = selectorFrom({ filters: places }, root);
  return withLock(root, notify, () => {
    const accepted: AcceptedDrift[] = [];
    const now = new Date().toISOString();
    for (const record of recordedTestKeys(root).flatMap((key) => readTestRecord(root, key, notify) ?? [])) {
      // What a failing test found is nothing to go by.
      if (record.outcome === 'failed') continue;
      const accept = ({ look, reason }: Drift): boolean => {
        const { file, line } = look.use.stack[0] ?? { file: record.test.file, line: record.line };
        if (!isAt({ test: { ...record.test, file }, line })) return false;
        const snapshot = readStoredPage(root, 'run/pages', look.page, notify);
        if (!snapshot) {
          notify(`The page of ${file}:${line} is no longer stored. Run its test again first.`);
          return false;
        }
        recordBaseline(root, record.test, look, snapshot, now);
        accepted.push({ file, line, locator: printLocator(look.use.locator), reason });
        return true;
      };
      const drift = record.drift.filter((one) => !accept(one));
      if (drift.length < record.drift.length) writeTestRecord(root, { ...record, drift });
    }
    if (places.length && !accepted.length)
      throw new KnownError(
        'UNKNOWN_FINDING',
        notices.at(-1) ?? `No passing test has a drift warning at ${places.join(' or ')}.`,
        'Give the file and line that the warning names, or nothing to accept them all.',
      );
    return Promise.resolve({ version: 1, accepted, notices });
  });
}
