import fs from 'node:fs';
import type { Finding, HealOptions, HealResult } from '../types';
import { diffLines } from './diff-lines';
import { jobSummary } from './job-summary';
import { nextCommands } from './next-commands';
import { printable, printableLines } from './printable';
import { mainReasons } from './reasons';
import { repositoryPaths } from './repository';
import { sectionsOf, type Section } from './sections';
import { groupBy } from './shared-cause';
import { confidenceWords, headline, place } from './wording';

/** GitHub shows no more than this of each level for a step. The rest would only lengthen the log. */
const MOST_ANNOTATIONS = 10;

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

interface Annotation {
  finding: Finding;
  title: string;
  /** Below the finding's code. */
  lines: string[];
}

/** Does nothing outside GitHub Actions. The runner reads commands on stderr too, which keeps `--json` clean. */
export function reportToGitHub(
  result: HealResult,
  root: string,
  options: HealOptions,
  { env, stderr }: Host = process,
): void {
  if (env.GITHUB_ACTIONS !== 'true') return;
  const { fromTop } = repositoryPaths(root);
  const findings = result.findings.map((finding) => ({ ...finding, file: fromTop(finding.file) }));
  const levels = groupBy(sectionsOf(findings).flatMap(annotationsOf), ({ finding }) => LEVELS[finding.status] ?? '');
  const commands = [...levels].flatMap(([level, all]) =>
    level ? all.slice(0, MOST_ANNOTATIONS).map((one) => workflowCommand(level, one)) : [],
  );
  // The log gets the result as text too, so these are folded.
  if (commands.length) stderr.write(`::group::Annotations\n${commands.join('')}::endgroup::\n`);
  if (!env.GITHUB_STEP_SUMMARY) return;
  try {
    fs.appendFileSync(env.GITHUB_STEP_SUMMARY, jobSummary({ ...result, findings }, nextCommands(result, options)));
  } catch (error) {
    stderr.write(`pw-heal: could not write the job summary: ${printable((error as Error).message)}\n`);
  }
}

/** Repairs that share a cause get one between them. */
function annotationsOf({ title, note, findings, isCauseTold }: Section): Annotation[] {
  const [first, ...others] = findings as [Finding, ...Finding[]];
  if (isCauseTold)
    return [{ finding: first, title, lines: [note ?? [], `Also at ${others.map(place).join(', ')}`].flat() }];
  return findings.map((finding) => ({
    finding,
    title: headline(finding),
    lines: [
      finding.confidence === null ? [] : `confidence ${confidenceWords(finding.confidence)}`,
      mainReasons(finding),
      finding.nextStep ?? [],
    ].flat(),
  }));
}

function workflowCommand(level: string, { finding, title, lines }: Annotation): string {
  const code = diffLines(finding).map(({ mark, text }) => (finding.after === null ? text : `${mark} ${text}`));
  const properties = [
    `file=${escapeProperty(printable(finding.file))}`,
    ...(finding.line > 0 ? [`line=${finding.line}`, `col=${Math.max(1, finding.column)}`] : []),
    `title=${escapeProperty(printable(`pw-heal, ${title}`))}`,
  ];
  const message = [...code, ...lines].flatMap(printableLines).join('\n') || headline(finding);
  return `::${level} ${properties.join(',')}::${escapeData(message)}\n`;
}

export function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

export function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}
