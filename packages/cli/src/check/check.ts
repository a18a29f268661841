import { KnownError } from '@pw-heal/reporter/error';
import { HOLE } from '@pw-heal/strategies/fragility/subject';
import type { Link } from '@pw-heal/strategies/locator/link';
import { printLink } from '@pw-heal/strategies/locator/print';
import type { CheckOptions, CheckResult, ScoredLocator, ScoreSummary } from '../types';
import type { FoundLocator } from './find';
import { scan, type Scan } from './scan';

/** With no limit set, the score from which a locator is worth a look. Ids, attributes and plain text stay below it. */
const FRAGILE_SCORE = 20;

/** Scores the fragility of every locator in the source, without running any of it. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { maxScore } = options;
  if (maxScore !== undefined && !(maxScore >= 0 && maxScore <= 100))
    throw new KnownError('USAGE', `maxScore is ${maxScore}.`, 'Give a number from 0 to 100.');
  return toResult(await scan(options), maxScore);
}

export function toResult({ root, settings, skipped, locators: found }: Scan, limit: number | undefined): CheckResult {
  const maxScore = limit ?? settings.check.maxScore ?? null;
  const locators = found
    .filter(({ isIgnored }) => !isIgnored)
    .map((one) => toScored(one, maxScore))
    .sort((a, b) => b.score - a.score || compare(a.file, b.file) || a.line - b.line || a.column - b.column);
  const byFile = new Map<string, ScoredLocator[]>();
  for (const one of locators) if (!byFile.get(one.file)?.push(one)) byFile.set(one.file, [one]);
  const files = [...byFile]
    .map(([file, own]) => ({ file, ...summarise(own) }))
    .sort((a, b) => b.worstScore - a.worstScore || b.meanScore - a.meanScore || compare(a.file, b.file));
  const suite = summarise(locators);
  const summary = {
    ...suite,
    files: files.length,
    maxScore,
    overLimit: maxScore === null ? 0 : suite.fragile,
    unknown: found.filter(({ isIgnored, locator }) => !isIgnored && locator.some(hasUnknownSelector)).length,
    ignored: found.length - locators.length,
    skipped: skipped.length,
  };
  return { version: 1, root, locators, files, skipped, summary };
}

function toScored({ site, end, code, locator, score, rules }: FoundLocator, maxScore: number | null): ScoredLocator {
  return {
    file: site.file,
    line: site.line,
    column: site.column,
    endLine: end.line,
    endColumn: end.column,
    code,
    resolved: locator.map(printLink).join('.').replaceAll(HOLE, '…'),
    score,
    fragile: maxScore === null ? score >= FRAGILE_SCORE : score > maxScore,
    rules,
  };
}

function hasUnknownSelector({ method, arg }: Link): boolean {
  return (method === 'locator' || method === 'frameLocator') && arg === HOLE;
}

/** The locators come worst first. */
function summarise(locators: ScoredLocator[]): ScoreSummary {
  const total = locators.reduce((sum, { score }) => sum + score, 0);
  return {
    locators: locators.length,
    fragile: locators.filter(({ fragile }) => fragile).length,
    worstScore: locators[0]?.score ?? 0,
    meanScore: Math.round(total / (locators.length || 1)),
  };
}

/** By code unit, so that the order is the same in every locale. */
function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
