import fs from 'node:fs';
import path from 'node:path';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { parseModule, type Module } from './module';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json'];

/** The user's own module behind an import; undefined for a package, a missing file or one that does not parse. */
export type Importer = (specifier: string, from: Module) => Module | undefined;

export function readSource(file: string): string {
  return fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
}

/** Keeps only the modules that something imports, so that memory does not grow with the number of specs. */
export function createImporter(): Importer {
  const aliases = remember(aliasesIn);
  const load = remember((file) => {
    try {
      return parseModule(file, readSource(file));
    } catch {
      return undefined;
    }
  });
  const resolve = remember((key) => {
    const [dir = '', specifier = ''] = key.split('\0');
    const bases = specifier.startsWith('.') ? [path.resolve(dir, specifier)] : aliases(dir)(specifier);
    const file = bases.flatMap(spellings).find(isFile);
    return file && !file.includes(`${path.sep}node_modules${path.sep}`) ? load(file) : undefined;
  });
  return (specifier, from) => resolve(`${path.dirname(from.file)}\0${specifier}`);
}

function aliasesIn(dir: string): (specifier: string) => string[] {
  try {
    const config = getTsconfig(dir) ?? getTsconfig(dir, 'jsconfig.json');
    return (config && createPathsMatcher(config)) ?? (() => []);
  } catch {
    // Such as a tsconfig that extends a package which is not installed. Aliased values then count as unknown.
    return () => [];
  }
}

function spellings(base: string): string[] {
  return [
    ...(EXTENSIONS.includes(path.extname(base)) ? [base, base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2')] : []),
    ...EXTENSIONS.map((extension) => base + extension),
    ...EXTENSIONS.map((extension) => path.join(base, `index${extension}`)),
  ].map((file) => path.normalize(file));
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

function remember<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
