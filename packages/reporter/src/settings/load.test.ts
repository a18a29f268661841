import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { SETTINGS_FILE } from './file';
import { loadSettings } from './load';

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-settings-'));
const defaults = loadSettings(root);
afterAll(() => fs.rmSync(root, { recursive: true }));

function load(content) {
  fs.writeFileSync(path.join(root, SETTINGS_FILE), content);
  return loadSettings(root);
}

function complaint(content) {
  try {
    return load(content);
  } catch (error) {
    return `${error.code} ${error.message} ${error.cure}`;
  }
}

const TEXT = '// ours\r\n{ "minConfidence": 0.7, /* why */ "ignore": { "files": ["café/**",], }, }\r\n';

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('reads %s with comments and trailing commas', (_name, bytes) => {
  expect(load(bytes)).toEqual({ ...defaults, minConfidence: 0.7, ignore: { files: ['café/**'], locators: [] } });
});

it.each(['', ' \n', '\ufeff', '// nothing yet', '{}', Buffer.from('// caf\xe9\n{}', 'latin1')])(
  'takes %j for the defaults',
  (content) => expect(load(content)).toEqual(defaults),
);

it.each([
  ['{\n"minConfidence": 80}', ':2: "minConfidence" is 80. It must be a number from 0 to 1. Did you mean 0.8?'],
  ['{"minConfidence": "0,9"}', 'is "0,9". It must be a number from 0 to 1. Did you mean 0.9?'],
  ['{"maxFiles": 0}', '"maxFiles" is 0. It must be a whole number of 1 or more.'],
  ['{"screenshots": "false"}', 'It must be true or false. Did you mean false?'],
  ['{"testCommand": "npm run e2e"}', 'Did you mean ["npm","run","e2e"]?'],
  ['{"ignore": {"files": [\n"a",\n3]}}', ':3: "ignore.files[1]" is 3. It must be a string.'],
  ['{\n\n"min_confidance": 1}', ':3: "min_confidance" is not a setting. Did you mean "minConfidence"?'],
  ['{"ignore": {"file": []}}', 'Did you mean "ignore.files"?'],
  ['{"locators": []}', 'Did you mean "ignore.locators"?'],
  ['{"ignore.files": []}', 'Nest it: { "ignore": { "files": … } }.'],
  ['{"ignore": {"everything": 1}}', 'Remove it. The settings here are files, locators.'],
  ['{"maxFiles": 1,\n"maxFiles": 2}', ':2: "maxFiles" is set twice.'],
  ['{"maxFiles": 1\n"screenshots": true}', ':2: this is not valid JSON at "screenshots". Add the comma'],
  ["{'maxFiles': 1}", 'straight double quotes'],
  ['{"maxFiles": 1', 'the file ends too early. Add the closing }'],
  ['[]', 'the content is []. It must be an object'],
  ['null', 'the content is null.'],
  ['{"version": 2, "future": true}', 'NEWER_SETTINGS pw-heal.config.json has "version": 2'],
  [Buffer.from(TEXT, 'latin1'), ':2: "café/**" is in a legacy encoding. Save the file as UTF-8.'],
])('explains %s', (content, expected) => {
  expect(complaint(content)).toContain(expected);
});

it('does not print the value of an unknown key, which may be a secret', () => {
  expect(complaint('{"apiKey": "hunter2"}')).toMatch(/^BAD_SETTINGS (?!.*hunter2)/);
});
