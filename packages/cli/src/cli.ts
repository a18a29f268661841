import { Command, CommanderError } from 'commander';
import { KnownError } from '@pw-heal/reporter/error';
import { acceptDriftCommand } from './commands/accept-drift';
import { calibrateCommand } from './commands/calibrate';
import { checkCommand } from './commands/check';
import { credentialsCommand } from './commands/credentials';
import { healCommand, watchCommand } from './commands/heal';
import { initCommand } from './commands/init';
import { mcpCommand } from './commands/mcp';
import { printJson } from './commands/print';
import { recordCommand } from './commands/record';
import { reportCommand } from './commands/report';
import { undoCommand } from './commands/undo';
import { toHealError } from './errors';
import { formatError } from './output/error-text';

declare const PACKAGE_VERSION: string;

const COMMANDS: (() => Command)[] = [
  healCommand,
  recordCommand,
  checkCommand,
  undoCommand,
  acceptDriftCommand,
  initCommand,
  watchCommand,
  reportCommand,
  calibrateCommand,
  credentialsCommand,
  mcpCommand,
];

const program = new Command('pw-heal')
  .description('Repairs broken Playwright locators, and leaves real bugs red.')
  .version(PACKAGE_VERSION);
for (const create of COMMANDS) program.addCommand(create());
throwInsteadOfExiting(program);

// A reader that stops early, such as `head`, is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = 2;
  if (error instanceof CommanderError && error.code === 'commander.help') return;
  const known = explain(error);
  const { code, message, cure } = known;
  if (process.argv.includes('--json')) printJson({ version: 1, error: { code, message, cure } });
  process.stderr.write(formatError(known));
});

function throwInsteadOfExiting(command: Command): void {
  command.exitOverride().configureOutput({ outputError: () => {} });
  command.commands.forEach(throwInsteadOfExiting);
}

function explain(error: unknown): KnownError {
  if (error instanceof CommanderError)
    return new KnownError('USAGE', error.message.replace(/^error: /, ''), 'Add --help to see the options.');
  return toHealError(error);
}
