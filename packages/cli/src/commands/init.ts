import { createInterface } from 'node:readline/promises';
import type { Command } from 'commander';
import type { InitStep } from '../init/init';
import { printable } from '../output/printable';
import { command, type SharedFlags } from './options';
import { printJson, printNotice } from './print';

interface InitFlags extends SharedFlags {
  yes?: boolean;
  hook: boolean;
}

export function initCommand(): Command {
  return command('init', 'add the reporter, the settings file, ignores and a gitleaks hook', [
    'pw-heal init',
    'pw-heal init --yes --no-hook',
    'pw-heal init --config e2e/playwright.config.ts',
  ])
    .option('-y, --yes', 'ask nothing, and add the hook too')
    .option('--no-hook', 'leave the git hooks alone')
    .action(async (flags: InitFlags) => {
      const [{ openProject }, { init }] = await Promise.all([import('../project'), import('../init/init')]);
      const canAsk = process.stdin.isTTY && process.stderr.isTTY && !flags.json && !process.env.CI;
      const result = await init(openProject(flags), {
        hook: flags.hook && (flags.yes ?? (canAsk ? askAboutHook : false)),
        notify: printNotice,
      });
      // The hook is an extra: without it pw-heal still works.
      const isReady = !result.steps.some(({ name, status }) => name === 'reporter' && status === 'manual');
      if (flags.json) printJson(result);
      else process.stdout.write(`${[...result.steps.map(describe), '', nextStep(isReady)].join('\n')}\n`);
      process.exitCode = isReady ? 0 : 1;
    });
}

async function askAboutHook(file: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Readline takes Ctrl-C for itself. Nothing is written yet, so it may end the command as it usually does.
  terminal.once('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  const closed = new Promise<undefined>((resolve) => terminal.once('close', () => resolve(undefined)));
  const question = `Scan each commit for secrets with gitleaks, in ${printable(file)}? [Y/n] `;
  const answer = await Promise.race([terminal.question(question).catch(() => undefined), closed]);
  terminal.close();
  if (answer === undefined) process.stderr.write('\n');
  return answer !== undefined && /^(y(es)?)?$/i.test(answer.trim());
}

function describe({ file, message, line }: InitStep): string {
  return printable(file ? `${file}: ${message}` : message) + (line ? `\n  ${line}` : '');
}

function nextStep(isReady: boolean): string {
  const usage = 'run "npx playwright test". When a locator breaks, run "npx --no pw-heal heal".';
  return `${isReady ? 'Next,' : 'Once the reporter is added,'} ${usage}`;
}
