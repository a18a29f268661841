// `pw-heal record`: baselines from the past, with no red run to start from.
import { KnownError } from '@pw-heal/reporter/error';
import { writeGreenCommit } from '@pw-heal/reporter/store/green';
import { testKey } from '@pw-heal/reporter/store/run';
import type { HealOptions, TestReference } from '../types';
import { noRepository, topOf } from '../git';
import { openProject, type Project } from '../project';
import { argumentsFrom } from '../run/selection';
import { withLock } from '../edit/lock';
import { FETCH_HISTORY, namedBase } from './base';
import { deploymentAt, recordPast, type Past } from './record';
import { clearScratch } from './scratch';

export interface Seeded {
  version: 1;
  /** The revision or the address. */
  from: string;
  recorded: number;
  failed: TestReference[];
  notices: string[];
}

export async function seedBaselines(options: HealOptions): Promise<Seeded> {
  const project = openProject(options);
  const past = pastOf(project, options);
  const notices = new Set<string>();
  const notify = (notice: string): void => void notices.add(notice);
  return withLock(project.root, notify, async () => {
    clearScratch(project.root);
    const args = argumentsFrom(options);
    const attempts = await recordPast(project, past, args, options, notify);
    const records = [...new Map(attempts.map((record) => [testKey(record.test), record])).values()];
    const failed = records
      .filter(({ outcome }) => outcome === 'failed')
      .map(({ test: { titles, file, project: name }, line }) => ({
        title: titles.join(' › '),
        file,
        line,
        project: name,
      }));
    const recorded = records.filter(({ outcome }) => outcome === 'passed').length;
    if ('commit' in past && recorded && !failed.length && !args.length) writeGreenCommit(project.root, past.commit);
    return { version: 1, from: past.name, recorded, failed, notices: [...notices] };
  });
}

function pastOf({ root }: Project, { base, baseUrl }: HealOptions): Past {
  if (baseUrl !== undefined) return deploymentAt(baseUrl);
  if (base === undefined)
    throw new KnownError('USAGE', 'There is nothing to record from.', 'Give --base REF or --base-url URL.');
  const top = topOf(root);
  if (!top) throw noRepository('--base', root, 'or use --base-url');
  const found = namedBase(top, base);
  if (found) return found;
  throw new KnownError('BAD_REF', `This shallow clone has no commit called "${base}".`, FETCH_HISTORY);
}
