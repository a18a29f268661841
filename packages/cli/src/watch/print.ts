import kleur from 'kleur';
import { formatError } from '../output/error-text';
import { formatHeal, type HealContext } from '../output/heal-text';
import { printable, printableJson } from '../output/printable';
import type { WatchEvent } from './watch';

const MOST_NAMED = 3;

/** Results go to stdout, and all else to stderr. */
export function printEvent(event: WatchEvent, context: HealContext): void {
  if (event.event === 'result') process.stdout.write(formatHeal(event.result, context));
  else process.stderr.write(describe(event));
}

/** One document a line: the result as `heal --json` gives it, with the event's name and the files that caused it. */
export function printEventAsJson(event: WatchEvent): void {
  let fields: object = {};
  if (event.event === 'result') fields = { result: undefined, ...event.result };
  if (event.event === 'error')
    fields = { error: { code: event.error.code, message: event.error.message, cure: event.error.cure } };
  // A line break inside a string is escaped, so those that are left are layout.
  process.stdout.write(`${printableJson({ version: 1, ...event, ...fields }).replace(/\n\s*/g, '')}\n`);
}

function describe(event: Exclude<WatchEvent, { event: 'result' }>): string {
  switch (event.event) {
    case 'start': {
      const { changed } = event;
      const more = changed.length > MOST_NAMED ? ` and ${changed.length - MOST_NAMED} more` : '';
      const names = printable(changed.slice(0, MOST_NAMED).join(', '));
      return changed.length ? `\n${kleur.bold(`Changed: ${names}${more}`)}\n` : '';
    }
    case 'error':
      return formatError(event.error);
    case 'notice':
      return `${kleur.yellow('note:')} ${printable(event.message)}\n`;
    case 'idle':
      return `${kleur.dim('Watching for changes. Press Ctrl-C to stop.')}\n`;
  }
}
