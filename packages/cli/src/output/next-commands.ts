import type { Finding, HealOptions, HealResult } from '../types';
import { changesTest, count, needsAttention, needsOf, standingOf } from './wording';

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
    ...flag('allow', [...new Set(options.allow)].sort().join(',') || undefined),
    ...more,
    ...filters,
  ];
  return commandLine('npx', '--no', 'pw-heal', 'heal', ...args);
}

export function commandLine(...words: string[]): string {
  return words.map(quote).join(' ');
}

/** What a person could run after this result. */
export function nextCommands({ findings, summary }: HealResult, options: HealOptions): NextCommand[] {
  const { apply, allow = [], ci, config, patch } = options;
  const again = (changes: HealOptions, ...more: string[]): string =>
    healCommandLine({ ...options, patch: undefined, apply: false, ...changes }, ...more);
  const other = (name: string): string => commandLine('npx', '--no', 'pw-heal', name, ...flag('config', config));
  const having = (...standings: string[]): Finding[] => findings.filter((one) => standings.includes(standingOf(one)));
  const waiting = having('proposed', 'unverified').length;
  // What --apply left unwritten was held back, and the same command would leave it again.
  const writable = apply ? 0 : waiting;
  // The review offers a changed step or text only once it is proved.
  const doubtful = having('review').filter((one) => !changesTest(one)).length + waiting - writable;
  const unallowed = having('allow');
  const commands: [isDue: unknown, purpose: string, command: string][] = [
    [
      !ci && findings.some((one) => needsAttention(one) && one.screenshot),
      'To see each page as it failed',
      other('report'),
    ],
    [!ci && summary.applied, 'To take the edits back', other('undo')],
    [doubtful, `To review ${count(doubtful, 'repair')}`, again({ ci: false }, '--interactive')],
    patch === undefined
      ? [writable, `To write ${count(writable, 'repair')}`, again({ apply: true })]
      : [writable, 'To take the patch', commandLine('git', 'apply', patch)],
    [
      unallowed.length,
      writable ? `To allow ${unallowed.length} more as well` : `To allow ${count(unallowed.length, 'repair')}`,
      again({ apply: true, allow: [...allow, ...unallowed.flatMap(needsOf)] }),
    ],
  ];
  return commands.filter(([isDue]) => isDue).map(([, purpose, command]) => ({ purpose, command }));
}

function flag(name: string, value: string | number | undefined): string[] {
  return value === undefined ? [] : [`--${name}`, String(value)];
}

/** Double quotes where they are enough, since cmd.exe knows no others. */
function quote(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return /["$`!]|\\(\\|$)/.test(word) ? `'${word.replaceAll("'", String.raw`'\''`)}'` : `"${word}"`;
}
