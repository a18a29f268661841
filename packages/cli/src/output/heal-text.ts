import kleur from 'kleur';
import type { Finding, HealResult } from '../types';
import { findingLines, followUpLines, labelled } from './finding-text';
import { printable } from './printable';
import { count, isRepair, needsAttention, tally } from './wording';

export interface HealContext {
  apply: boolean;
  /** The file that `--patch` wrote, if any. */
  patch?: string;
  /** In place of the count of repairs and failures. */
  tally?: string;
}

/** The whole of what `heal` prints, ending in a newline. What needs a person comes last, next to the prompt. */
export function formatHeal(result: HealResult, context: HealContext): string {
  const rank = (finding: Finding): number => (isRepair(finding) ? 0 : needsAttention(finding) ? 2 : 1);
  const blocks = [
    ...result.findings
      .toSorted((a, b) => rank(a) - rank(b))
      .map((each) => [...findingLines(each), ...followUpLines(each)]),
    result.notices.flatMap((notice) => labelled(kleur.yellow('note:'), notice)),
    [[kleur.bold(context.tally ?? tally(result)), ...outcome(result, context)].join(' ')],
  ];
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${texts.join('\n\n')}\n`;
}

function outcome({ findings, summary }: HealResult, { apply, patch }: HealContext): string[] {
  const has = (status: Finding['status']): boolean => findings.some((finding) => finding.status === status);
  const waiting = has('proposed') || has('unverified');
  const sentences: string[] = [];
  if (has('applied')) sentences.push(`Changed ${count(summary.filesChanged, 'file')}: "pw-heal undo" takes it back.`);
  else if (waiting && patch !== undefined)
    sentences.push(`No source was changed: the patch is in ${printable(patch)}.`);
  else if (waiting && !apply) sentences.push('Nothing was written: run with --apply.');
  else if (has('reverted')) sentences.push('Your files are as they were.');
  else if (waiting || findings.some(needsAttention)) sentences.push('Nothing was written.');
  if (has('review')) sentences.push('To review, run with --interactive.');
  return sentences;
}
