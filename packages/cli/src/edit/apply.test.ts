import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { readTextFile } from '@pw-heal/reporter/files/text';
import { beginApply } from './apply';
import { withLock } from './lock';
import { undo } from './undo';

const A = "one();\ntwo();\nclick('#old');\nthree();\nfour();\nfill('#name');\nfive();\n";
const B = "\ufeff// é\r\n\tclick('#old');";
const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-write-')));
let root;

const at = (file) => path.join(root, file);
const read = (file) => fs.readFileSync(at(file), 'utf8');
const put = (file, text) => fs.writeFileSync(at(file), text);
const sources = () => fs.readdirSync(root).filter((name) => name !== '.pw-heal');
const hashes = () => new Map(sources().map((file) => [file, readTextFile(at(file)).hash]));
const repaired = (text) => text.replace('#old', '#brand-new');
const failure = (code) => expect.objectContaining({ code });
const idle = async () => 'ran';

function edit(file, from = '#old', text = '#brand-new') {
  const start = readTextFile(at(file)).text.indexOf(from);
  return { file, start, end: start + from.length, text };
}

function applyNow(...edits) {
  const apply = beginApply(root, hashes());
  apply.write(edits);
  return apply.commit();
}

beforeEach(() => {
  root = fs.mkdtempSync(path.join(base, 'my café '));
  put('a.ts', A);
  put('b.ts', B);
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => fs.rmSync(base, { recursive: true }));

describe('an apply', () => {
  it('changes only its ranges, and keeps the mode', () => {
    fs.chmodSync(at('a.ts'), 0o775);
    expect(applyNow(edit('b.ts'), edit('a.ts'))).toEqual(['a.ts', 'b.ts']);
    expect([read('a.ts'), read('b.ts')]).toEqual([repaired(A), repaired(B)]);
    expect(fs.statSync(at('a.ts')).mode & 0o777).toBe(0o775);
    expect(sources()).toEqual(['a.ts', 'b.ts']);
  });

  it('takes single edits back when it is given fewer', async () => {
    const edits = [edit('a.ts'), edit('a.ts', '#name', '#n'), edit('b.ts')];
    const apply = beginApply(root, hashes());
    apply.write(edits);
    apply.write([edits[1]]);
    expect(apply.commit()).toEqual(['a.ts']);
    apply.rollback();
    expect([read('a.ts'), read('b.ts')]).toEqual([A.replace('#name', '#n'), B]);
    expect((await undo(root)).restored).toEqual(['a.ts']);
    expect(read('a.ts')).toBe(A);
  });

  it('leaves the last undo record in place when it ends with no change', async () => {
    applyNow(edit('a.ts'));
    const apply = beginApply(root, hashes());
    apply.write([edit('b.ts')]);
    apply.write([]);
    expect(apply.commit()).toEqual([]);
    expect(await undo(root)).toMatchObject({ restored: ['a.ts'], remaining: 0, notices: [] });
  });

  it('writes nothing when a file has changed since it was read', () => {
    const apply = beginApply(root, hashes());
    put('b.ts', `${B}// more`);
    expect(() => apply.write([edit('a.ts'), edit('b.ts')])).toThrow(failure('SOURCE_CHANGED'));
    expect(read('a.ts')).toBe(A);
  });

  it('keeps an edit that is made while it verifies', () => {
    const apply = beginApply(root, hashes());
    apply.write([edit('a.ts')]);
    put('a.ts', `mine();\n${read('a.ts')}`);
    expect(() => apply.write([])).toThrow(failure('SOURCE_CHANGED'));
    apply.rollback();
    expect(read('a.ts')).toBe(`mine();\n${A}`);
  });

  it('writes through a link, and joins the edits of both names', () => {
    fs.symlinkSync('a.ts', at('link.ts'));
    expect(applyNow(edit('link.ts'), edit('a.ts', '#name', '#n'))).toEqual(['a.ts']);
    expect(fs.lstatSync(at('link.ts')).isSymbolicLink()).toBe(true);
    expect(read('a.ts')).toBe(repaired(A).replace('#name', '#n'));
  });

  it('refuses a link or a path that leaves the project', () => {
    put('../outside.ts', A);
    fs.symlinkSync('../outside.ts', at('link.ts'));
    for (const file of ['link.ts', '../outside.ts'])
      expect(() => applyNow(edit('a.ts'), edit(file))).toThrow(failure('OUTSIDE_PROJECT'));
    expect([read('a.ts'), read('../outside.ts')]).toEqual([A, A]);
  });

  it('changes no file when one is read-only', () => {
    fs.chmodSync(at('b.ts'), 0o444);
    expect(() => applyNow(edit('a.ts'), edit('b.ts'))).toThrow(failure('READ_ONLY'));
    expect([read('a.ts'), read('b.ts'), sources()]).toEqual([A, B, ['a.ts', 'b.ts']]);
  });

  it.each([1, 2, 3, 4])('changes no file when the disk fills up at write %i and stays full', async (fatal) => {
    const apply = beginApply(root, hashes());
    const real = fs.writeFileSync;
    let calls = 0;
    vi.spyOn(fs, 'writeFileSync').mockImplementation((file, bytes, options) => {
      if (++calls < fatal) return real(file, bytes, options);
      real(file, bytes.slice(0, 1), options);
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    });
    expect(() => apply.write([edit('a.ts'), edit('b.ts')])).toThrow(failure('DISK_FULL'));
    apply.rollback();
    expect([read('a.ts'), read('b.ts'), sources()]).toEqual([A, B, ['a.ts', 'b.ts']]);
    vi.restoreAllMocks();
    expect(await undo(root)).toMatchObject({ restored: [], notices: [] });
  });

  it('puts the first file back when the second cannot be renamed', () => {
    const real = fs.renameSync;
    vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (to === at('b.ts')) throw Object.assign(new Error('resource busy'), { code: 'EBUSY' });
      real(from, to);
    });
    expect(() => applyNow(edit('a.ts'), edit('b.ts'))).toThrow(failure('WRITE_FAILED'));
    expect([read('a.ts'), read('b.ts')]).toEqual([A, B]);
  });
});

