import { fileURLToPath } from 'node:url';
import { remember } from '@pw-heal/strategies/cache';
import type { Site } from '@pw-heal/strategies/locator/link';
import { relativePath } from '../store/files';
import type { RawFrame } from './internals';

// Enough to follow an argument through a few helpers; each further frame costs a source map look-up.
const MOST_FRAMES = 8;
const FRAME = /^\s+at (?:async )?(?:.*? \()?((?:file:\/\/|[A-Za-z]:[\\/]|[\\/]).*):(\d+):(\d+)\)?$/;
const PLAYWRIGHT_FILE = /[\\/]node_modules[\\/](playwright|playwright-core|@playwright[\\/][^\\/]+)[\\/]/;

const sourcePlaces = new Map<string, RawFrame[]>();

/** Takes the stack now, and pays for reading it only when asked. */
export function takeStack(): () => RawFrame[] {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = MOST_FRAMES + 2;
  const error = new Error();
  Error.stackTraceLimit = limit;
  return () => framesOf(error);
}

/** Playwright's formatter maps each frame to its source, which is slow. It is asked once for each place. */
function framesOf(error: Error): RawFrame[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- a hook, which uses no `this`
  const format = Error.prepareStackTrace as typeof Error.prepareStackTrace | undefined;
  if (!format) return parseFrames(error.stack);
  Error.prepareStackTrace = (_, calls) => calls;
  const calls = error.stack as NodeJS.CallSite[] | string;
  Error.prepareStackTrace = format;
  // Some versions of V8 format a stack as soon as it is taken.
  if (typeof calls === 'string') return parseFrames(calls);
  return calls.flatMap((call) => {
    const file = call.getFileName();
    if (!file || !isUsers(file)) return [];
    const place = `${file}:${call.getLineNumber()}:${call.getColumnNumber()}`;
    return remember(sourcePlaces, place, () => parseFrames(format(error, [call])));
  });
}

function parseFrames(stack: unknown): RawFrame[] {
  return String(stack)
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

function isUsers(file: string): boolean {
  return file !== __filename && !PLAYWRIGHT_FILE.test(file);
}

const relativePaths = new Map<string, string>();

export function userSites(root: string, frames: RawFrame[]): Site[] {
  return frames
    .filter(({ file }) => isUsers(file))
    .slice(0, MOST_FRAMES)
    .map(({ file, line, column }) => ({
      file: remember(relativePaths, file, () => relativePath(root, file)),
      line,
      column,
    }));
}
