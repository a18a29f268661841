// Gives a checkout what git does not hold: its packages, and the local environment files.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { attempt } from '../attempt';
import { git } from '../git';

/** How to install exactly what each lock file says. */
const INSTALLS: Record<string, (lock: string) => string[]> = {
  'pnpm-lock.yaml': () => ['pnpm', 'install', '--frozen-lockfile'],
  'yarn.lock': (lock) => ['yarn', 'install', lock.includes('__metadata:') ? '--immutable' : '--frozen-lockfile'],
  'bun.lock': () => ['bun', 'install', '--frozen-lockfile'],
  'bun.lockb': () => ['bun', 'install', '--frozen-lockfile'],
  'npm-shrinkwrap.json': () => ['npm', 'ci', '--no-audit', '--no-fund'],
  'package-lock.json': () => ['npm', 'ci', '--no-audit', '--no-fund'],
};
const NEEDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'overrides'];
const PLAYWRIGHT = ['@playwright/test', 'playwright', 'playwright-core'];
/** A bundler's cache would mix the two apps up, and a package manager's notes would have it act on the user's folder. */
const NOT_SHARED = /^\.(?!bin$|pnpm$|store$|prisma$)/;

export interface Install {
  /** Relative to the repository's top. */
  folder: string;
  command: string[];
}

/** Links the packages whose lock file is the same, and returns the installs that the others need. */
export function shareDependencies(top: string, checkout: string, mayShare: boolean): Install[] {
  const untracked = (git(top, 'ls-files', '--others', '--directory', '-z') ?? '')
    .split('\0')
    .map((entry) => entry.replace(/\/$/, ''));
  const installs = new Map<string, Install>();
  for (const entry of untracked) {
    const [name, folder] = [path.basename(entry), path.dirname(entry)];
    const [from, to] = [path.join(top, entry), path.join(checkout, entry)];
    if (!entry || !fs.existsSync(path.dirname(to)) || fs.existsSync(to) || !fs.existsSync(from)) continue;
    if (/^\.env(\.|$)|^\.npmrc$/.test(name) && fs.statSync(from).isFile()) fs.copyFileSync(from, to);
    if (name !== 'node_modules' && name !== '.pnp.cjs') continue;
    const install = installFor(folder, top, checkout, mayShare && name === 'node_modules');
    if (install) installs.set(install.folder, install);
    else linkPackages(from, to, top, checkout);
  }
  // Node.js also looks for packages in the folders above a repository.
  const outer = (createRequire(path.join(path.dirname(top), 'x')).resolve.paths('x') ?? []).find(
    (one) => one.endsWith('node_modules') && fs.existsSync(one),
  );
  if (outer) fs.symlinkSync(outer, path.join(checkout, '..', 'node_modules'), 'junction');
  return [...installs.values()];
}

function installFor(folder: string, top: string, checkout: string, mayShare: boolean): Install | undefined {
  const read = (side: string, at: string, name: string): string | undefined =>
    attempt(() => fs.readFileSync(path.join(side, at, name), 'utf8').replaceAll('\r\n', '\n'));
  for (let at = folder, isTop = false; !isTop; isTop = at === '.', at = path.dirname(at))
    for (const [name, commandFor] of Object.entries(INSTALLS)) {
      const lock = read(checkout, at, name);
      if (lock !== undefined)
        return mayShare && lock === read(top, at, name) ? undefined : { folder: at, command: commandFor(lock) };
    }
  const [then, now] = [checkout, top].map((side) => {
    const manifest = attempt(() => JSON.parse(read(side, folder, 'package.json') ?? '') as Record<string, object>);
    return manifest && JSON.stringify(NEEDS.map((field) => ({ ...manifest[field], 'pw-heal': undefined })));
  });
  return !then || (mayShare && then === now)
    ? undefined
    : { folder, command: ['npm', 'install', '--no-audit', '--no-fund'] };
}

/** One link for each package, since a workspace's own packages have to be the checkout's, and not the new ones. */
function linkPackages(from: string, to: string, top: string, checkout: string): void {
  fs.mkdirSync(to);
  for (const name of fs.readdirSync(from).filter((one) => !NOT_SHARED.test(one))) {
    const real = attempt(() => fs.realpathSync(path.join(from, name)));
    if (!real || !fs.statSync(real).isDirectory()) continue;
    const way = path.relative(top, real).split(path.sep);
    const isOwn = way[0] !== '..' && !way.includes('node_modules') && fs.existsSync(path.join(checkout, ...way));
    if (name.startsWith('@')) linkPackages(real, path.join(to, name), top, checkout);
    else fs.symlinkSync(isOwn ? path.join(checkout, ...way) : real, path.join(to, name), 'junction');
  }
}

/** An older Playwright would ask for browsers that are not installed. */
export function keepPlaywright({ folder }: Install, top: string, checkout: string): void {
  for (const name of PLAYWRIGHT) {
    const [from, to] = [top, checkout].map((side) => path.join(side, folder, 'node_modules', name)) as [string, string];
    const [own, old] = [from, to].map((side) =>
      attempt(() => fs.readFileSync(path.join(side, 'package.json'), 'utf8')),
    );
    if (!own || !old || own === old) continue;
    fs.rmSync(to, { recursive: true });
    fs.symlinkSync(fs.realpathSync(from), to, 'junction');
  }
}