describe('undo', () => {
  it('goes back one apply at a time, as far as twenty', async () => {
    put('a.ts', 'v0;');
    for (let n = 0; n < 22; n++) applyNow(edit('a.ts', `v${n}`, `v${n + 1}`));
    for (let n = 21; n >= 2; n--) {
      expect((await undo(root)).remaining).toBe(n - 2);
      expect(read('a.ts')).toBe(`v${n};`);
    }
    expect(await undo(root)).toMatchObject({ restored: [], left: [] });
  });

  it.each([
    ['above and below', (text) => `top();\n${text}end();\n`],
    ['on the next line', (text) => text.replace('three', 'THREE')],
    ['that repeat the repaired line', (text) => `click('#brand-new');\n${text}`],
  ])('keeps later edits %s', async (_name, change) => {
    applyNow(edit('a.ts'), edit('a.ts', '#name', '#n'));
    put('a.ts', change(read('a.ts')));
    expect((await undo(root)).left).toEqual([]);
    expect(read('a.ts')).toBe(change(A));
  });

  it.each([
    ['edited', (text) => text.replace('click', 'hover')],
    ['edited, and has a twin elsewhere', (text) => `${text.replace('#brand-new', '#mine')}click('#brand-new');\n`],
    ['copied with all that surrounds it', (text) => text + text],
  ])('leaves a file whose repaired line was %s', async (_name, change) => {
    applyNow(edit('a.ts'), edit('b.ts'));
    put('a.ts', change(repaired(A)));
    expect(await undo(root)).toMatchObject({
      restored: ['b.ts'],
      left: [{ file: 'a.ts', changes: [{ line: 3, before: "click('#old');", after: "click('#brand-new');" }] }],
      remaining: 1,
    });
    expect([read('a.ts'), read('b.ts')]).toEqual([change(repaired(A)), B]);
    expect((await undo(root, { skip: true })).remaining).toBe(0);
  });

  it('accepts a repair that was taken back by hand, and does not bring back a deleted file', async () => {
    applyNow(edit('a.ts'), edit('b.ts'));
    put('a.ts', `${A}more();\n`);
    fs.rmSync(at('b.ts'));
    expect(await undo(root)).toMatchObject({ restored: ['a.ts'], left: [{ file: 'b.ts' }] });
    expect([read('a.ts'), sources()]).toEqual([`${A}more();\n`, ['a.ts']]);
  });

  it.each([
    ['corrupt', (text) => text.replace('"original":"b', '"original":"c')],
    ['newer', (text) => text.replace('"version":1', '"version":2')],
  ])('names a %s record and writes nothing', async (word, damage) => {
    applyNow(edit('a.ts'));
    put('.pw-heal/undo/1.json', damage(read('.pw-heal/undo/1.json')));
    await expect(undo(root)).rejects.toThrow(new RegExp(`undo/1.json.*${word}`));
    expect(read('a.ts')).toBe(repaired(A));
  });
});

