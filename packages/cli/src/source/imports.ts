// Which of the user's files an import means.
import fs from 'node:fs';
import path from 'node:path';
import { remember } from '@pw-heal/strategies/cache';
import { createPathsMatcher, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { attempt } from '../attempt';
import { folderHolding } from '../files/folders';

/** TypeScript first: a script of the same name beside it is its compiled copy. */
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** `.`, `..` and `./pages/` never mean a `pages.ts` beside the folder. */
const FOLDER_ONLY = /(?:^|\/)\.{0,2}$/;
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;

/** `from` is an absolute file, and so is the result, with symbolic links resolved. Undefined for a package or a missing file. */
export type Resolver = (specifier: string, from: string) => string | undefined;

type Aliases = (specifier: string) => string[];

/** Follows relative imports, and the `paths` and `baseUrl` of the nearest tsconfig.json or jsconfig.json. */
export function createResolver(): Resolver {
  const aliases = new Map<string, Aliases | undefined>();
  const resolved = new Map<string, string | undefined>();
  const aliased = (specifier: string, folder: string): string[] => {
    const config = nearestConfig(folder);
    return (config && remember(aliases, config, () => aliasesIn(config))?.(specifier)) || [];
  };
  return (specifier, from) => {
    const folder = path.dirname(from);
    return remember(resolved, `${folder}\0${specifier}`, () => {
      const bases = specifier.startsWith('.') ? [path.resolve(folder, specifier)] : aliased(specifier, folder);
      const found = bases
        .flatMap((base) => (FOLDER_ONLY.test(specifier) ? indexesIn(base) : spellings(base)))
        .find(isFile);
      const file = found && fs.realpathSync(found);
      return file?.split(path.sep).includes('node_modules') ? undefined : file;
    });
  };
}

/** Found without parsing, so one in a comment or a string counts too. */
export function specifiersIn(text: string): string[] {
  return [...text.matchAll(SPECIFIER)].map(([, specifier = '']) => specifier);
}

export function nearestConfig(folder: string): string | undefined {
  const holder = folderHolding(folder, ...CONFIG_NAMES);
  return holder && CONFIG_NAMES.map((name) => path.join(holder, name)).find(isFile);
}

/** As Playwright reads it: UTF-8, without a byte-order mark. */
export function readSource(file: string): string {
  return fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
}

export function isFile(file: string): boolean {
  return attempt(() => fs.statSync(file, { throwIfNoEntry: false })?.isFile()) ?? false;
}

/** Playwright takes aliases from referenced configs as well. One that cannot be read, such as for a missing base, has none. */
function aliasesIn(file: string): Aliases | undefined {
  const read = (at: string): TsConfigResult | undefined => attempt(() => ({ path: at, config: parseTsconfig(at) }));
  const own = read(file);
  const referenced = (own?.config.references ?? []).map((reference) => {
    const place = path.resolve(path.dirname(file), reference.path);
    return read(isFile(place) ? place : path.join(place, 'tsconfig.json'));
  });
  const chosen = [own, ...referenced].find((one) => one?.config.compilerOptions?.paths) ?? own;
  return chosen && attempt(() => createPathsMatcher(chosen) ?? undefined);
}

function spellings(base: string): string[] {
  const isComplete = [...EXTENSIONS, '.json'].includes(path.extname(base));
  return [
    ...(isComplete ? [base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), base.replace(/\.js$/, '.tsx'), base] : []),
    ...EXTENSIONS.map((extension) => base + extension),
    ...indexesIn(base),
    `${base}.json`,
  ];
}

function indexesIn(folder: string): string[] {
  return [...EXTENSIONS, '.json'].map((extension) => path.join(folder, `index${extension}`));
}
