import { findingMarkdown, list, markdownCode, markdownText } from '../output/markdown';
import { count, place } from '../output/wording';
import { NO_HISTORY, OUTCOMES, type Outcome, type Report, type ReportFinding, utcTime } from './model';

const RUNS_LISTED = 20;

export function renderMarkdown(report: Report): string {
  const parts = [
    `# Repair history of ${markdownText(report.project)}`,
    ...list('Notes', report.notices.map(markdownText)),
    ...(report.runs.length === 0 ? [NO_HISTORY] : sections(report)),
  ];
  return `${parts.join('\n\n')}\n`;
}

function sections({ summary, mostBroken, runs, findings }: Report): string[] {
  // A list, not a table: code in a table cell cannot hold every mix of pipes and backslashes.
  const broken = mostBroken.map(
    (each, index) =>
      `${index + 1}. ${markdownCode(place(each))}, ${count(each.breaks, 'break')}: ${markdownCode(each.code)}`,
  );
  const outcomes = Object.keys(OUTCOMES) as Outcome[];
  return [
    `${count(summary.findings, 'finding')} in ${count(summary.runs, 'run')}.`,
    table(Object.values(OUTCOMES), [outcomes.map((outcome) => summary[outcome])]),
    ...(broken.length > 0 ? ['## Locators that break most often', broken.join('\n')] : []),
    '## Latest runs',
    table(
      ['Time', 'Mode', 'Failed tests', 'Repairs', 'Applied', 'Need a person', 'Not repaired'],
      runs
        .slice(-RUNS_LISTED)
        .reverse()
        .map(({ time, mode, summary: run }) => [
          utcTime(time),
          mode,
          run.failedTests,
          run.repairs,
          run.applied,
          run.review,
          run.unrepaired,
        ]),
    ),
    ...(findings.length > 0 ? ['## Findings', ...findings.map(entry)] : []),
  ];
}

function entry(finding: ReportFinding): string {
  const seen = `Seen in ${count(finding.runs, 'run')}, last on ${utcTime(finding.lastSeen)}.`;
  const screenshot = finding.screenshot ? ` Screenshot: ${markdownCode(finding.screenshot.file)}` : '';
  return `${findingMarkdown(finding, 3)}\n\n${seen}${screenshot}`;
}

function table(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
