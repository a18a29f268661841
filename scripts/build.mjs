// Bundles the three packages into dist/. Needs only the root package's dependencies, so it runs under plain npm too.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const root = path.join(path.dirname(new URL(import.meta.url).pathname), '..');
const outdir = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

const ENTRIES = {
  cli: 'packages/cli/src/cli.ts',
  index: 'packages/cli/src/api/index.ts',
  reporter: 'packages/reporter/src/reporter.ts',
  preload: 'packages/reporter/src/probe/preload.ts',
  probe: 'packages/reporter/src/probe/probe.ts',
};

fs.rmSync(outdir, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(Object.entries(ENTRIES).filter(([, file]) => fs.existsSync(path.join(root, file)))),
  outdir,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  tsconfig: 'tsconfig.base.json',
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  logLevel: 'warning',
});
