import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { writeAtomically } from '@pw-heal/reporter/store/files';
import { printableJson } from '../../output/printable';
import { createRdjson } from '../../output/rdjson';
import { isRepair, needsOf } from '../../output/wording';
import type { Context } from '../context';
import type { Entry } from './fields';

/** For `--rdjson`. A reviewer takes each suggestion or leaves it, so repairs of every kind are offered. */
export function writeSuggestions({ options, project }: Context, entries: Entry[]): void {
  const { rdjson, only, cwd = '.' } = options;
  if (rdjson === undefined) return;
  const repairs = entries.flatMap(({ finding, repair }) =>
    repair && (isRepair(finding) || needsOf(finding).length) && (only?.includes(finding.id) ?? true)
      ? { finding, edits: repair.edits }
      : [],
  );
  const content = `${printableJson(createRdjson(project.root, repairs))}\n`;
  const file = path.resolve(cwd, rdjson);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeAtomically(file, content);
  } catch (error) {
    throw new KnownError(
      'WRITE_FAILED',
      `The suggestions could not be written to ${rdjson}: ${(error as Error).message}`,
      'Give --rdjson a file that you may write.',
    );
  }
}
