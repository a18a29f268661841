// The repairs in reviewdog's diagnostic format, from which it makes suggestions in a review.
import { readTextFile } from '@pw-heal/reporter/files/text';
import { realFile } from '../edit/replace';
import type { Edit } from '../source/types';
import type { Finding } from '../types';
import { markdownText } from './markdown';
import { mainReasons } from './reasons';
import { repositoryPaths } from './repository';
import { groupBy } from './shared-cause';
import { positionAt, suggestionsFor, type Position } from './suggestions';
import { changesTest, confidenceWords, proofWords, subjectWords } from './wording';

export interface EditsOfFinding {
  finding: Finding;
  edits: Edit[];
}

interface Diagnostic {
  /** Markdown. */
  message: string;
  location: { path: string; range: { start: Position; end: Position } };
  /** With no columns, a range is its whole lines. */
  suggestions?: { range: { start: { line: number }; end: { line: number } }; text: string }[];
}

export interface Rdjson {
  source: { name: string };
  severity: 'WARNING';
  diagnostics: Diagnostic[];
}

/** Against the files as they are on disk, with paths from the top of the repository. */
export function createRdjson(root: string, repairs: EditsOfFinding[]): Rdjson {
  const { fromTop } = repositoryPaths(root);
  const owned = repairs.flatMap(({ finding, edits }) => edits.map((edit) => ({ ...edit, finding })));
  const stretches = [...groupBy(owned, ({ file }) => realFile(root, file))].flatMap(([file, edits]) => {
    const { text, encoding, bomLength } = readTextFile(file);
    // A byte-order mark is part of the first line for a code host.
    const mark = encoding === 'utf8' && bomLength ? '\ufeff' : '';
    const moved = edits.map((edit) => ({ ...edit, start: edit.start + mark.length, end: edit.end + mark.length }));
    return suggestionsFor(mark + text, moved).map((suggestion) => ({
      ...suggestion,
      path: fromTop(file),
      source: mark + text,
      findings: [...new Set(suggestion.edits.map(({ finding }) => finding))],
      // A suggestion is committed as UTF-8, which would garble the rest of its line in any other file.
      isWritable: encoding === 'utf8',
    }));
  });
  const diagnostics = stretches.map(
    ({ path, source, edits, findings, firstLine, lastLine, text, isWritable }): Diagnostic => {
      const partsOf = (finding: Finding): number => stretches.filter((one) => one.findings.includes(finding)).length;
      const start = positionAt(source, Math.min(...edits.map((edit) => edit.start)));
      const end = positionAt(source, Math.max(...edits.map((edit) => edit.end)));
      const lineEnd = source.split(/\r?\n/)[lastLine - 1] ?? '';
      return {
        message: [
          ...findings.map((finding) => messageOf(finding, partsOf(finding))),
          ...(isWritable ? [] : ['This file is not in UTF-8, so take the repair from the patch.']),
        ].join('\n\n'),
        // reviewdog comments only when every line of the range is in the diff, so it is no wider than the suggestion.
        location: {
          path,
          range: {
            start: start.line < firstLine || start.line > lastLine ? { line: firstLine, column: 1 } : start,
            end:
              end.line < firstLine || end.line > lastLine
                ? { line: lastLine, column: Buffer.byteLength(lineEnd) + 1 }
                : end,
          },
        },
        ...(isWritable && { suggestions: [{ range: { start: { line: firstLine }, end: { line: lastLine } }, text }] }),
      };
    },
  );
  return { source: { name: 'pw-heal' }, severity: 'WARNING', diagnostics };
}

function messageOf(finding: Finding, parts: number): string {
  const subject = subjectWords(finding).replace(/^./, (letter) => letter.toUpperCase());
  const proof = `Confidence ${confidenceWords(finding.confidence ?? 0)}, ${proofWords(finding).join()}.`;
  return [
    `${changesTest(finding) ? `**${subject}.**` : `${subject}.`} ${proof}`,
    mainReasons(finding)
      .map((reason) => `- ${markdownText(reason)}`)
      .join('\n'),
    parts > 1 ? `This repair has ${parts} suggestions. Take all of them, or none.` : '',
  ]
    .filter(Boolean)
    .join('\n\n');
}
