import type { Finding, HealOptions, HealResult } from '../types';
import { KINDS, changesTest, count, isRepair, kindOf, needsAttention } from './wording';

export interface NextCommand {
  /** "To write 3 repairs" */
  purpose: string;
  command: string;
}

/** `heal` with the flags that give the same findings again, followed by `more`. */
export function healCommandLine(options: HealOptions, ...more: string[]): string {
  const { config, filters = [], projects = [], grep, shard, base, baseUrl, minConfidence, ai, ci } = options;
  const args = [
    ...flag('base', base),
    // An address may hold a password, and this line ends up in logs.
    ...flag('base-url', baseUrl?.replace(/(?<=\/\/)[^/]*@/, '')),
    ...flag('config', config),
    ...projects.flatMap((name) => flag('project', name)),
    ...flag('grep', grep),
    ...flag('shard', shard),
    ...flag('min-confidence', minConfidence),
    ...flag('max-files', options.maxFiles),
    ...(ai === undefined ? [] : [ai ? '--ai' : '--no-ai']),
    ...flag('patch', options.patch),
    ...(ci ? ['--ci'] : []),
    ...(options.apply ? ['--apply'] : []),
    ...more,
    ...filters,
  ];
  return commandLine('npx', 'pw-heal', 'heal', ...args);
}

export function commandLine(...words: string[]): string {
  return words.map(quote).join(' ');
}

/** What a person could run after this result. The likeliest comes last, next to the prompt. */
export function nextCommands({ findings, summary }: HealResult, options: HealOptions): NextCommand[] {
  const again = (changes: HealOptions, ...more: string[]): string =>
    healCommandLine({ ...options, patch: undefined, apply: false, ...changes }, ...more);
  const waiting = findings.filter((one) => isRepair(one) && one.status !== 'applied');
  const [flows, locators] = [waiting.filter(changesTest), waiting.filter((one) => !changesTest(one))];
  // What --apply left unwritten was skipped or held back, and the same command would leave it again.
  const writable = options.apply ? 0 : locators.length;
  const doubtful = findings.filter(({ status }) => status === 'review').length + locators.length - writable;
  const other = (name: string): string => commandLine('npx', 'pw-heal', name, ...flag('config', options.config));
  const commands: [isDue: unknown, purpose: string, command: string][] = [
    [
      !options.ci && findings.some((one) => needsAttention(one) && one.screenshot),
      'To see each page as it failed',
      other('report'),
    ],
    [!options.ci && summary.applied, 'To take the edits back', other('undo')],
    [doubtful, `To review ${count(doubtful, 'repair')}`, again({ ci: false }, '--interactive')],
    [
      flows.length,
      `To ${writable ? 'also ' : ''}write ${kindCounts(flows)}`,
      again({ apply: true }, '--allow', allowanceFor(flows)),
    ],
    options.patch === undefined
      ? [writable, `To write ${count(writable, flows.length ? 'locator repair' : 'repair')}`, again({ apply: true })]
      : [writable, 'To take the patch', commandLine('git', 'apply', options.patch)],
  ];
  const due = commands.filter(([isDue]) => isDue).map(([, purpose, command]) => ({ purpose, command }));
  // "Also" has to follow what it adds to.
  return writable && flows.length ? [...due.slice(0, -2), ...due.slice(-2).reverse()] : due;
}

/** The value of `--allow` that these repairs need. */
export function allowanceFor(findings: Finding[]): string {
  return [...new Set(findings.flatMap((one) => KINDS[kindOf(one)].allow ?? []))].sort().join(',');
}

function kindCounts(findings: Finding[]): string {
  const kinds = findings.map(kindOf);
  return [...new Set(kinds)]
    .sort()
    .map((kind) => count(kinds.filter((each) => each === kind).length, KINDS[kind].noun))
    .join(' and ');
}

function flag(name: string, value: string | number | undefined): string[] {
  return value === undefined ? [] : [`--${name}`, String(value)];
}

/** Double quotes where they are enough, since cmd.exe knows no others. */
function quote(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return /["$`!]|\\(\\|$)/.test(word) ? `'${word.replaceAll("'", String.raw`'\''`)}'` : `"${word}"`;
}
