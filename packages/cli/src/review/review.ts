import kleur from 'kleur';
import type { RepairFinding } from '../types';
import type { Decision, ReviewItem } from '../heal/review/decisions';
import { candidateLine, findingLines, labelled } from '../output/finding-text';
import { printable } from '../output/printable';
import { changesTest, count, headline, proofWords, subjectWords } from '../output/wording';
import { type Keyboard, type ReviewIo, assertTerminal, openKeyboard } from './keyboard';

interface Screen {
  keyboard: Keyboard;
  print: (...lines: string[]) => void;
}

/** One key for each. */
const MAX_CANDIDATES = 9;

const OUTCOMES = {
  accept: (): string => kleur.green('Accepted.'),
  skip: (): string => kleur.dim('Skipped for now.'),
  reject: (): string => kleur.yellow('Rejected: it will not be proposed again.'),
};

/** Unless the review is interrupted, every item ends with an accept, a skip or a reject. */
export async function reviewRepairs(items: ReviewItem[], io: ReviewIo): Promise<void> {
  assertTerminal(io);
  const screen: Screen = {
    keyboard: openKeyboard(io),
    print: (...lines) => void io.output.write(`${lines.join('\n')}\n`),
  };
  try {
    for (const [index, item] of items.entries()) {
      const { finding } = item;
      const topic = (changesTest(finding) ? kleur.yellow : kleur.dim)(
        proofWords(finding).length ? subjectWords(finding) : headline(finding),
      );
      screen.print('', `${kleur.bold(`── Repair ${index + 1} of ${items.length}`)}  ${topic}`);
      if ((await reviewOne(item, screen)) === 'next') continue;
      const rest = items.slice(index);
      for (const each of rest) await each.decide({ kind: 'skip' });
      screen.print(kleur.dim(`Skipped ${count(rest.length, 'repair')}.`));
      break;
    }
    screen.print('');
  } finally {
    screen.keyboard.close();
  }
}

async function reviewOne(item: ReviewItem, screen: Screen): Promise<'next' | 'quit'> {
  let { finding } = item;
  let draft: string | undefined;
  screen.print(...findingLines(finding));
  for (;;) {
    const decision = await askDecision(finding, draft ?? item.locatorCode?.(), screen);
    if (decision === 'quit') return 'quit';
    if (!decision) continue;
    const isChange = decision.kind === 'candidate' || decision.kind === 'edit';
    if (isChange) screen.print(kleur.dim('Checking…'));
    const answer = await item.decide(decision).finally(() => screen.keyboard.throwIfInterrupted());
    // A refused edit is usually a typo away from a good one.
    draft = !answer.ok && decision.kind === 'edit' ? decision.code : undefined;
    if (!answer.ok) {
      screen.print(...labelled(kleur.red('Refused:'), answer.reason));
    } else if (isChange) {
      finding = answer.finding;
      screen.print('', ...findingLines(finding));
    } else {
      screen.print(OUTCOMES[decision.kind]());
      return 'next';
    }
  }
}

/** Undefined when the user backs out of a choice or an edit. */
async function askDecision(
  finding: RepairFinding,
  draft: string | undefined,
  screen: Screen,
): Promise<Decision | 'quit' | undefined> {
  // Another candidate or a typed locator can stand in for a locator, and not for steps or an expected text.
  const canEdit = !changesTest(finding);
  const canChoose = canEdit && finding.candidates.length > 0;
  const choices = [
    'accept',
    'skip',
    'reject for good',
    ...(canChoose ? ['choose another'] : []),
    ...(canEdit ? ['edit'] : []),
    'quit',
  ];
  screen.print('', choices.map((words) => kleur.bold().cyan(`[${words.charAt(0)}]`) + words.slice(1)).join('  '));
  for (;;) {
    const key = await screen.keyboard.key();
    if (key === undefined || key === 'q') return 'quit';
    if (key === 'a') return { kind: 'accept' };
    if (key === 's') return { kind: 'skip' };
    if (key === 'r') return { kind: 'reject' };
    if (key === 'c' && canChoose) return askCandidate(finding, screen);
    if (key === 'e' && canEdit) return askCode(finding, draft, screen);
  }
}

async function askCandidate(finding: RepairFinding, { keyboard, print }: Screen): Promise<Decision | undefined> {
  const candidates = finding.candidates.slice(0, MAX_CANDIDATES);
  print(
    ...candidates.map((candidate, index) => `  ${kleur.bold().cyan(`[${index + 1}]`)} ${candidateLine(candidate)}`),
    kleur.dim('Press a number, or any other key to go back.'),
  );
  const index = Number(await keyboard.key()) - 1;
  return candidates[index] ? { kind: 'candidate', index } : undefined;
}

async function askCode(
  finding: RepairFinding,
  draft: string | undefined,
  { keyboard, print }: Screen,
): Promise<Decision | undefined> {
  const current = printable(finding.after.replace(/\s*\n\s*(?=\.)/g, '').replace(/\s*\n\s*/g, ' '));
  print(kleur.dim('Enter checks the locator, Esc goes back.'));
  const code = (await keyboard.line('> ', draft ?? current))?.trim();
  return code && code !== current ? { kind: 'edit', code } : undefined;
}
