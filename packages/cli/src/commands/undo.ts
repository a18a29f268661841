import type { Command } from 'commander';
import { printable, printableLines } from '../output/printable';
import { count } from '../output/wording';
import type { UndoResult } from '../edit/undo';
import { command, type SharedFlags } from './options';
import { printJson, printNotice } from './print';

export function undoCommand(): Command {
  return command('undo', 'take back the last apply, and keep the edits made since', [
    'pw-heal undo          run it again to reach the apply before',
    'pw-heal undo --skip   give up on the files that cannot be restored',
  ])
    .option('--skip', 'drop the record of this apply even if some files have to be left as they are')
    .action(async (flags: SharedFlags & { skip?: boolean }) => {
      const [{ openProject }, { undo }] = await Promise.all([import('../project'), import('../edit/undo')]);
      const result = await undo(openProject(flags).root, flags);
      for (const notice of result.notices) printNotice(notice);
      if (flags.json) printJson(result);
      else process.stdout.write(`${describe(result, flags.skip === true).join('\n')}\n`);
      process.exitCode = result.left.length > 0 ? 1 : 0;
    });
}

function describe({ restored, left, remaining }: UndoResult, skipped: boolean): string[] {
  if (restored.length + left.length === 0) return ['Nothing to undo.'];
  const lines = restored.map((file) => `Restored ${printable(file)}`);
  for (const { file, reason, changes } of left) {
    lines.push(`Left ${printable(file)} as it is: ${reason}. To take the repair back by hand:`);
    for (const { line, before, after } of changes)
      lines.push(
        `  ${printable(file)}:${line}`,
        ...printableLines(after).map((text) => `  - ${text}`),
        ...printableLines(before).map((text) => `  + ${text}`),
      );
  }
  if (left.length > 0 && !skipped) lines.push('Run "pw-heal undo --skip" to move on to the apply before this one.');
  else if (remaining > 0) lines.push(`${count(remaining, 'earlier apply', 'earlier applies')} can still be undone.`);
  return lines;
}
