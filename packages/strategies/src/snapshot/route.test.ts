import { expect, test } from 'vitest';
import { routeOf } from './route';

test.each([
  ['another host and port', 'http://localhost:3000/cart', 'https://shop.example/cart'],
  ['a query', 'http://app/cart?token=abc', 'http://app/cart'],
  ['a trailing slash', 'http://app/cart/', 'http://app/cart'],
  ['an index page', 'http://app/index.html', 'http://app/'],
  ['a number', 'http://app/orders/7/edit', 'http://app/orders/1003/edit'],
  ['a prefixed id', 'http://app/invoices/INV-2041', 'http://app/invoices/INV-2042'],
  ['a UUID', 'http://app/u/3f2b8c1e-9d4a-4b6f-8a2e-1c5d7e9f0a3b', 'http://app/u/aaaaaaaa-bbbb-4ccc-8ddd-eeeeeeeeeeee'],
  ['a token', 'http://app/reset/x7Kq2mPz9w', 'http://app/reset/b4Tn8vLc1r'],
  ['an id in a hash route', 'http://app/#/orders/7?tab=a', 'http://app/#/orders/8'],
  ['another checkout folder', 'file:///home/a/site/cart.html', 'file:///ci/site/cart.html'],
])('a route survives %s', (_, one, other) => {
  expect(routeOf(one)).toBe(routeOf(other));
});

test.each([
  ['http://app/cart', 'http://app/login'],
  ['http://app/orders', 'http://app/orders/7'],
  ['http://app/orders/new', 'http://app/orders/7'],
  ['http://app/v1/docs', 'http://app/v2/docs'],
  ['http://app/#/orders', 'http://app/#/settings'],
  ['http://app/', 'about:blank'],
])('%s and %s are different routes', (one, other) => {
  expect(routeOf(one)).not.toBe(routeOf(other));
});

test.each([
  'https://me:secret@app/cart?key=secret',
  'http://app/#access_token=secret',
  'data:text/html,secret',
  'secret',
])('the route of %s keeps no secret', (url) => {
  expect(routeOf(url)).not.toContain('secret');
});
