import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '@pw-heal/reporter/store/files';
import type { Finding, HealResult } from '../types';
import { findingMarkdown, list, markdownText } from './markdown';
import { printable, printableLines } from './printable';
import { confidenceWords, count, headline, needsAttention, tally } from './wording';

/** GitHub drops a step's whole summary above 1 MiB, and the step may write to it too. */
const SUMMARY_BYTES = 900_000;

const LEVELS: Record<Finding['status'], 'notice' | 'warning' | 'error' | undefined> = {
  applied: 'notice',
  proposed: 'warning',
  unverified: 'warning',
  review: 'warning',
  manual: 'warning',
  warning: 'warning',
  rejected: 'error',
  reverted: 'error',
  unrepaired: 'error',
  ignored: undefined,
};

interface Host {
  env: NodeJS.ProcessEnv;
  stderr: { write(text: string): unknown };
}

/** Does nothing outside GitHub Actions. The runner reads commands on stderr too, which keeps `--json` clean. */
export function reportToGitHub(result: HealResult, root: string, { env, stderr }: Host = process): void {
  if (env.GITHUB_ACTIONS !== 'true') return;
  const workspace = env.GITHUB_WORKSPACE ?? root;
  // `root` has its links resolved, so the workspace must too.
  const base = fs.existsSync(workspace) ? fs.realpathSync(workspace) : workspace;
  const findings = result.findings
    .map((finding) => ({ ...finding, file: relativePath(base, path.resolve(root, finding.file)) }))
    .sort((a, b) => Number(needsAttention(b)) - Number(needsAttention(a)));
  stderr.write(findings.map(annotation).join(''));
  if (!env.GITHUB_STEP_SUMMARY) return;
  try {
    fs.appendFileSync(env.GITHUB_STEP_SUMMARY, jobSummary({ ...result, findings }));
  } catch (error) {
    stderr.write(`pw-heal: could not write the job summary: ${printable((error as Error).message)}\n`);
  }
}

function annotation(finding: Finding): string {
  const level = LEVELS[finding.status];
  if (!level) return '';
  const marked = (mark: string, text: string | null): string[] =>
    text === null ? [] : printableLines(text).map((line) => mark + line);
  const message = [
    ...marked(finding.after === null ? '' : '- ', finding.before),
    ...marked('+ ', finding.after),
    ...(finding.after === null ? [] : [`${finding.strategy} · confidence ${confidenceWords(finding.confidence)}`]),
    ...finding.reasons.flatMap(printableLines),
    ...marked('', finding.nextStep),
  ];
  const properties = [
    `file=${escapeProperty(printable(finding.file))}`,
    ...(finding.line > 0 ? [`line=${finding.line}`, `col=${Math.max(1, finding.column)}`] : []),
    `title=${escapeProperty(`pw-heal, ${headline(finding)}`)}`,
  ];
  return `::${level} ${properties.join(',')}::${escapeData(message.join('\n') || headline(finding))}\n`;
}

export function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

export function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

function jobSummary(result: HealResult): string {
  const parts = ['## pw-heal', tally(result), ...list('Notes', result.notices.map(markdownText))];
  let bytes = Buffer.byteLength(parts.join('\n\n'));
  for (const [index, finding] of result.findings.entries()) {
    const section = findingMarkdown(finding, 3);
    bytes += Buffer.byteLength(section) + 2;
    if (bytes > SUMMARY_BYTES) {
      parts.push(`${count(result.findings.length - index, 'more finding')} did not fit here. See the log.`);
      break;
    }
    parts.push(section);
  }
  return `\n${parts.join('\n\n')}\n`;
}
