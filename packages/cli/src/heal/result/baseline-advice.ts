import fs from 'node:fs';
import { count, needsAttention } from '../../output/wording';
import type { HealOptions } from '../../types';
import type { Context } from '../context';
import type { Entry } from './locator-findings';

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
  const [source, flag] = base ? [base.name, `--base ${base.name}`] : ['an older deployment', '--base-url URL'];
  return [
    ...(lack ? [lack] : []),
    `${count(length, 'finding has', 'findings have')} no baseline. To record from ${source} and try again: npx pw-heal heal ${[flag, ...flagsOf(options)].join(' ')}`,
  ];
}

function flagsOf({ config, filters = [], projects = [], grep, shard, apply, ci, patch }: HealOptions): string[] {
  const valued = [
    ['config', config],
    ...projects.map((name) => ['project', name]),
    ['grep', grep],
    ['shard', shard],
    ['patch', patch],
  ];
  const args = [
    ...valued.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, value])),
    ...(ci ? ['--ci'] : []),
    ...(apply ? ['--apply'] : []),
    ...filters,
  ];
  return args.map((arg) => (/^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", String.raw`'\''`)}'`));
}
