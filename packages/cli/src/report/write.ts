import fs from 'node:fs';
import path from 'node:path';
import { KnownError } from '@pw-heal/reporter/error';
import { statePath, writeStateFile } from '@pw-heal/reporter/store/files';
import { readScreenshot } from '../history/screenshots';
import { readHistory } from '../history/store';
import { printableJson } from '../output/printable';
import { renderHtml } from './html/page';
import { renderMarkdown } from './markdown';
import { type Report, buildReport } from './model';

export type ReportFormat = 'html' | 'json' | 'markdown';

const DEFAULT_NAME = 'report.html';

export function loadReport(root: string): Report {
  const notices: string[] = [];
  const runs = readHistory(root, (notice) => notices.push(notice));
  const report = buildReport(path.basename(root), runs, notices);
  // Screenshots are dropped sooner than the runs that name them.
  for (const finding of report.findings)
    if (finding.screenshot && !readScreenshot(root, finding.screenshot.file)) finding.screenshot = null;
  return report;
}

export function renderReport(root: string, report: Report, format: ReportFormat): string {
  if (format === 'json') return `${printableJson(report)}\n`;
  if (format === 'markdown') return renderMarkdown(report);
  return renderHtml(report, (file) => readScreenshot(root, file));
}

/** Writes to `output`, or into the state folder without one. Returns the file's absolute path. */
export function saveReport(root: string, content: string, output: string | undefined): string {
  const file = output === undefined ? statePath(root, DEFAULT_NAME) : path.resolve(output);
  try {
    if (output === undefined) writeStateFile(root, DEFAULT_NAME, content);
    else {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
  } catch (error) {
    if (error instanceof KnownError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new KnownError(
      'REPORT_NOT_WRITTEN',
      `Could not write the report to ${file}: ${code === 'EISDIR' ? 'it is a folder' : message}.`,
      'Give --output the name of a file in a folder that you can write to.',
    );
  }
  return file;
}
