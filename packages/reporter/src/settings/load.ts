import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { settingsSchema, type Settings } from './schema';

export const SETTINGS_FILE = 'pw-heal.config.json';

export function loadSettings(root: string): Settings {
  const file = path.join(root, SETTINGS_FILE);
  return settingsSchema.parse(fs.existsSync(file) ? parse(fs.readFileSync(file, 'utf8')) : {});
}
