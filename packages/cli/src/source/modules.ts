import { isUtf8 } from 'node:buffer';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { readTextFile } from '@pw-heal/reporter/files/text';
import { relativePath } from '@pw-heal/reporter/store/files';
import { remember } from '@pw-heal/strategies/cache';
import type { Site } from '@pw-heal/strategies/locator/link';
import { ts } from 'ts-morph';
import { attempt } from '../attempt';
import { createResolver, isFile, nearestConfig, readSource } from './imports';

/** One parsed file of the user's project. */
export interface Module {
  /** Relative to the project root, with symbolic links resolved. */
  file: string;
  ast: ts.SourceFile;
  /** Not UTF-8, so only ASCII can be written to it safely. */
  isLegacy: boolean;
  modules: Modules;
}

export interface Modules {
  root: string;
  /** A file's path from the root, with symbolic links resolved. */
  realName: (file: string) => string;
  /** The module, or why it is out of reach, as the end of a sentence: "is in node_modules". */
  load: (file: string) => Module | string;
  /** Parses a file without keeping it. Throws a `SourceError` when it does not parse. */
  parse: (file: string, text: string) => Module;
  /** The file that an import in `from` means. Both are relative to the root. */
  locate: (specifier: string, from: string) => string | undefined;
  hashes: Map<string, string>;
}

const PARSING: ts.CompilerOptions = { allowJs: true, noLib: true, noResolve: true, resolveJsonModule: true, types: [] };
const RESOLVING: ts.CompilerOptions = {
  allowJs: true,
  resolveJsonModule: true,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

const disk = {
  fileExists: isFile,
  readFile: (file: string): string | undefined => attempt(() => readSource(file)),
  readDirectory: (): string[] => [],
  useCaseSensitiveFileNames: true,
};

/** Every test imports it, and it is never the user's own. */
const PLAYWRIGHT = /^(@playwright\/test|playwright(-core)?)$/;

const owners = new WeakMap<ts.SourceFile, Module>();

export class SourceError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Only what is inside the project can be edited. With `readsOutside`, the rest can be followed. */
export function openModules(projectRoot: string, readsOutside: boolean = false): Modules {
  const root = attempt(() => realpathSync(projectRoot)) ?? path.resolve(projectRoot);
  const resolve = createResolver();
  const loaded = new Map<string, Module | string>();
  const realNames = new Map<string, string>();
  const located = new Map<string, string | undefined>();
  const options = new Map<string, ts.CompilerOptions>();

  function read(file: string): Module | string {
    const name = modules.realName(file);
    if (name.split('/').includes('node_modules')) return 'is in node_modules';
    if (!readsOutside && (name.startsWith('../') || path.isAbsolute(name))) return 'is outside the project';
    if (name !== file) return modules.load(name);
    const content = attempt(() => readTextFile(path.join(root, file)));
    if (!content) return 'cannot be read';
    modules.hashes.set(file, content.hash);
    return attempt(() => parse(modules, file, content.text, !isUtf8(content.bytes))) ?? 'does not parse';
  }

  /** What takes the compiler to follow: a linked workspace package, a package.json's `imports`, a tsconfig with faults. */
  function resolveWithCompiler(specifier: string, importer: string): string | undefined {
    const folder = path.dirname(importer);
    const own = remember(options, folder, () => {
      const config = nearestConfig(folder);
      return config ? remember(options, config, () => readCompilerOptions(config)) : RESOLVING;
    });
    const found = ts.resolveModuleName(specifier, importer, own, disk).resolvedModule?.resolvedFileName;
    // A declaration file beside a script hides the script, which is where the values are.
    const script = found?.replace(/\.d\.([cm]?)ts$/, '.$1js');
    return script && isFile(script) ? script : found;
  }

  const modules: Modules = {
    root,
    hashes: new Map(),
    realName: (file) =>
      remember(realNames, file, () => {
        const absolute = path.resolve(root, file.replaceAll('\\', '/'));
        return relativePath(root, attempt(() => realpathSync(absolute)) ?? absolute);
      }),
    load: (file) => remember(loaded, file, () => read(file)),
    parse: (file, text) => parse(modules, file, text, false),
    locate: (specifier, from) =>
      remember(located, `${path.dirname(from)}\0${specifier}`, () => {
        if (PLAYWRIGHT.test(specifier)) return `node_modules/${specifier}`;
        const importer = path.join(root, from);
        const file = resolve(specifier, importer) ?? resolveWithCompiler(specifier, importer);
        return file && modules.realName(file);
      }),
  };
  return modules;
}

function readCompilerOptions(config: string): ts.CompilerOptions {
  const json: unknown = ts.readConfigFile(config, disk.readFile).config ?? {};
  return { ...ts.parseJsonConfigFileContent(json, disk, path.dirname(config)).options, ...RESOLVING };
}

function parse(modules: Modules, file: string, text: string, isLegacy: boolean): Module {
  const ast = ts.createSourceFile(`/${path.posix.basename(file)}`, text, ts.ScriptTarget.Latest, true);
  const [fault] = syntaxFaultsOf(ast);
  if (fault) {
    const message = ts.flattenDiagnosticMessageText(fault.messageText, ' ').replace(/\.$/, '');
    throw new SourceError(message, ast.getLineAndCharacterOfPosition(fault.start).line + 1);
  }
  const module = { file, ast, isLegacy, modules };
  owners.set(ast, module);
  return module;
}

/** A program is slow to make. It adds nothing to the parser's word that a file is sound, unless that is JavaScript. */
function syntaxFaultsOf(ast: ts.SourceFile & { parseDiagnostics?: unknown[] }): readonly ts.DiagnosticWithLocation[] {
  if (ast.parseDiagnostics?.length === 0 && !(ast.flags & ts.NodeFlags.JavaScriptFile)) return [];
  const name = ast.fileName;
  const program = ts.createProgram([name], PARSING, {
    getSourceFile: (wanted) => (wanted === name ? ast : undefined),
    fileExists: (wanted) => wanted === name,
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (wanted) => wanted,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  });
  return program.getSyntacticDiagnostics(ast);
}

export function moduleOf(node: ts.Node): Module {
  const module = owners.get(node.getSourceFile());
  if (!module) throw new Error('The node is not from a loaded module.');
  return module;
}

/** The module that a specifier written at `node` means, or why it is out of reach. */
export function importedBy(node: ts.Node, specifier: string): Module | string {
  const { modules, file } = moduleOf(node);
  const target = modules.locate(specifier, file);
  return target === undefined ? 'cannot be found' : modules.load(target);
}

export function siteOf(node: ts.Node, position: number = node.getStart()): Site {
  const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(position);
  return { file: moduleOf(node).file, line: line + 1, column: character + 1 };
}
