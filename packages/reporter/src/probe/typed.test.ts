import { expect, test } from 'vitest';
import { bareUrl, maskFor, withBareUrls } from './typed';

test.each([
  ['Ada@Example.com', 'Sent to ada@example.com.', 'Sent to ‹typed›.'],
  ['two  spaces', 'Found two spaces', 'Found ‹typed›'],
  ['a b@c', '/find/a%20b%40c', '/find/‹typed›'],
  ['say "hi"', 'Rejected "say \\"hi\\""', 'Rejected "‹typed›"'],
  ['cat', 'A cat in a catalogue', 'A ‹typed› in a catalogue'],
  ['password', 'Password', 'Password'],
  ['half \ud83d pair', 'half \ud83d pair!', '‹typed›!'],
])('with %j typed, %j is stored as %j', (typed, text, stored) => {
  expect(maskFor([typed])(text)).toBe(stored);
});

test('a long value is hidden even where it was cut short', () => {
  const token = Array.from({ length: 200 }, (_, i) => `k${i}`).join('');
  expect(maskFor([token])(`${token} or ${token.slice(0, 300)}…`)).toBe('‹typed› or ‹typed›…');
});

test('a value that the locator spells out stays', () => {
  expect(maskFor(['Milk'], "getByText('Milk')")('Milk')).toBe('Milk');
});

test('an address loses its credentials and its values', () => {
  expect(bareUrl('https://u:p@host/a;sid=1?b=2&c=3#d=4')).toBe('https://host/a;sid=&c=#d=');
  expect(withBareUrls('Refused at http://host/?key=1 again')).toBe('Refused at http://host/?key= again');
});
