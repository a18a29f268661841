import { Command } from 'commander';
import { command, type SharedFlags } from './options';
import { printJson, printNotice } from './print';

export function credentialsCommand(): Command {
  const check = command('check', "verify the AI provider's key with the smallest real request", [
    'pw-heal credentials check          uses ANTHROPIC_API_KEY or OPENAI_API_KEY, and sends no page text',
    'pw-heal credentials check --json',
  ]).action(async (flags: SharedFlags) => {
    const { checkCredentials } = await import('../ai/credentials');
    const result = await checkCredentials({
      config: flags.config,
      interactive: !flags.json && !process.env.CI,
      notify: printNotice,
    });
    if (flags.json) printJson(result);
    else
      process.stdout.write(`The key in ${result.keyVariable} works: ${result.model} answered at ${result.baseUrl}.\n`);
  });
  return new Command('credentials').description("check the AI provider's key").addCommand(check);
}
