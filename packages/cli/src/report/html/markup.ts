import { printableLines } from '../../output/printable';
import { utcTime } from '../model';

/** Markup that is safe to put in the page. Every plain string is escaped on its way in. */
export interface Markup {
  readonly source: string;
}

type Part = Markup | string | number | false | null | Part[];

export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  const pieces = strings.map((text, index) => text.replace(/\n\s+/g, '\n') + render(parts[index] ?? null));
  return { source: pieces.join('') };
}

/** The page's script turns this into the reader's own time. */
export function timeMarkup(time: string): Markup {
  return markup`<time datetime="${time}">${utcTime(time)}</time>`;
}

function render(part: Part): string {
  if (part === null || part === false) return '';
  if (Array.isArray(part)) return part.map(render).join('');
  if (typeof part === 'object') return part.source;
  return printableLines(String(part))
    .join('\n')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
