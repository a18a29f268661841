// Which files are test code, and so may be edited. The app's files never are, though a test may import them.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Settings } from '@pw-heal/reporter/settings/schema';
import { relativePath } from '@pw-heal/reporter/store/files';
import { remember } from '@pw-heal/strategies/cache';
import picomatch from 'picomatch';
import { attempt } from '../attempt';
import { specifiersIn } from './imports';
import { repositoryTop } from '../files/folders';
import type { Modules } from './modules';
import { readFiles, SCRIPTS } from './project-files';

/** Why a file must not be edited, as the end of a sentence. Undefined for test code. */
export type AppFileReason = (file: string) => string | undefined;

const TEST_NAME =
  /[.-](spec|test|e2e|setup|teardown|steps?|cy|stories)\.[cm]?[jt]sx?$|(^|\/)playwright[^/]*\.config\.\w+$/;
const TEST_FOLDER =
  /(^|\/)(_*tests?_*|specs?|playwright|cypress|page-?objects?|poms?|([\w-]*[-_])?e2e([-_][\w-]*)?|[\w-]*[-_]tests?)\//i;
const TEST_PACKAGE = /^(@playwright\/|playwright($|[-/])|@cucumber\/|vitest$|@jest\/|@testing-library\/)/;
const DRIVES_PAGE = /\.(locator|frameLocator|getBy[A-Z]\w+)\(/;
// What an app serves or loads by name, so that no import shows its use.
const SERVED = /(^|\/)(public|static|assets|wwwroot|_?locales?|i18n|l10n|langs?|languages|translations?|messages)\//i;
const IMPORTERS = `${SCRIPTS},vue,svelte,astro,mdx,html`;

export function globMatcher(globs: string[]): (file: string) => boolean {
  return picomatch(
    globs.map((glob) => glob.replaceAll('\\', '/').replace(/\/$/, '')).flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
}

/** A quick guess from one file alone, whose path starts at the repository's top. */
export function looksLikeTestFile(file: string, text: string = ''): boolean {
  return TEST_NAME.test(file) || TEST_FOLDER.test(file) || DRIVES_PAGE.test(text) || text.includes('@playwright/test');
}

export function createAppFileReason({ include, exclude }: Settings['testCode'], modules: Modules): AppFileReason {
  const { root } = modules;
  const [isIncluded, isExcluded] = [globMatcher(include), globMatcher(exclude)];
  // The suite may be one folder of a repository, with the app beside it.
  const top = repositoryTop(root);
  let all: Map<string, string> | undefined;
  const files = (): Map<string, string> => (all ??= readFiles(root, top, IMPORTERS));
  const textOf = (file: string): string =>
    all?.get(file) ?? attempt(() => readFileSync(path.join(root, file), 'utf8')) ?? '';

  const specifiers = new Map<string, string[]>();
  const importsOf = (file: string): string[] => remember(specifiers, file, () => specifiersIn(textOf(file)));
  /** No app ships a file that loads a test runner or is named as a test. */
  const isSurelyTest = (file: string): boolean =>
    TEST_NAME.test(file) || importsOf(file).some((name) => TEST_PACKAGE.test(name));
  const looksLikeTest = (file: string): boolean =>
    isIncluded(file) ||
    isSurelyTest(file) ||
    TEST_FOLDER.test(relativePath(top, path.join(root, file))) ||
    DRIVES_PAGE.test(textOf(file));

  const importers = new Map<string, string[]>();
  const importersOf = (file: string): string[] =>
    remember(importers, file, () => {
      const name = withoutEnding(file).replace(/\/index$/, '');
      const stem = path.posix.basename(name);
      // A bundler's alias, as in `@/locales/en.json`, is in no tsconfig.
      const isAlias = (specifier: string): boolean =>
        /^[@~#$]\w*\//.test(specifier) && `/${name}`.endsWith(withoutEnding(specifier).replace(/^[^/]*/, ''));
      const means = (specifier: string, from: string): boolean => {
        if (!specifier.includes(stem) && !/^\.\.?(\/\.\.)*\/?$/.test(specifier)) return false;
        const found = modules.locate(specifier, from);
        return found ? found === file : isAlias(specifier);
      };
      return [...files().keys()].filter(
        (from) => from !== file && importsOf(from).some((specifier) => means(specifier, from)),
      );
    });

  /** The file that the app starts from, on the way up through the importers. A helper leads only to tests. */
  const appEntryAbove = (file: string, seen: Set<string>): string | undefined =>
    importersOf(file).find((from) => {
      if (seen.has(from) || isSurelyTest(from) || isIncluded(from)) return false;
      seen.add(from);
      if (isExcluded(from) || appEntryAbove(from, seen)) return true;
      return !looksLikeTest(from) && (!importersOf(from).length || /\.([jt]sx|vue|svelte|astro)$/.test(from));
    });

  const servesTests = (file: string): boolean => {
    const users = new Set([file]);
    for (const user of users) for (const from of looksLikeTest(user) ? [] : importersOf(user)) users.add(from);
    return [...users].some(looksLikeTest);
  };

  const doubt = (file: string): string | undefined => {
    if (SERVED.test(file)) return 'is in a folder that apps load their files from';
    const isApp = (other: string): boolean =>
      other !== file &&
      !/\.config\.\w+$/.test(other) &&
      !looksLikeTest(other) &&
      (!servesTests(other) || !!appEntryAbove(other, new Set([other])));
    const name = path.posix.basename(file);
    const [naming] = [...files()].find(([other, text]) => text.includes(name) && isApp(other)) ?? [];
    if (naming) return `is named in ${naming}, which is not test code`;
    // The nearest folder around it that has other code says whose it is. The project's top holds both.
    for (let folder = path.posix.dirname(file); folder !== '.'; folder = path.posix.dirname(folder)) {
      const neighbours = [...files().keys()].filter((other) => other !== file && other.startsWith(`${folder}/`));
      const app = neighbours.find(isApp);
      if (app) return `is in ${folder}/ with ${app}, which is not test code`;
      if (neighbours.some(isSurelyTest)) break;
    }
    return undefined;
  };

  const reasons = new Map<string, string | undefined>();
  return (file) =>
    remember(reasons, file, () => {
      if (isExcluded(file)) return 'is listed in the setting testCode.exclude';
      if (isIncluded(file) || isSurelyTest(file)) return undefined;
      const user = appEntryAbove(file, new Set([file]));
      if (user) return `is used by the app (${user} imports it)`;
      return looksLikeTest(file) ? undefined : doubt(file);
    });
}

function withoutEnding(file: string): string {
  return file.replace(/\.([cm]?[jt]sx?|json)$/, '');
}
