import type { UseRecord } from '@pw-heal/reporter/capture/capture';
import { expect, test } from 'vitest';
import { troubleWith } from './trouble';

const uses = [{} as UseRecord];
const refused = { outcome: 'failed' as const, error: 'page.goto: net::ERR_CONNECTION_REFUSED', uses: [] };
const passed = { outcome: 'passed' as const, uses };

test('the app is down when no test reaches it', () => {
  expect(troubleWith([], [refused, refused, passed])?.code).toBe('APP_DOWN');
});

test('one dead address in a suite that reaches its app is the failure of that test alone', () => {
  expect(troubleWith([], [refused, passed])).toBeUndefined();
  expect(troubleWith([], [{ ...refused, uses }])).toBeUndefined();
});

test('an error stops heal only when no test ran', () => {
  expect(troubleWith(['SyntaxError: a.spec.ts'], [])?.code).toBe('SUITE_ERROR');
  expect(troubleWith(['SyntaxError: a.spec.ts'], [passed])).toBeUndefined();
  expect(troubleWith(['Testing stopped early after 1 maximum allowed failures.'], [])).toBeUndefined();
});

test('a missing browser is named with its cure', () => {
  const error = troubleWith([], [{ ...refused, error: "browserType.launch: Executable doesn't exist" }]);
  expect(error?.cure).toContain('npx playwright install');
});

test('a remote browser that refuses the connection is not taken for the app', () => {
  const error = troubleWith([], [{ ...refused, error: 'browserType.connect: WebSocket error: connect ECONNREFUSED' }]);
  expect(error).toMatchObject({ code: 'SUITE_ERROR', cure: expect.stringContaining('remote browser') });
});
