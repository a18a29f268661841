import type { CheckResult } from '../../types';
import { escapeData, escapeProperty } from '../../output/github';
import { printable } from '../../output/printable';
import { repositoryPaths } from '../../output/repository';
import { messageLines, tally } from './wording';

/** Workflow commands, which GitHub Actions shows as annotations. It keeps only the first few, so the worst go first. */
export function formatGitHub(result: CheckResult): string {
  const { fromTop } = repositoryPaths(result.root);
  const annotate = (level: string, file: string, position: string, title: string, lines: string[]): string =>
    `::${level} file=${escapeProperty(printable(fromTop(file)))},${position},title=${escapeProperty(`pw-heal: ${title}`)}` +
    `::${escapeData(lines.map(printable).join('\n'))}\n`;
  const level = result.summary.maxScore === null ? 'warning' : 'error';
  return [
    ...result.locators
      .filter(({ fragile }) => fragile)
      .map((one) =>
        annotate(level, one.file, `line=${one.line},col=${one.column}`, `fragility ${one.score}`, messageLines(one)),
      ),
    ...result.skipped.map(({ file, line, reason }) =>
      annotate('warning', file, `line=${line ?? 1}`, 'file skipped', [reason]),
    ),
    `${tally(result)}\n`,
  ].join('');
}
