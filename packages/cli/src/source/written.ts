// Where a text is written that reaches its locator by a way that the source does not show: through a decorator, a
// step's argument or a .feature file.
import { escapeRegExp } from '@pw-heal/reporter/escape-regexp';
import { memo } from '@pw-heal/strategies/cache';
import { allLinks, type Locator, type Site } from '@pw-heal/strategies/locator/link';
import type { Modules } from './modules';
import { readFiles, scriptsOf } from './project-files';
import type { AppFileReason } from './test-code';
import { entriesOf, recordedText, type Tracer } from './trace';
import type { Written } from './types';
import { allValues } from './value';

const MOST_PLACES = 3;

const dataFilesOf = memo(({ root }: Modules) => readFiles(root, root, 'feature,json,yaml,yml,csv,properties'));

/** The texts of `current` that are computed and that `replacement` does without, with the places that spell them out. */
export function findWritten(
  current: Locator,
  replacement: Locator,
  testFile: string,
  { modules, trace, appFileReason }: { modules: Modules; trace: Tracer; appFileReason: AppFileReason },
): Written[] {
  const kept = allLinks(replacement)
    .flatMap(entriesOf)
    .map(([, value]) => recordedText(value));
  const texts = allLinks(current).flatMap((link) => {
    const slots = trace(link)?.slots;
    // A link that is made in a package has no trace, and all its values come from somewhere else.
    if (!slots) return entriesOf(link).map(([, value]) => recordedText(value));
    return slots
      .flatMap(({ value }) => allValues(value))
      .flatMap(({ kind, text }) => (kind === 'computed' ? text : []));
  });
  const near = new Set([testFile, ...allLinks(current).flatMap(({ origin = [] }) => origin.map(({ file }) => file))]);
  // A generated spec is named after its feature: `login.feature.spec.js`.
  const isNear = ({ file }: Site): boolean => near.has(file) || testFile.includes(`${file.replace(/.*\//, '')}.`);
  return [...new Set(texts)]
    .filter((text) => text.length > 1 && !kept.includes(text))
    .flatMap((text) => {
      const places = [...dataFilesOf(modules), ...scriptsOf(modules)]
        .flatMap(([file, content]) => (content.includes(text) ? placesIn(file, content, text) : []))
        .filter(({ file }) => file.endsWith('.feature') || !appFileReason(file));
      const features = places.filter(({ file }) => file.endsWith('.feature'));
      const best = [features.filter(isNear), places.filter(isNear), features, places].find(({ length }) => length);
      return best ? { text, places: best.slice(0, MOST_PLACES) } : [];
    });
}

/** Code holds it between quotes. A step, a table or a list may hold it bare. */
function placesIn(file: string, content: string, text: string): Site[] {
  const edge = /\.([cm]?[jt]sx?|json)$/.test(file) ? `["'\`]` : '(?:^|$|[^\\p{L}\\p{N}])';
  const pattern = new RegExp(`(?<=${edge})${escapeRegExp(text)}(?=${edge})`, 'u');
  return content.split('\n').flatMap((line, index) => {
    const isTitle = /^\s*(#|\/\/|Feature:|Scenario|Rule:|test(\.\w+)*\()/.test(line);
    const column = isTitle ? -1 : line.search(pattern);
    return column < 0 ? [] : { file, line: index + 1, column: column + 1 };
  });
}
