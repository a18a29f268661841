import { PassThrough } from 'node:stream';
import { setImmediate as settle } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { repair, stepRepair } from '../output/findings.fixture';
import type { Decision, ReviewItem } from '../heal/review/decisions';
import { reviewRepairs } from './review';

beforeEach(() => void vi.stubEnv('TERM', 'xterm'));
afterEach(() => vi.unstubAllEnvs());

function start(amount: number, answer?: ReviewItem['decide'], finding = repair()) {
  const input = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    setRawMode: (raw: boolean) => (input.isRaw = raw),
  });
  const output = Object.assign(new PassThrough(), { isTTY: true });
  let printed = '';
  output.on('data', (chunk) => (printed += chunk));
  const decisions: Decision[] = [];
  const decide: ReviewItem['decide'] = async (decision) => {
    decisions.push(decision);
    return answer ? answer(decision) : { ok: true, finding };
  };
  const onInterrupt = vi.fn();
  const items = Array.from({ length: amount }, () => ({ finding, decide }));
  const done = reviewRepairs(items, { input, output, onInterrupt }).catch((error) => error.code ?? error.message);
  async function press(...presses: string[]) {
    for (const keys of presses) {
      input.write(keys);
      await settle();
    }
  }
  return { input, decisions, done, press, onInterrupt, text: () => stripVTControlCharacters(printed) };
}

test('a step repair says that it changes the test, shows its proof, and offers no other locator', async () => {
  const review = start(1, undefined, stepRepair());
  await review.press('e', 'c', 'a');
  await review.done;
  expect(review.decisions).toEqual([{ kind: 'accept' }]);
  expect(review.text()).toMatch(/a change in what the test does\n.*\n\+ .*Actions.*\n {2}await.*\n {2}proof:/);
  expect(review.text()).toContain('[a]ccept  [s]kip  [r]eject for good  [q]uit');
});

test('one key decides each repair, and other keys do nothing', async () => {
  const review = start(3);
  await review.press('\r', 'x', '\x1b[A', 'a', 'S', 'r');
  expect(await review.done).toBeUndefined();
  expect(review.decisions).toEqual([{ kind: 'accept' }, { kind: 'skip' }, { kind: 'reject' }]);
  expect(review.text()).toMatch(
    /Repair 1 of 3.*\n.*confidence.*\n- page.locator.*\n\+ page.getByRole.*\n {2}same role/,
  );
  expect(review.input.isRaw).toBe(false);
});

test.each(['q', '\x04', 'end of input'])('%j skips the rest', async (key) => {
  const review = start(3);
  await review.press('a');
  if (key === 'end of input') review.input.end();
  else await review.press(key);
  await review.done;
  expect(review.decisions.map(({ kind }) => kind)).toEqual(['accept', 'skip', 'skip']);
});

test('another candidate is shown as a diff before it is accepted', async () => {
  const review = start(1, async () => ({ ok: true, finding: repair({ after: 'other()' }) }));
  await review.press('c', '7', 'c', '1');
  expect(review.text()).toMatch(/\[1\] 0.31 {2}link "Sign up"[^]*\+ other\(\)/);
  await review.press('a');
  await review.done;
  expect(review.decisions).toEqual([{ kind: 'candidate', index: 0 }, { kind: 'accept' }]);
});

test('an edit starts from the locator, and after a refusal from what was typed', async () => {
  const review = start(1, async () => ({ ok: false, reason: 'no match' }), repair({ after: 'page\n  .a()' }));
  await review.press('e', '\r', 'e', '.x\r');
  expect(review.text()).toContain('Refused: no match');
  expect(review.input.isRaw).toBe(true);
  await review.press('e', '\x7fb()\r', 'q');
  await review.done;
  expect(review.decisions).toEqual([
    { kind: 'edit', code: 'page.a().x' },
    { kind: 'edit', code: 'page.a().b()' },
    { kind: 'skip' },
  ]);
});

test('keys typed ahead accept nothing unseen', async () => {
  const review = start(2);
  await review.press('aa', 's');
  await review.done;
  expect(review.decisions).toEqual([{ kind: 'accept' }, { kind: 'skip' }]);
});

test.each([[[]], [['c']], [['e']]])('Ctrl-C after %j interrupts and restores the terminal', async (keys) => {
  const review = start(2);
  await review.press(...keys, '\x03');
  expect(await review.done).toBe('INTERRUPTED');
  expect(review.decisions).toEqual([]);
  expect([review.input.isRaw, review.input.listenerCount('keypress')]).toEqual([false, 0]);
});

test('Ctrl-C during a check tells the caller, and waits for the check to stop', async () => {
  const review = start(
    1,
    () => new Promise((_resolve, reject) => review.onInterrupt.mockImplementation(() => reject(new Error('aborted')))),
  );
  await review.press('c', '1', '\x03');
  expect(await review.done).toBe('INTERRUPTED');
});

test('a decision that throws restores the terminal', async () => {
  const review = start(1, () => Promise.reject(new Error('disk full')));
  await review.press('a');
  expect([await review.done, review.input.isRaw]).toEqual(['disk full', false]);
});

test('there is no review without a terminal', async () => {
  await expect(reviewRepairs([], { input: new PassThrough(), output: new PassThrough() })).rejects.toMatchObject({
    code: 'NO_TERMINAL',
  });
});
