import fs from 'node:fs';

const HELD = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** About a second and a half in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

/**
 * Windows refuses to replace a file while any process has it open, as a worker, an editor or a virus scanner does for a
 * moment. It gives the codes of a missing right for that, so a refusal that lasts is thrown as EBUSY.
 */
export function renameFile(from: string, to: string): void {
  for (let round = 0; ; round++) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      const refusal = error as NodeJS.ErrnoException;
      if (process.platform !== 'win32' || !HELD.has(refusal.code ?? '')) throw error;
      if (round === PAUSES_MS.length) throw Object.assign(refusal, { code: 'EBUSY' });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES_MS[round]);
    }
  }
}
