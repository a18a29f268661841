// These run on every class and id of a page, so each is a few anchored tests with no backtracking to speak of.

/** `Button_root__a1B2c`, `block--elem---3aAZY`, and the hash in front: `page-module__a1B2c__title`. */
const MODULE_SUFFIX = /^(.*?[A-Za-z\d](?:_{2,3}|-{2,3}))([\w-]{5,10})$/;
const MODULE_INFIX = /^[\w-]+-module__[\w-]{6}(__\w[\w-]*)$/;
/** `_title_1x2y3_12`: the name, a hash of the file, and a line number. */
const MODULE_WITH_LINE = /^(_[A-Za-z][\w-]*_)[a-z\d]{5}_\d+$/;
/** `makeStyles-root-3`, `PrivateSwitchBase-input-14`. */
const SHEET_COUNTER = /^((?:makeStyles|[A-Z][A-Za-z]+)-[a-z][A-Za-z]+-)\d+$/;

const GENERATED_CLASS = new RegExp(
  `^(?:${[
    'css-(?:dev-only-do-not-override-)?(?:(?=[a-z]*\\d)[a-z\\d]{1,8}|[a-z]{5,7})(?:-.+)?',
    '(?:jss|jsx-|emotion-|tss-|go(?=\\d{6}))\\d[a-z\\d]*(?:-.+)?',
    'sc-(?:(?=[a-z]*[A-Z])[A-Za-z]{5,8}|[a-z\\d]{6,8}-\\d+)',
    '.+-sc-[a-z\\d]{5,8}-\\d+',
    '(?:svelte|astro)-(?=[a-z]*(?:\\d|[^aeiou]{3}))[a-z\\d]{5,8}',
    'ng-tns-c?\\d+-\\d+',
    '_ng(?:content|host)-.+',
    'data-v-[a-f\\d]{6,8}',
  ].join('|')})$`,
);

const GENERATED_ID = new RegExp(
  [
    // React's useId in its three spellings, alone or inside a library's id.
    ':[rR][\\w-]*:',
    '«[rR]\\w*»',
    '(?:^|[-_:])_[rR]_[a-zA-Z\\d]*_',
    '^(?:radix|headlessui|react-aria\\d*|base-ui)-',
    '^(?:react-select|downshift|mat|cdk|pn_id|pv_id|pr_id|yui|ext)[-_](?:.*[-_])?\\d+(?:[-_]|$)',
    '^(?:ember|ext-gen|gwt-uid-|j_idt?|uid|id|__BVID__)\\d+',
    '[\\da-f]{8}-[\\da-f]{4}-[\\da-f]{4}-',
    '\\d{4}',
    '(?:^|[-_:.])\\d+$',
    '[-_]\\d+[-_]',
  ].join('|'),
);

const WORD_BREAK = /[^A-Za-z\d]+/;

/** Whether a build tool or a styling library made the class up, so that the next build may name it otherwise. */
export function isGeneratedClass(name: string): boolean {
  return GENERATED_CLASS.test(name) || stablePart(name) !== undefined || hasHash(name);
}

/** Whether the id comes from a counter, a clock or a hash, so that another render may give another one. */
export function isGeneratedId(id: string): boolean {
  return GENERATED_ID.test(id) || hasHash(id);
}

/** `e60ilm`, `_chip_a55e`: too close to words for `check` to report, and too close to hashes to write. */
export function mayBeHash(name: string): boolean {
  return /(^|[-_])(?=[a-z\d]{6}([-_]|$))[a-z]+\d+[a-z]|^_\w+_(?=[a-z]*\d)[a-z\d]{4,}$/.test(name);
}

/** The part of a generated class that survives a rebuild: `Button_root__` of `Button_root__a1B2c`. */
export function stablePart(name: string): string | undefined {
  const [, stem, suffix] = MODULE_SUFFIX.exec(name) ?? [];
  const infix = MODULE_INFIX.exec(name)?.[1];
  if (infix) return infix;
  if (stem && suffix && isModuleHash(suffix, stem)) return stem;
  return (MODULE_WITH_LINE.exec(name) ?? SHEET_COUNTER.exec(name))?.[1];
}

/** Tells `a1B2c` from the element or modifier of a BEM name: `title`, `subTitle`, `step2`, `col-12`. */
function isModuleHash(suffix: string, stem: string): boolean {
  // Nobody types three separators, or `File_name__` before exactly five characters that are not a plain word.
  if (/(?:---|___)$/.test(stem) && suffix.length === 5) return true;
  if (/^[A-Za-z\d-]+_[A-Za-z][\w-]*__$/.test(stem) && suffix.length === 5) return !/^[a-z]+$/.test(suffix);
  return !suffix.split(/[-_]+/).every((word) => WRITTEN_WORD.test(word));
}

/** Words in camel case with at most one number, or a size such as `2xl`. */
const WRITTEN_WORD =
  /^(?:(?:[A-Z]?[a-z]{2,}(?:[A-Z][a-z]+)*[A-Z]?|[A-Z]{2,}|[A-Za-z])?\d{0,4}|\d{1,4}(?:x\d*|x[sl]|px|col))$/;

function hasHash(name: string): boolean {
  return name.length >= 5 && /[\dA-Z]/.test(name) && name.split(WORD_BREAK).some(isHash);
}

/** Letters and digits, or capitals and small letters, that alternate more often than they do in any word. */
function isHash(word: string): boolean {
  if (word.length < 5) return false;
  if (word.length >= 6 && /^[a-f\d]+$/.test(word) && /\d[a-f]/.test(word)) return true;
  const plain = word.replace(/a11y|i18n|l10n|e2e|b2[bc]|p2p|k8s|2fa|oauth2|ipv[46]|[23]d(?![a-z])|^\d+x\d+$/gi, 'word');
  const runs = plain.match(/\d+|[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  const hasDigit = /\d/.test(plain);
  if (!hasDigit && !/[a-z][A-Z]/.test(plain)) return false;
  if (hasDigit) return (runs.length >= 4 || /^\d+[a-z]+\d/i.test(plain)) && plain.length / runs.length < 2.6;
  return runs.length >= 3 && plain.length / runs.length <= 2;
}
