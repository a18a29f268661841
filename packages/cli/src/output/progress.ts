import type { ProgressEvent } from '../types';
import { printable } from './printable';

const ERASE_LINE = '\r\x1b[2K';
const BAR_WIDTH = 16;
/** A log gets each message once, and a sign of life after this long without a line. */
const LOG_SILENCE_MS = 60_000;

export interface Progress {
  onProgress: (event: ProgressEvent) => void;
  /** Clears the line, so that something else can be printed. Progress may go on afterwards. */
  done: () => void;
}

interface ProgressStream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export function createProgress(stream: ProgressStream): Progress {
  return stream.isTTY && process.env.TERM !== 'dumb' ? terminalProgress(stream) : logProgress(stream);
}

function terminalProgress(stream: ProgressStream): Progress {
  let shown = false;
  return {
    onProgress(event) {
      const filled = Math.round(share(event) * BAR_WIDTH);
      const bar = event.total ? `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${counter(event)} ` : '';
      // A line that wraps cannot be erased.
      stream.write(ERASE_LINE + truncate(bar + printable(event.message), (stream.columns || 80) - 1));
      shown = true;
    },
    done() {
      if (shown) stream.write(ERASE_LINE);
      shown = false;
    },
  };
}

function logProgress(stream: ProgressStream): Progress {
  const said = new Set<string>();
  let lastTime = 0;
  return {
    onProgress(event) {
      const isRepeat = said.has(event.message);
      if (isRepeat && Date.now() - lastTime < LOG_SILENCE_MS) return;
      said.add(event.message);
      lastTime = Date.now();
      stream.write(`${printable(event.message)}${isRepeat && event.total ? ` (${counter(event)})` : ''}\n`);
    },
    done: () => said.clear(),
  };
}

function share({ done = 0, total }: ProgressEvent): number {
  return total ? Math.min(1, Math.max(0, done / total)) : 0;
}

function counter({ done = 0, total = 0 }: ProgressEvent): string {
  return `${done}/${total}`;
}

function truncate(text: string, columns: number): string {
  let kept = '';
  let used = 0;
  for (const character of text) {
    // Assuming two columns for anything that might be wide can only make the line shorter.
    used += character < '\u1100' || '█░›'.includes(character) ? 1 : 2;
    if (used >= columns) return `${kept}…`;
    kept += character;
  }
  return kept;
}
