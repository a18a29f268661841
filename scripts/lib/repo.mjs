// Facts about this clone. Set-up reads them before any dependency is installed, so this file imports none.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
