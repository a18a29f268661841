import type { HealResult } from '../types';
import { briefMarkdown, findingMarkdown, list, markdownCode, markdownText } from './markdown';
import type { NextCommand } from './next-commands';
import { sectionsOf } from './sections';
import { count, tally } from './wording';

/** GitHub drops a step's whole summary above 1 MiB, and the step may write to it too. */
const SUMMARY_BYTES = 900_000;

/** What the terminal shows, and below it, folded, what `--verbose` would add: nobody can add a flag to a finished job. */
export function jobSummary(result: HealResult, next: NextCommand[]): string {
  const sections = sectionsOf(result.findings);
  const parts = [
    '## pw-heal',
    tally(result),
    ...list(
      'Next',
      next.map(({ purpose, command }) => `${purpose}: ${markdownCode(command)}`),
    ),
    ...list('Notes', result.notices.map(markdownText)),
  ];
  let room = SUMMARY_BYTES - Buffer.byteLength(parts.join('\n\n'));
  const add = (items: string[]): void => {
    const end = items.findIndex((item) => (room -= Buffer.byteLength(item) + 2) < 0);
    parts.push(
      ...(end < 0 ? items : [...items.slice(0, end), `${count(items.length - end, 'more finding')} did not fit here.`]),
    );
  };
  add(
    sections.flatMap(({ title, note, findings, isCauseTold }) =>
      findings.map((finding, index) =>
        [
          ...(index === 0 ? [`### ${markdownText(title)}`, ...(note === null ? [] : [markdownText(note)])] : []),
          briefMarkdown(finding, isCauseTold),
        ].join('\n\n'),
      ),
    ),
  );
  if (sections.length && room > 0) {
    parts.push('<details><summary>Every finding, with all its evidence</summary>');
    add(sections.flatMap(({ findings }) => findings.map((finding) => findingMarkdown(finding, 4))));
    parts.push('</details>');
  }
  return `\n${parts.join('\n\n')}\n`;
}
