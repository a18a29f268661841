import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { RULES } from '@pw-heal/strategies/fragility/rules/index';
import { WEIGHTS } from '@pw-heal/strategies/fragility/weights';
import type { CheckResult } from '../../types';
import { printableJson } from '../../output/printable';
import { repositoryPaths } from '../../output/repository';
import { messageLines } from './wording';

/** SARIF 2.1.0, with one result for each fragile locator, filed under its heaviest rule. */
export function formatSarif({ root, locators, skipped, summary }: CheckResult): string {
  const { top, fromTop } = repositoryPaths(root);
  const locations = (file: string, region: object): object[] => {
    const uri = fromTop(file).split('/').map(encodeURIComponent).join('/');
    return [{ physicalLocation: { artifactLocation: { uri, uriBaseId: 'SRCROOT' }, region } }];
  };
  const rules = RULES.map(({ id, problem, instead }) => ({
    id,
    shortDescription: { text: `Fragile locator: ${id}` },
    fullDescription: message([`${id}: ${problem}`]),
    help: message([instead]),
    properties: { points: WEIGHTS[id].points },
  }));
  const results = locators
    .filter(({ fragile }) => fragile)
    .map((one) => ({
      ruleId: one.rules[0]?.id,
      ruleIndex: RULES.findIndex(({ id }) => id === one.rules[0]?.id),
      level: summary.maxScore === null ? 'warning' : 'error',
      message: message(messageLines(one)),
      locations: locations(one.file, {
        startLine: one.line,
        startColumn: one.column,
        endLine: one.endLine,
        endColumn: one.endColumn,
      }),
      rank: one.score,
      properties: { score: one.score, rules: one.rules.map(({ id }) => id) },
    }));
  const toolExecutionNotifications = skipped.map(({ file, line, reason }) => ({
    level: 'warning',
    message: message([`Skipped: ${reason}`]),
    locations: locations(file, { startLine: line ?? 1 }),
  }));
  const run = {
    tool: { driver: { name: 'pw-heal', rules } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(path.join(top, path.sep)).href } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results,
  };
  return `${printableJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`;
}

/** In a SARIF message, single braces make a placeholder and `[text](target)` makes a link. */
function message(lines: string[]): { text: string } {
  return { text: lines.join('\n').replace(/[{}]/g, '$&$&').replaceAll('](', '\\](') };
}
