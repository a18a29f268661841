// Bundles the three packages and their libraries into dist/. Needs only what the root package declares, so it runs
// under plain npm too.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { writeDeclarations } from './lib/declarations.mjs';
import { LIBRARIES, linkLibraries, writeLibraries } from './lib/libraries.mjs';
import { noticesFor } from './lib/notices.mjs';
import { manifest, root } from './lib/repo.mjs';

const outdir = path.resolve(process.argv[2] ?? path.join(root, 'dist'));

const ENTRIES = {
  cli: 'packages/cli/src/launch.ts',
  commands: 'packages/cli/src/cli.ts',
  index: 'packages/cli/src/api/index.ts',
  continue: 'packages/cli/src/heal/continue.ts',
  redirect: 'packages/cli/src/past/redirect.ts',
  reporter: 'packages/reporter/src/reporter.ts',
  drift: 'packages/strategies/src/diagnose/drift.ts',
  'code-cache': 'packages/reporter/src/code-cache.ts',
  preload: 'packages/reporter/src/probe/preload.ts',
  probe: 'packages/reporter/src/probe/probe.ts',
};

// Only earlier bundles are cleared, since the folder is an argument and may hold other things.
for (const folder of [outdir, path.join(outdir, LIBRARIES)]) {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) if (name.endsWith('.cjs')) fs.rmSync(path.join(folder, name));
}

const common = {
  absWorkingDir: root,
  outdir,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // Every `import()` becomes a late `require`, since code that comes from the cache has no module loader.
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
  // It would be undefined at run time.
  logOverride: { 'empty-import-meta': 'error' },
};
const imports = new Map();
const options = {
  ...common,
  tsconfig: 'tsconfig.base.json',
  plugins: [linkLibraries(imports)],
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
};

/** Commands load their work with `import()`, which help never reaches. */
const withoutLazyCode = {
  name: 'without-lazy-code',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

try {
  await Promise.all([
    build({ ...options, entryPoints: ENTRIES }),
    build({ ...options, entryPoints: { help: ENTRIES.commands }, plugins: [withoutLazyCode, ...options.plugins] }),
  ]);
  fs.writeFileSync(path.join(outdir, 'THIRD-PARTY-NOTICES.txt'), noticesFor(await writeLibraries(imports, common)));
} catch (error) {
  // esbuild has printed its own errors by now.
  if (!error.errors) throw error;
  process.exit(1);
}
fs.chmodSync(path.join(outdir, 'cli.cjs'), 0o755);

// Node.js gives an `import` the whole of `module.exports` as its default, so that has to be the class itself.
fs.appendFileSync(
  path.join(outdir, 'reporter.cjs'),
  'module.exports = Object.assign(module.exports.default, { default: module.exports.default });\n',
);
writeDeclarations(outdir);
