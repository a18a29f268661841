import { fileURLToPath } from 'node:url';
import type { Site } from '@pw-heal/strategies/locator/link';
import { relativePath } from '../store/files';
import type { RawFrame } from './internals';

// Enough to follow an argument through a few helpers; each further frame costs a source map look-up.
const MOST_FRAMES = 8;
const FRAME = /^\s+at (?:async )?(?:.*? \()?((?:file:\/\/|[A-Za-z]:[\\/]|[\\/]).*):(\d+):(\d+)\)?$/;
const PLAYWRIGHT_FILE = /[\\/]node_modules[\\/](playwright|playwright-core|@playwright[\\/][^\\/]+)[\\/]/;

/** Takes the stack now, and pays for reading it only when asked. */
export function takeStack(): () => RawFrame[] {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = MOST_FRAMES + 2;
  const error = new Error();
  Error.stackTraceLimit = limit;
  return () =>
    String(error.stack)
      .split('\n')
      .flatMap((text) => {
        const [, file, line, column] = FRAME.exec(text) ?? [];
        if (!file) return [];
        return {
          file: file.startsWith('file:') ? fileURLToPath(file) : file,
          line: Number(line),
          column: Number(column),
        };
      });
}

const relativePaths = new Map<string, string>();

export function userSites(root: string, frames: RawFrame[]): Site[] {
  return frames
    .filter(({ file }) => file !== __filename && !PLAYWRIGHT_FILE.test(file))
    .slice(0, MOST_FRAMES)
    .map(({ file, line, column }) => {
      const relative = relativePaths.get(file) ?? relativePath(root, file);
      relativePaths.set(file, relative);
      return { file: relative, line, column };
    });
}
