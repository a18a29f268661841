import { printable, printableJson } from '../output/printable';

export function printJson(result: object): void {
  process.stdout.write(`${printableJson(result)}\n`);
}

/** On stderr, so that stdout holds the result alone. */
export function printNotice(notice: string): void {
  process.stderr.write(`${printable(notice)}\n`);
}
