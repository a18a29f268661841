import fs from 'node:fs';
import { snapshotFromHtml } from '@pw-heal/strategies/snapshot/html';
import { expect, onTestFinished, test } from 'vitest';
import { echoedIn, maskFor, maskSnapshot } from './mask';
import { newSharedPlace, openSharedValues } from './shared-values';
import { bareUrl, withBareUrls } from './urls';

test.each([
  ['Ada@Example.com', 'Sent to ada@example.com.', 'Sent to ‹typed›.'],
  ['two  spaces', 'Found two spaces', 'Found ‹typed›'],
  ['a b@c', '/find/a%20b%40c', '/find/‹typed›'],
  ['say "hi"', 'Rejected "say \\"hi\\""', 'Rejected "‹typed›"'],
  ['cat', 'A cat in a catalogue', 'A ‹typed› in a catalogue'],
  ['password', 'Password', 'Password'],
  ['4242424242424242', 'Card 4242 4242 4242 4242 saved', 'Card ‹typed› saved'],
  ['4000 0566 5566 5556', 'Visa •••• 5556, order 5556', 'Visa •••• ‹typed›, order 5556'],
  ['de89370400440532013000', 'IBAN DE89 3704 0044 0532 0130 00', 'IBAN ‹typed›'],
  ['01715551234', 'Call +49 (171) 555-1234 now', 'Call +‹typed› now'],
  ['123-45-6789', 'SSN 123456789', 'SSN ‹typed›'],
  ['jane doe', 'Hello, JANE DOE (@jane-doe)', 'Hello, ‹typed› (@‹typed›)'],
  ['123456', 'Order 91234567', 'Order 91234567'],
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

test.each([
  ['/reset?token=abc123&tab=orders', '/reset?token=‹typed›&tab=orders'],
  ['/file.pdf?X-Amz-Signature=deadbeef&page=2', '/file.pdf?X-Amz-Signature=‹typed›&page=2'],
  ['/in?t=Zx81kQ0pLm', '/in?t=‹typed›'],
  ['/cb#access_token=plain', '/cb#access_token=‹typed›'],
  ['/invite/9f8c1e2ab47d4c03/accept', '/invite/‹typed›/accept'],
  ['/r/550e8400-e29b-41d4-a716-446655440000', '/r/‹typed›'],
  ['https://kit:hunter2@host/', 'https://‹typed›@host/'],
  ['Your key: eyJhbGciOiJIUzI1NiJ9.e30.abc', 'Your key: ‹typed›'],
  [
    '/orders/1002/shipping-address?from=2026-01-31&next=/cart',
    '/orders/1002/shipping-address?from=2026-01-31&next=/cart',
  ],
])('%s is stored as %s', (text, stored) => {
  expect(maskFor([])(text)).toBe(stored);
});

test('a page loses its tokens, and a value that it spreads over several elements', () => {
  const snapshot = snapshotFromHtml(
    '<a href="/out?sig=1" data-csrf-token="q7Zk20xPa1">Out</a><p><i>4242</i><i>4242</i> <i>4242</i><i>4242</i></p>Paid',
  );
  maskSnapshot(snapshot, maskFor(['4242424242424242']));
  expect(JSON.stringify(snapshot)).not.toMatch(/4242|q7Zk|sig=1/);
  expect(snapshot.nodes.at(-1)).toMatchObject({ text: 'Paid' });
});

test('workers learn what the others typed, from a file that does not show it', () => {
  const place = newSharedPlace();
  onTestFinished(() => fs.rmSync(place.file));
  const [one, other] = [openSharedValues(place), openSharedValues(place)];
  one.add('Zoë Quist');
  expect(other.all()).toEqual(['Zoë Quist']);
  one.add('kit@example.test');
  expect(echoedIn('/find?q=KIT%40example.test', other.all())).toEqual(['kit@example.test']);
  expect(Buffer.from(fs.readFileSync(place.file, 'utf8'), 'base64').toString()).not.toContain('Quist');
});
