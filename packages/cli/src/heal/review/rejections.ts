import fs from 'node:fs';
import { type Notify, readState, sha256, statePath, writeState } from '@pw-heal/reporter/store/files';

// One file each: recording one never rewrites the others, and deleting its file takes it back.
const FOLDER = 'rejections';

interface Rejection {
  finding: string;
  after: string;
}

/** Returns a test for whether a repair was turned down. Another repair for the same finding may still be proposed. */
export function readRejections(root: string, notify: Notify): (findingId: string, after: string) => boolean {
  const folder = statePath(root, FOLDER);
  const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : [];
  const keys = new Set(
    names
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => readState(root, `${FOLDER}/${name}`, isRejection, notify) ?? [])
      .map(keyOf),
  );
  return (finding, after) => keys.has(keyOf({ finding, after }));
}

export function recordRejection(root: string, findingId: string, after: string): void {
  const rejection = { finding: findingId, after };
  writeState(root, `${FOLDER}/${keyOf(rejection)}.json`, { ...rejection, time: new Date().toISOString() });
}

function keyOf({ finding, after }: Rejection): string {
  return sha256(JSON.stringify([finding, after])).slice(0, 20);
}

function isRejection(data: unknown): data is Rejection {
  const { finding, after } = data as Partial<Rejection>;
  return typeof finding === 'string' && typeof after === 'string';
}
