import fs from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { settingsJsonSchema } from './json-schema';

const fromRoot = (file) => `${__dirname}/../../../../${file}`;

it('schema.json matches the settings (to regenerate it: npx vitest run json-schema --update)', async () => {
  const file = fromRoot('schema.json');
  const text = await format(JSON.stringify(settingsJsonSchema()), { ...(await resolveConfig(file)), parser: 'json' });
  await expect(text).toMatchFileSnapshot(file);
});

it('docs/settings.md has a row for every setting', () => {
  const keysOf = (schema, prefix) =>
    Object.entries(schema.properties).flatMap(([key, value]) =>
      value.properties ? keysOf(value, `${prefix}${key}.`) : [prefix + key],
    );
  const page = fs.readFileSync(fromRoot('docs/settings.md'), 'utf8');
  expect(keysOf(settingsJsonSchema(), '').filter((key) => !page.includes(`| \`${key}\``))).toEqual([]);
});
