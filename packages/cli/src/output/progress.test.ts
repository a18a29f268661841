import { afterEach, expect, test, vi } from 'vitest';
import { createProgress } from './progress';

afterEach(() => vi.unstubAllEnvs());

function watch(isTTY: boolean, term = 'xterm') {
  vi.stubEnv('TERM', term);
  const writes: string[] = [];
  return { writes, ...createProgress({ isTTY, columns: 40, write: (text) => writes.push(text) }) };
}

test('a terminal gets one line that never wraps and is erased at the end', () => {
  const { writes, onProgress, done } = watch(true);
  onProgress({ phase: 'run', message: `Running\n${'tests '.repeat(20)}`, done: 1, total: 2 });
  done();
  done();
  expect(writes).toEqual(['\r\x1b[2K████████░░░░░░░░ 1/2 Running\\u000atest…', '\r\x1b[2K']);
});

test.each([
  ['a log', false, 'xterm'],
  ['a dumb terminal', true, 'dumb'],
])('%s gets a plain line for each message, and then a sign of life', (_name, isTTY, term) => {
  const now = vi.spyOn(Date, 'now');
  const { writes, onProgress } = watch(isTTY, term);
  for (let done = 0; done <= 100; done++) {
    now.mockReturnValue(done * 1500);
    onProgress({ phase: 'run', message: 'Running', done, total: 100 });
  }
  onProgress({ phase: 'diagnose', message: 'Looking' });
  onProgress({ phase: 'run', message: 'Running' });
  now.mockRestore();
  onProgress({ phase: 'verify', message: '::error::x' });
  expect(writes).toEqual(['Running\n', 'Running (40/100)\n', 'Running (80/100)\n', 'Looking\n', '\\u003a:error::x\n']);
});
