// Packs pw-heal and installs it as a user would, outside the clone. The tests, the demo and the benchmark share this.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { npm, run } from './process.mjs';
import { manifest, root } from './repo.mjs';

export const NEWEST_PLAYWRIGHT = String(manifest.devDependencies['@playwright/test']);
export const OLDEST_PLAYWRIGHT = '1.45.3';

/** What a user's shell would have. API keys, CI and colour settings are left out, because they change what pw-heal does. */
const INHERITED = /^(PATH|HOME|USER|SHELL|TMPDIR|LANG|LC_\w+|XDG_\w+|LD_LIBRARY_PATH|CHROMIUM_PATH)$/;

/** @returns {NodeJS.ProcessEnv} */
export function userEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name)));
}

/**
 * A new folder, by its real path, since that is how Playwright reports the files in it.
 * @param {string} label
 */
export function temporaryFolder(label) {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `pw-heal-${label}-`)));
}

/**
 * Builds and packs in a staging folder, so that runs side by side share no dist/. Returns the tarball's path.
 * @param {string} folder
 */
export async function pack(folder) {
  const staging = path.join(folder, 'staging');
  await run(process.execPath, [path.join(root, 'scripts/build.mjs'), path.join(staging, 'dist')]);
  for (const name of ['README.md', 'LICENSE', ...manifest.files])
    if (name !== 'dist' && fs.existsSync(path.join(root, name)))
      fs.cpSync(path.join(root, name), path.join(staging, name), { recursive: true });
  // npm 10 runs `prepare` even with --ignore-scripts, and the staging folder has no source to build.
  writeManifest(staging, { ...manifest, scripts: undefined });
  await npm(['pack', '--pack-destination', folder], staging);
  fs.rmSync(staging, { recursive: true });
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/**
 * Installs the tarball beside that version of Playwright, in the tarball's folder. Returns the node_modules.
 * @param {string} tarball
 * @param {string} [playwright]
 */
export async function install(tarball, playwright = NEWEST_PLAYWRIGHT) {
  const folder = await makeOnce(path.join(path.dirname(tarball), `playwright-${playwright}`), async (draft) => {
    linkTree(await cachedPlaywright(playwright), draft);
    writeManifest(draft, { private: true, devDependencies: { '@playwright/test': playwright } });
    await npm(['install', '--save-dev', '--prefer-offline', tarball], draft);
  });
  return path.join(folder, 'node_modules');
}

/**
 * Gives a project a node_modules of its own, whose entries are links to the installed packages.
 * @param {string} nodeModules
 * @param {string} project
 */
export function linkPackages(nodeModules, project) {
  fs.mkdirSync(path.join(project, 'node_modules'), { recursive: true });
  for (const entry of fs.readdirSync(nodeModules, { withFileTypes: true }))
    if (entry.isDirectory())
      fs.symlinkSync(path.join(nodeModules, entry.name), path.join(project, 'node_modules', entry.name), 'junction');
}

/** Playwright takes most of an install's time, so it is kept between runs. */
function cachedPlaywright(version) {
  const cache = path.join(os.tmpdir(), `pw-heal-cache-${os.userInfo().username}`);
  return makeOnce(path.join(cache, `playwright-${version}`), async (draft) => {
    writeManifest(draft, { private: true, devDependencies: { '@playwright/test': version } });
    await npm(['install', '--prefer-offline'], draft);
  });
}

/** The folder appears by a rename, so that another process sees all of it or none. */
async function makeOnce(folder, fill) {
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    await fill(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

/** Copies by hard link, except for the lock files, which npm rewrites in place. */
function linkTree(from, to) {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else if (entry.name.endsWith('package-lock.json')) fs.copyFileSync(source, target);
    else fs.linkSync(source, target);
  }
}

function writeManifest(folder, content) {
  const file = path.join(folder, 'package.json');
  // It may be a hard link into the cache, which must not be written through.
  fs.rmSync(file, { force: true });
  fs.writeFileSync(file, `${JSON.stringify(content, null, 2)}\n`);
}
