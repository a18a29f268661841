// Message files whose values need no quotes: YAML, properties, Fluent and gettext.
import { TEXT, toLiteral, type Piece, type SourceFile } from './piece';

const ENTRY = /^([ \t]*)(- +)?["']?([\p{L}\d_][\p{L}\d_. -]*?)["']?[ \t]*[:=](?:[ \t]*(\S.*?))?[ \t]*\r?$/gmu;
const GETTEXT = /^msgid((?:\s*".*")+)\s*(?:msgid_plural(?:\s*".*")+\s*)?msgstr(?:\[0\])?((?:\s*".*")+)/gm;
const MESSAGE_FILE =
  /\.(po|properties|ftl|arb)$|(^|\/)(_?locales?|i18n|l10n|intl|langs?|languages|translations?|messages|copy|strings)(\/.*|[._-][^/]*|)\.(json5?|ya?ml|[cm]?[jt]s)$|(^|\/)[a-z]{2}([-_][A-Z]{2})?\.(json|ya?ml)$/;

export function isMessageFile(path: string): boolean {
  return MESSAGE_FILE.test(path);
}

/** Undefined for a file of another kind. */
export function readMessages(file: SourceFile): Piece[] | undefined {
  if (/\.pot?$/.test(file.path))
    return [...file.text.matchAll(GETTEXT)].flatMap(({ 0: all, 1: id = '', 2: text = '', index }) =>
      entry(file, index + all.lastIndexOf('msgstr'), joined(id), joined(text) || joined(id)),
    );
  if (!/\.(ya?ml|properties|ftl|ini|toml)$/.test(file.path)) return undefined;
  const above: { depth: number; key: string | undefined }[] = [];
  return [...file.text.matchAll(ENTRY)].flatMap(({ 1: indent = '', 2: dash, 3: key = '', 4: value, index }) => {
    while (above.length && (above.at(-1)?.depth ?? 0) >= indent.length + (dash ? 1 : 0)) above.pop();
    if (dash) above.push({ depth: indent.length + 1, key: undefined });
    const path = [...above.map((one) => one.key), key];
    if (value === undefined) above.push({ depth: indent.length + (dash?.length ?? 0), key });
    // The entries of a list are data, whose keys say nothing about which is which.
    const pieces = entry(
      file,
      index,
      path.join('.'),
      value?.replace(/^(["'])(.*)\1$/, '$2').replaceAll("''", "'") ?? '',
    );
    return path.includes(undefined) ? pieces.map((piece) => ({ ...piece, head: key, key: undefined })) : pieces;
  });
}

function joined(lines: string): string {
  return lines
    .trim()
    .slice(1, -1)
    .replace(/"\s*\n\s*"/g, '');
}

function entry(file: SourceFile, offset: number, key: string, text: string): Piece[] {
  const literals = toLiteral(file, offset, TEXT, text);
  const line = file.lineAt(offset);
  return key && literals.length
    ? [{ isTag: false, head: key, key, file: file.path, line, offset, literals, wiring: [], references: [] }]
    : [];
}
