import fs from 'node:fs';
import { healCommandLine } from '../../output/next-commands';
import { count, needsAttention } from '../../output/wording';
import type { Context } from '../context';
import type { Entry } from './fields';

/** Notices for a run that left work undone where it had no baseline: how to get one. */
export function adviceOnBaselines({ history, project, options }: Context, entries: Entry[]): string[] {
  const isCold = ({ finding, uses }: Entry): boolean =>
    needsAttention(finding) &&
    /^(no_match|ambiguous|element_gone|content_changed)$/.test(finding.diagnosis) &&
    uses.some(({ verdict }) => !verdict.hasBaseline);
  const { length } = entries.filter(isCold);
  if (!history || !length || options.base !== undefined || options.baseUrl !== undefined) return [];
  const lack = history.lack();
  const base =
    fs.readFileSync(project.configFile, 'utf8').includes('webServer') && !lack?.includes('shallow')
      ? history.base()
      : undefined;
  const [source, past] = base ? [base.name, { base: base.name }] : ['an older deployment', { baseUrl: 'URL' }];
  return [
    ...(lack ? [lack] : []),
    `${count(length, 'finding has', 'findings have')} no baseline. To record from ${source} and try again: ${healCommandLine({ ...options, ...past })}`,
  ];
}
