import { remember } from '@pw-heal/strategies/cache';
import { attempt } from '../attempt';
import { createResolver, readSource } from '../code/imports';
import { parseModule, type Module } from './module';

/** The user's own module behind an import; undefined for a package, a missing file or one that does not parse. */
export type Importer = (specifier: string, from: Module) => Module | undefined;

/** Keeps only the modules that something imports, so that memory does not grow with the number of specs. */
export function createImporter(): Importer {
  const resolve = createResolver();
  const modules = new Map<string, Module | undefined>();
  return (specifier, from) => {
    const file = resolve(specifier, from.file);
    return file ? remember(modules, file, () => attempt(() => parseModule(file, readSource(file)))) : undefined;
  };
}
