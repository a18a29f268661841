import type { Command } from 'commander';
import { printable } from '../output/printable';
import { count, place } from '../output/wording';
import { command, type SharedFlags } from './options';
import { printJson, printNotice } from './print';

export function acceptDriftCommand(): Command {
  return command('accept-drift', 'clear drift warnings: what the locators find now becomes their baseline', [
    'pw-heal accept-drift tests/draft.spec.ts:4   the warning at this line',
    'pw-heal accept-drift                         all of them',
  ])
    .argument('[place...]', 'a file, or file:line, as the warning names it')
    .action(async (places: string[], flags: SharedFlags) => {
      const [{ openProject }, { acceptDrift }] = await Promise.all([import('../project'), import('../accept-drift')]);
      const result = await acceptDrift(openProject(flags), places);
      for (const notice of result.notices) printNotice(notice);
      if (flags.json) return printJson(result);
      const lines = result.accepted.map((one) => printable(`${place(one)} ${one.locator}: ${one.reason}`));
      const tally = lines.length ? `Accepted ${count(lines.length, 'drift warning')}.` : 'No drift warning is stored.';
      process.stdout.write(`${[...lines, tally].join('\n')}\n`);
    });
}
