// What is kept in .pw-heal/ai/: hashes, numbers and pw-heal's own words, and nothing from a page or a reply.
import fs from 'node:fs';
import {
  assertInside,
  FORMAT_VERSION,
  readState,
  statePath,
  writeState,
  writeStateFile,
  type Notify,
} from '@pw-heal/reporter/store/files';
import type { Answer } from './answer';

export interface AuditEntry {
  time: string;
  provider: string;
  model: string;
  host: string;
  /** The SHA-256 of the request's body. */
  payloadHash: string;
  inputTokens: number;
  outputTokens: number;
  /** In US dollars. */
  cost: number;
  /** The tokens or the price are an upper bound, because the real ones are unknown. */
  estimated: boolean;
  durationMs: number;
  /** `ok`, or the code of the error. */
  outcome: string;
}

const AUDIT_LOG = 'ai/audit.jsonl';

export function readCachedAnswer(root: string, key: string, notify: Notify): Answer | undefined {
  return readState(root, `ai/answers/${key}.json`, isAnswer, notify);
}

export function cacheAnswer(root: string, key: string, answer: Answer, notify: Notify): void {
  try {
    writeState(root, `ai/answers/${key}.json`, answer);
  } catch (error) {
    notify(`The model's answer could not be cached: ${(error as Error).message}`);
  }
}

export function appendAudit(root: string, entry: AuditEntry, notify: Notify): void {
  try {
    const file = statePath(root, AUDIT_LOG);
    // Another process may be appending, so the log is never replaced: it is its folder that is made here.
    if (!fs.existsSync(file)) writeStateFile(root, 'ai/.gitignore', '*\n');
    assertInside(statePath(root), file);
    fs.appendFileSync(file, `${JSON.stringify({ version: FORMAT_VERSION, ...entry })}\n`);
  } catch (error) {
    notify(`The AI audit log could not be written: ${(error as Error).message}`);
  }
}

function isAnswer(data: unknown): data is Answer {
  const { choice, sure } = data as Partial<Answer>;
  return (choice === null || typeof choice === 'string') && typeof sure === 'boolean';
}
