import { Command, InvalidArgumentError } from 'commander';
import type { Allowance } from '../types';

export interface SharedFlags {
  config?: string;
  json?: boolean;
}

/** A command with the flags that all of them take, and examples at the end of its help. */
export function command(name: string, description: string, examples: string[]): Command {
  return new Command(name)
    .description(description)
    .option('-c, --config <path>', 'the Playwright config, or its folder')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}

export interface SelectionFlags {
  project?: string[];
  grep?: string;
}

export function withSelection(base: Command): Command {
  return base
    .argument('[filter...]', 'only the test files that match, as in playwright test')
    .option(
      '--project <name>',
      'only this Playwright project; may be repeated',
      (name: string, names: string[] = []) => [...names, name],
    )
    .option('-g, --grep <pattern>', 'only the tests whose title matches');
}

export interface PastFlags {
  base?: string;
  baseUrl?: string;
}

export function withPastFlags(base: Command): Command {
  return base
    .option('--base <ref>', 'the last good git revision: start it beside the project to record baselines')
    .option('--base-url <url>', 'an older deployment: run tests there to record baselines');
}

export function parseAllowances(value: string, earlier: Allowance[] = []): Allowance[] {
  const names = value.split(',').map((name) => name.trim());
  if (names.every((name) => name === 'steps' || name === 'text')) return [...earlier, ...names];
  throw new InvalidArgumentError('Give steps, text, or both with a comma: steps,text.');
}

export function parseFraction(value: string): number {
  const number = value.trim() === '' ? NaN : Number(value);
  if (number >= 0 && number <= 1) return number;
  const guess = Number(value.replace(',', '.').replace(/%$/, ''));
  const meant = guess > 1 && guess <= 100 ? guess / 100 : guess;
  throw new InvalidArgumentError(`Give a number from 0 to 1, such as ${meant > 0 && meant <= 1 ? meant : 0.8}.`);
}

export function parseWholeNumber(least: number, most: number = Infinity): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}
