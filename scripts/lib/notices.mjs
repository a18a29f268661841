// Gathers the licences of the packages whose code is in the bundles.
import fs from 'node:fs';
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
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = new Set([...folders].map(noticeOf));
  return ['pw-heal includes code from these packages.', ...[...notices].sort()].join(`\n\n${RULE}\n`) + '\n';
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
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
