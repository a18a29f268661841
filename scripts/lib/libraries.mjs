// Bundles each third-party package into a file of its own, so that it is read only when something needs it, and once.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { manifest, root } from './repo.mjs';

export const LIBRARIES = 'libraries';

/** Below this many bytes, compiling a file is quicker than finding its bytecode. */
const WORTH_CACHING = 100_000;

/** Only ts-morph's compiler is used. Its exports are copied, since each is a getter that every node's test would call. */
const onlyTheCompiler = {
  name: 'only-the-compiler',
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]ts-morph\.js$/ }, () => ({
      contents: `exports.ts = { ...require('@ts-morph/common/dist/typescript.js') };`,
    })),
};

/** @type {Record<string, import('esbuild').BuildOptions>} */
const OWN_OPTIONS = {
  // Its `main` is a UMD wrapper, whose `require` a bundler cannot follow.
  'jsonc-parser': { mainFields: ['module'] },
  // Reading the compiler is most of a command's start, and short names halve it.
  'ts-morph': { minify: true, plugins: [onlyTheCompiler] },
};

/** @typedef {Map<string, Set<string>>} Imports The specifiers that are imported, by package. */

const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
const fileFor = (specifier) => `${specifier.replaceAll('/', '+')}.cjs`;

/**
 * An esbuild plugin for our own code. It points each import of a library at that library's file, and notes it.
 * @param {Imports} imports
 * @returns {import('esbuild').Plugin}
 */
export function linkLibraries(imports) {
  return {
    name: 'link-libraries',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^[^.]/ }, ({ path: specifier, kind }) => {
        const name = packageOf(specifier);
        if (kind === 'entry-point' || isBuiltin(specifier) || name.startsWith('@pw-heal/')) return undefined;
        if (name in manifest.peerDependencies) return { external: true };
        imports.set(name, (imports.get(name) ?? new Set()).add(specifier));
        return { path: `./${LIBRARIES}/${fileFor(specifier)}`, external: true };
      }),
  };
}

/**
 * Writes what `linkLibraries` pointed at. Returns the files that went into it.
 * @param {Imports} imports
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<string[]>}
 */
export async function writeLibraries(imports, options) {
  const built = new Map();
  // One library may ask another for more than we do, as the MCP SDK asks zod for `zod/v4`.
  const outdated = () => [...imports].filter(([name, specifiers]) => built.get(name)?.size !== specifiers.size);
  while (outdated().length)
    await Promise.all(
      outdated().map(async ([name, { size }]) => built.set(name, { size, ...(await bundle(name, imports, options)) })),
    );

  const folder = path.join(options.outdir, LIBRARIES);
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, { outputFiles }] of built) {
    const [{ contents }, file] = [outputFiles[0], fileFor(`${name}.bundle`)];
    fs.writeFileSync(path.join(folder, file), contents);
    const library =
      contents.length < WORTH_CACHING
        ? `require('./${file}')`
        : `require('../code-cache.cjs').requireCached(require.resolve('./${file}'))`;
    for (const specifier of imports.get(name))
      fs.writeFileSync(path.join(folder, fileFor(specifier)), `module.exports = ${library}['${specifier}']();\n`);
  }
  return [...built.values()].flatMap(({ metafile }) =>
    Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs).map((file) => path.join(root, file))),
  );
}

function bundle(name, imports, options) {
  const specifiers = [...imports.get(name)].sort();
  return build({
    ...options,
    stdin: {
      contents: specifiers.map((one) => `exports['${one}'] = () => require('${one}');`).join('\n'),
      resolveDir: root,
    },
    ...OWN_OPTIONS[name],
    plugins: [shareLibraries(name, imports), ...(OWN_OPTIONS[name]?.plugins ?? [])],
    // Names stay, and lines stay short, so that a stack trace can be read.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
}

/** A library that depends on the very package that we import gets our copy, or `instanceof` would fail between them. */
function shareLibraries(own, imports) {
  return {
    name: 'share-libraries',
    setup: ({ onResolve, resolve }) =>
      onResolve({ filter: /^[^.]/ }, async ({ path: specifier, kind, resolveDir, pluginData }) => {
        const name = packageOf(specifier);
        if (pluginData || name === own || !imports.has(name)) return undefined;
        const [theirs, ours] = await Promise.all(
          [resolveDir, root].map((folder) => resolve(specifier, { kind, resolveDir: folder, pluginData: true })),
        );
        if (!ours.path || theirs.path !== ours.path) return undefined;
        imports.get(name).add(specifier);
        return { path: `./${fileFor(specifier)}`, external: true };
      }),
  };
}
