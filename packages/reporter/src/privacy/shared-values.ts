// What one test types, another may be shown: the user that a set-up project signed in, a record that a test saved.
// Workers are processes, so they tell each other through a temporary file. Its key lives only as long as the run.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface SharedPlace {
  file: string;
  key: string;
}

export interface SharedValues {
  add: (value: string) => void;
  all: () => string[];
}

const CIPHER = 'aes-256-ctr';
const IV_BYTES = 16;

/** The file is made by the first value. */
export function newSharedPlace(): SharedPlace {
  return {
    file: path.join(os.tmpdir(), `pw-heal-typed-${randomBytes(12).toString('hex')}`),
    key: randomBytes(32).toString('hex'),
  };
}

export function openSharedValues({ file, key }: SharedPlace): SharedValues {
  const secret = Buffer.from(key, 'hex');
  const known = new Set<string>();
  let list: string[] = [];
  let offset = 0;
  return {
    add(value) {
      if (known.has(value)) return;
      known.add(value);
      const iv = randomBytes(IV_BYTES);
      const line = Buffer.concat([iv, createCipheriv(CIPHER, secret, iv).update(value)]).toString('base64');
      fs.appendFileSync(file, `${line}\n`, { mode: 0o600 });
    },
    all() {
      if ((fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) <= offset) return list;
      const lines = fs.readFileSync(file, 'latin1').slice(offset).split('\n').slice(0, -1);
      for (const line of lines) {
        const bytes = Buffer.from(line, 'base64');
        const decipher = createDecipheriv(CIPHER, secret, bytes.subarray(0, IV_BYTES));
        known.add(decipher.update(bytes.subarray(IV_BYTES)).toString());
        offset += line.length + 1;
      }
      return (list = [...known]);
    },
  };
}
