import { printable, printableJson } from '../output/printable';

export function printJson(result: object): void {
  process.stdout.write(`${printableJson(result)}\n`);
}

/** On stderr, so that stdout holds the result alone. */
export function printNotice(notice: string): void {
  process.stderr.write(`${printable(notice)}\n`);
}

/** Before anything runs, so that there is time for Ctrl-C. */
export function announceDeployment(which: string, url: string | undefined): void {
  if (url && URL.canParse(url) && new URL(url).host)
    printNotice(`${which} will run against ${new URL(url).origin}, and may change its data.`);
}
