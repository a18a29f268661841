import path from 'node:path';
import { remember } from '@pw-heal/strategies/cache';
import { specifiersIn } from './imports';
import type { Module, Modules } from './modules';
import { scriptsOf } from './project-files';

const TEST_CODE = /playwright|\bexpect\(|\.(?:locator|getBy[A-Z]\w+)\(|\btest\(/;

const importers = new WeakMap<Module, Module[]>();

/** The modules that import this one. */
export function importersOf(module: Module): Module[] {
  const { modules, file } = module;
  const stem = (name: string): string => path.posix.basename(name).replace(/\.\w+$/, '');
  const mayMean = (specifier: string): boolean =>
    !specifier.startsWith('.') || stem(file) === 'index' || stem(file).startsWith(stem(specifier));
  return remember(importers, module, () =>
    modulesWhere(modules, (text, from) =>
      specifiersIn(text).some(
        (specifier) =>
          mayMean(specifier) &&
          // Resolving every package import of a large app takes seconds.
          (specifier.startsWith('.') ||
            specifier.includes(stem(file)) ||
            TEST_CODE.test(text) ||
            stem(from) === 'index') &&
          modules.locate(specifier, from) === file,
      ),
    ),
  );
}

/** `home`, and the test code and importers of `home` that contain a word. */
export function modulesMentioning(home: Module, word: string): Module[] {
  const tests = modulesWhere(home.modules, (text) => text.includes(word) && TEST_CODE.test(text));
  return [...new Set([home, ...importersOf(home), ...tests])];
}

/** Files are searched as text, and only the hits are parsed. */
function modulesWhere(modules: Modules, test: (text: string, file: string) => boolean): Module[] {
  return [...scriptsOf(modules)]
    .filter(([file, text]) => test(text, file))
    .map(([file]) => modules.load(file))
    .filter((module) => typeof module !== 'string');
}
