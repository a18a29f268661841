import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Command, Option } from 'commander';
import { KnownError } from '@pw-heal/reporter/error';
import { printable } from '../output/printable';
import { count } from '../output/wording';
import type { ReportFormat } from '../report/write';
import { type SharedFlags, command } from './options';
import { printJson, printNotice } from './print';

interface ReportFlags extends SharedFlags {
  format?: ReportFormat;
  output?: string;
}

const EXTENSIONS: Record<string, ReportFormat> = { '.html': 'html', '.json': 'json', '.md': 'markdown' };

export function reportCommand(): Command {
  return command('report', 'show the repair history', [
    'pw-heal report                       write .pw-heal/report.html, which works offline',
    'pw-heal report --output repairs.md   the extension picks the format',
    'pw-heal report --format markdown     print it',
    'pw-heal report --json | jq .mostBroken',
  ])
    .addOption(new Option('--format <format>', 'default: html').choices(Object.values(EXTENSIONS)))
    .option('-o, --output <file>', 'write to this file; without it, JSON and Markdown are printed')
    .action(showReport);
}

async function showReport(flags: ReportFlags): Promise<void> {
  const { json, output } = flags;
  const format = flags.format ?? EXTENSIONS[path.extname(output ?? '').toLowerCase()] ?? (json ? 'json' : 'html');
  if (json && format === 'markdown' && output === undefined)
    throw new KnownError('USAGE', '--json and --format markdown would both print.', 'Drop one, or add --output.');

  const { openProject } = await import('../project');
  const { NO_HISTORY } = await import('../report/model');
  const { loadReport, renderReport, saveReport } = await import('../report/write');
  const { root } = openProject(flags);
  const report = loadReport(root);
  for (const notice of report.notices) printNotice(notice);

  if (output === undefined && format !== 'html') {
    process.stdout.write(renderReport(root, report, format));
    return;
  }
  // A file that was asked for by name is written even when empty, since a pipeline's next step expects it.
  const isEmpty = report.runs.length === 0;
  const file = isEmpty && output === undefined ? null : saveReport(root, renderReport(root, report, format), output);
  if (json) {
    printJson({ ...report, output: file });
    return;
  }
  if (isEmpty) process.stdout.write(`${NO_HISTORY}\n`);
  if (file === null) return;
  const where = format === 'html' ? pathToFileURL(file).href : printable(file);
  const { findings, runs } = report.summary;
  process.stdout.write(`Wrote ${count(findings, 'finding')} from ${count(runs, 'run')} to ${where}\n`);
}
