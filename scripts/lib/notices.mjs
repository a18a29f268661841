// Gathers the licences of the packages whose code is in the bundles.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from './repo.mjs';

const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notice)[^.]*(\.(md|txt|bsd|mit))?$/i;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const RULE = '='.repeat(100);

/** Packages that hold a copy of another without its licence. */
const EMBEDS = { '@ts-morph/common': 'typescript' };

/**
 * @param {string[]} files What was bundled.
 * @returns {string}
 */
export function noticesFor(files) {
  const folders = new Set(
    files.flatMap((file) => {
      const folder = PACKAGE_FOLDER.exec(file)?.[0];
      // A minified file is a bundle itself.
      return !folder ? [] : file.endsWith('.min.js') ? withDependencies(folder) : [folder];
    }),
  );
  const notices = new Set([...folders].map(noticeOf));
  return ['pw-heal includes code from these packages.', ...[...notices].sort()].join(`\n\n${RULE}\n`) + '\n';
}

function manifestIn(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

function withDependencies(folder) {
  const { resolve } = createRequire(path.join(folder, 'package.json'));
  const find = (name) =>
    resolve
      .paths(name)
      .map((one) => path.join(one, name))
      .find(fs.existsSync);
  const names = Object.keys(manifestIn(folder).dependencies ?? {});
  return [folder, ...names.flatMap((name) => withDependencies(fs.realpathSync(find(name))))];
}

function noticeOf(folder) {
  const { name, version, license, author } = manifestIn(folder);
  const texts = licencesIn(folder);
  if (!texts.length && !license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  if (!texts.length)
    texts.push(
      `Copyright ${author?.name ?? author ?? `the authors of ${name}`}. Its terms: https://spdx.org/licenses/${license}.html`,
    );
  const embedded = EMBEDS[name];
  if (embedded) texts.push(`It holds a copy of ${embedded}:`, ...licencesIn(path.join(root, 'node_modules', embedded)));
  return [`${name} ${version} (${license ?? 'see below'})\n${RULE}`, ...new Set(texts)].join('\n\n');
}

/** Subfolders too, where a package keeps the licences of code that it has copied. */
function licencesIn(folder) {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  const own = entries.filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name));
  const below = entries.filter((entry) => entry.isDirectory() && entry.name !== 'node_modules');
  return [
    ...own.map(({ name }) => fs.readFileSync(path.join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim()),
    ...below.flatMap(({ name }) => licencesIn(path.join(folder, name))),
  ];
}