describe('across processes', () => {
  const script = path.join(base, 'child.cjs');
  const argumentsFor = (edits, fatal) => [script, JSON.stringify({ root, edits, expected: [...hashes()], fatal })];
  const killedAt = (fatal, edits) => spawnSync(process.execPath, argumentsFor(edits, fatal)).signal;

  beforeAll(() => {
    // Dies just before its nth rename, which is every point at which the state on disk changes.
    const contents = `
      import fs from 'node:fs';
      import { beginApply } from './apply';
      import { withLock } from './lock';
      const { root, edits, expected, fatal } = JSON.parse(process.argv[2]);
      withLock(root, () => {}, async () => {
        const rename = fs.renameSync;
        let count = 0;
        fs.renameSync = (...paths) => (++count === fatal ? process.kill(process.pid, 'SIGKILL') : rename(...paths));
        const apply = beginApply(root, new Map(expected));
        apply.write(edits);
        if (!fatal) await new Promise(() => process.stdin.resume() && console.log('holding'));
        apply.write(edits.slice(0, 1));
        apply.commit();
      });`;
    buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, platform: 'node', outfile: script });
  });

  it.each([1, 2, 3, 4, 5, 6, 7])('kill -9 at step %i leaves whole files, and the next run recovers', async (step) => {
    expect(killedAt(step, [edit('a.ts'), edit('b.ts')])).toBe('SIGKILL');
    expect([A, repaired(A)]).toContain(read('a.ts'));
    expect([B, repaired(B)]).toContain(read('b.ts'));
    const notify = vi.fn();
    await withLock(root, notify, idle);
    expect([read('a.ts'), read('b.ts'), sources()]).toEqual([A, B, ['a.ts', 'b.ts']]);
    expect(notify).toHaveBeenCalledTimes(step === 1 ? 0 : 1);
    expect(fs.readdirSync(at('.pw-heal/undo'))).toEqual([]);
  });

  it('undo after a kill takes back that apply alone, and not over later edits', async () => {
    applyNow(edit('a.ts', '#name', '#n'));
    killedAt(4, [edit('a.ts'), edit('b.ts')]);
    put('b.ts', 'mine');
    expect(await undo(root)).toMatchObject({ restored: ['a.ts'], left: [{ file: 'b.ts' }] });
    expect([read('a.ts'), read('b.ts')]).toEqual([A.replace('#name', '#n'), 'mine']);
  });

  it('a second run names the first, and takes over once that is dead', async () => {
    const child = spawn(process.execPath, argumentsFor([edit('a.ts')], 0));
    try {
      await once(child.stdout, 'data');
      await expect(withLock(root, vi.fn(), idle)).rejects.toThrow(`process ${child.pid} `);
      expect(read('a.ts')).toBe(repaired(A));
    } finally {
      child.kill('SIGKILL');
    }
    await once(child, 'exit');
    expect(await withLock(root, vi.fn(), idle)).toBe('ran');
    expect(read('a.ts')).toBe(A);
  });

  it('a claim from another machine holds until it falls silent', async () => {
    await withLock(root, vi.fn(), idle);
    put('.pw-heal/locks/7.json', JSON.stringify({ version: 1, pid: 7, host: 'elsewhere' }));
    await expect(withLock(root, vi.fn(), idle)).rejects.toThrow(failure('LOCKED'));
    fs.utimesSync(at('.pw-heal/locks/7.json'), 0, 0);
    expect(await withLock(root, vi.fn(), idle)).toBe('ran');
  });

  it.runIf(process.platform === 'linux')('a claim does not pass to a process that inherits its id', async () => {
    const claim = await withLock(root, vi.fn(), async () =>
      JSON.parse(read(`.pw-heal/locks/${fs.readdirSync(at('.pw-heal/locks'))[0]}`)),
    );
    put('.pw-heal/locks/old.json', JSON.stringify({ ...claim, started: '1' }));
    expect(await withLock(root, vi.fn(), idle)).toBe('ran');
  });
});
