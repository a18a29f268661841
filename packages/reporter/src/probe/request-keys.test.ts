import { expect, test } from 'vitest';
import { keysCarrying, keysSwitchedOn } from './request-keys';

const url = 'http://app/api/members';
const part = (name: string, value: string) =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;

test.each([
  ['JSON', 'Oslo', { url, body: '{"members":[{"address":{"town":"Oslo"},"name":"Kit"}]}' }, ['members.address.town']],
  ['a number in JSON', '12,50', { url, body: '{"price":12.5,"count":0}' }, ['price']],
  ['a form', 'Oslo Vest', { url, body: 'town=Oslo+Vest&name=Kit' }, ['town']],
  ['a multipart form', 'Oslo', { url, body: `${part('name', 'Kit')}${part('town', 'Oslo')}--edge--` }, ['town']],
  ['a query', 'Oslo', { url: `${url}?q=oslo&page=2`, body: null }, ['q']],
  ['no request that lacks it', 'Oslo', { url, body: 'null' }, []],
])('a value is found in %s', (_, value, sent, keys) => expect(keysCarrying(value, sent)).toEqual(keys));

test('ticked boxes are known together, by the keys that are switched on', () => {
  expect(keysSwitchedOn({ url, body: '{"wrap":true,"express":false,"alerts":true}' })).toEqual(['alerts wrap']);
});
