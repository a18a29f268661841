// Loads a large bundle with the bytecode that an earlier run left. Node.js has a cache of its own only from 22 on.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';

const DIGEST_BYTES = 20;

const loaded = new Map<string, { exports: unknown }>();
const unsaved: (() => void)[] = [];

/** As `require`, for a CommonJS file that has no `import()`. */
export function requireCached(file: string): unknown {
  const known = loaded.get(file);
  if (known) return known.exports;
  const module = { exports: {} };
  const body = compile(file).runInThisContext() as (...scope: unknown[]) => void;
  body.call(module.exports, module.exports, createRequire(file), module, file, path.dirname(file));
  loaded.set(file, module);
  return module.exports;
}

function compile(file: string): vm.Script {
  const source = fs.readFileSync(file);
  const place = placeFor(file);
  // V8 compares only the source's length, and crashes on damaged bytecode.
  const digest = (code: Buffer): Buffer => createHash('sha1').update(source).update(code).digest();
  const stored = place ? read(place) : undefined;
  const code = stored?.subarray(DIGEST_BYTES);
  const cachedData = code && stored?.subarray(0, DIGEST_BYTES).equals(digest(code)) ? code : undefined;
  const script = new vm.Script(
    `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`,
    {
      filename: file,
      cachedData,
    },
  );
  // At the end it holds every function that ran, and not only the top level.
  if (place && (!cachedData || script.cachedDataRejected))
    atExit(() => {
      fs.mkdirSync(path.dirname(place), { recursive: true });
      const [draft, made] = [`${place}.${process.pid}`, script.createCachedData()];
      try {
        fs.writeFileSync(draft, Buffer.concat([digest(made), made]));
        fs.renameSync(draft, place);
      } finally {
        fs.rmSync(draft, { force: true });
      }
    });
  return script;
}

/** In the node_modules that holds the code, so whoever can write the one could have written the other. */
function placeFor(file: string): string | undefined {
  const nodeModules = /^.*[\\/]node_modules(?=[\\/])/.exec(file)?.[0];
  if (!nodeModules || process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  return path.join(nodeModules, '.cache', 'pw-heal', `${path.basename(file)}-${v8.cachedDataVersionTag()}`);
}

function read(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function atExit(save: () => void): void {
  if (unsaved.push(save) > 1) return;
  process.once('exit', () => {
    try {
      for (const each of unsaved) each();
    } catch {
      // A read-only install, such as Yarn's archives, goes without.
    }
  });
}
