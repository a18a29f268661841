import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
const NAMESPACE = 'required-on-demand';

/**
 * An esbuild plugin that leaves these packages out of a CommonJS bundle, and has each loaded in one way only.
 *
 * Left as it is, `import('zod')` would load zod's ES build beside the CommonJS one that a static import got, and
 * `instanceof` would fail between the two. So `import()` goes through `require` too, unless the package is ESM-only.
 * @param {string[]} names
 * @returns {import('esbuild').Plugin}
 */
export function externalDependencies(names) {
  return {
    name: 'external-dependencies',
    setup(build) {
      build.onResolve({ filter: /^[^.]/ }, ({ path: id, kind, namespace }) => {
        if (!names.some((name) => id === name || id.startsWith(`${name}/`))) return undefined;
        const external = { path: id, external: true };
        if (namespace === NAMESPACE || kind === 'require-resolve') return external;
        if (kind === 'dynamic-import') return isRequirable(id) ? { path: id, namespace: NAMESPACE } : external;
        if (isRequirable(id)) return external;
        return { errors: [{ text: `"${id}" is not installed, or is ESM-only and needs \`await import()\`.` }] };
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path: id }) => ({
        contents: `module.exports = require(${JSON.stringify(id)});`,
      }));
    },
  };
}

/** Judged from the files, because Node.js can `require` an ES module from 20.19 on, and users may have an older one. */
function isRequirable(id) {
  let file;
  try {
    file = require.resolve(id);
  } catch {
    return false;
  }
  return file.endsWith('.js') ? packageType(path.dirname(file)) !== 'module' : !file.endsWith('.mjs');
}

function packageType(folder) {
  const file = path.join(folder, 'package.json');
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).type : packageType(path.dirname(folder));
}
