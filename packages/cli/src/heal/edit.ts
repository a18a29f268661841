// Step 7: writes the accepted repairs as a patch, into the source, or both.
import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { writeAtomically } from '@pw-heal/reporter/store/files';
import { noteOwnEdits } from '@pw-heal/reporter/store/run';
import { beginApply, type Apply } from '../edit/apply';
import { createPatch } from '../edit/patch';
import { causeWords, place } from '../output/wording';
import type { Edit } from '../source/types';
import type { Context } from './context';
import type { Repair } from './plan/repair';
import type { Entry } from './result/fields';

/** Edits that are in the files, and are neither kept nor taken back yet. */
export interface Edited {
  repairs: Repair[];
  files: string[];
  apply: Apply;
}

/** Whether there is anything to write, or a limit to warn of. A plain dry run is spared gathering the findings twice. */
export function needsRepairs({ options, reviewer, project }: Context): boolean {
  return !!(options.apply || reviewer || options.patch || (options.maxFiles ?? project.settings.maxFiles));
}

/** Undefined when no source was changed. */
export function edit(context: Context, accepted: Entry[]): Edited | undefined {
  const { options, project, source, notify } = context;
  const repairs = accepted.flatMap(({ repair }) => repair ?? []);
  const edits = repairs.flatMap((repair) => repair.edits);
  const files = [...new Set(edits.map(({ file }) => file))];
  const maxFiles = options.maxFiles ?? project.settings.maxFiles ?? Infinity;
  if (options.patch) writePatch(context, options.patch, edits, accepted);
  if (!(options.apply ?? context.reviewer) || !edits.length) {
    if (files.length > maxFiles)
      notify(`The repairs would change ${files.length} files, so --apply would refuse: the limit is ${maxFiles}.`);
    return undefined;
  }
  if (files.length > maxFiles)
    throw new KnownError(
      'TOO_MANY_FILES',
      `The repairs would change ${files.length} files, and the limit is ${maxFiles}. Nothing was written.`,
      'Raise --max-files, or name the tests to heal first.',
    );

  const apply = beginApply(project.root, source.filesRead(), notify);
  try {
    options.onProgress?.({ phase: 'edit', message: 'Writing the repairs' });
    apply.write(edits);
    noteOwnEdits(project.root, files);
  } catch (error) {
    apply.rollback();
    throw error;
  }
  return { repairs, files, apply };
}

function writePatch({ options, project }: Context, name: string, edits: Edit[], accepted: Entry[]): void {
  const file = path.resolve(options.cwd ?? '.', name);
  const causes = accepted.flatMap(({ finding }) =>
    finding.cause ? `${place(finding)}: ${causeWords(finding.cause)}` : [],
  );
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeAtomically(file, createPatch(project.root, edits, causes));
  } catch (error) {
    if (error instanceof KnownError) throw error;
    throw new KnownError(
      'WRITE_FAILED',
      `The patch could not be written to ${name}: ${(error as Error).message}`,
      'Give --patch a file that you may write.',
    );
  }
}
