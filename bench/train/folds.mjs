// Deals the scenarios into folds, so that all those that use one library are in the same fold.
import fs from 'node:fs';
import path from 'node:path';

const FOLDS = 5;
/** Packages that many scenarios load, and that make none of the markup under test. */
const RUNTIME =
  /^(react|react-dom|vue|jquery|moment|dayjs|htm|classnames|tslib|react-transition-group|font-awesome|@fortawesome\/.*|popper\.js|@popperjs\/core)$/;

/** @returns {Record<string, number>} Each scenario's fold. */
export function foldsOf(scenarios) {
  let groups = [];
  for (const name of fs.readdirSync(scenarios).sort()) {
    const { packages } = JSON.parse(fs.readFileSync(path.join(scenarios, name, 'scenario.json'), 'utf8'));
    const libraries = Object.entries(packages)
      .map(([alias, spec]) => /^npm:(.+)@/.exec(spec)?.[1] ?? alias)
      .filter((library) => !RUNTIME.test(library));
    const related = groups.filter((group) => group.libraries.some((library) => libraries.includes(library)));
    const all = [...related, { names: [name], libraries }];
    groups = groups.filter((group) => !related.includes(group));
    groups.push({ names: all.flatMap((one) => one.names), libraries: all.flatMap((one) => one.libraries) });
  }
  const sizes = Array.from({ length: FOLDS }, () => 0);
  const folds = {};
  for (const { names } of groups.sort((a, b) => b.names.length - a.names.length)) {
    const fold = sizes.indexOf(Math.min(...sizes));
    sizes[fold] += names.length;
    for (const name of names) folds[name] = fold;
  }
  return folds;
}
