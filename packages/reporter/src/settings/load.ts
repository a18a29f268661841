import fs from 'node:fs';
import path from 'node:path';
import {
  findNodeAtLocation,
  getNodePath,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { KnownError } from '../error';
import { readTextFile, type DecodedText } from '../files/text';
import { explainIssue, nameOf, show, type KeyPath } from './explain';
import { SETTINGS_FILE } from './file';
import { settingsSchema, type Settings } from './schema';

const SYNTAX_CURES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: 'Add the comma that is missing before it.',
  ColonExpected: 'Put a colon between the key and its value.',
  CloseBraceExpected: 'Add the closing } that is missing.',
  CloseBracketExpected: 'Add the closing ] that is missing.',
  EndOfFileExpected: 'The file must hold one object, in { }, and nothing after it.',
  UnexpectedEndOfComment: 'Close the comment with */.',
  UnexpectedEndOfString: 'Close the string with a double quote on the same line.',
  InvalidEscapeCharacter: 'Write a backslash as \\\\, or use forward slashes in paths.',
};
const GENERAL_CURE =
  'Write JSON: keys and strings in straight double quotes, numbers like 0.8, and true or false in lower case.';

/** The project's settings, with a default for all that the file leaves out, or when there is no file. */
export function loadSettings(root: string): Settings {
  const file = path.join(root, SETTINGS_FILE);
  return fs.existsSync(file) ? parseSettings(readSettings(file)) : settingsSchema.parse({});
}

function readSettings(file: string): DecodedText {
  try {
    return readTextFile(file);
  } catch (error) {
    const cause = `${SETTINGS_FILE} cannot be read: ${(error as Error).message}.`;
    throw new KnownError('BAD_SETTINGS', cause, 'Make it a file that you may read, or remove it.');
  }
}

function parseSettings({ text, encoding }: DecodedText): Settings {
  const refuse = (offset: number, cause: string, cure: string): KnownError => {
    const line = text.slice(0, offset).split(/\r\n?|\n/).length;
    return new KnownError('BAD_SETTINGS', `${SETTINGS_FILE}:${line}: ${cause}`, cure);
  };

  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const token = text.slice(error.offset, error.offset + error.length).replace(/^"|"$/g, '');
    const cause = token ? `this is not valid JSON at ${show(token)}.` : 'the file ends too early.';
    throw refuse(error.offset, cause, SYNTAX_CURES[printParseErrorCode(error.error)] ?? GENERAL_CURE);
  }
  if (!tree) return settingsSchema.parse({});

  const valueAt = (keys: KeyPath): unknown => {
    const node = findNodeAtLocation(tree, keys);
    return node && getNodeValue(node);
  };
  // Before anything else, since a newer format explains every other complaint.
  const version = valueAt(['version']);
  if (typeof version === 'number' && Number.isInteger(version) && version > 1)
    throw new KnownError(
      'NEWER_SETTINGS',
      `${SETTINGS_FILE} has "version": ${version}, and this pw-heal reads only version 1.`,
      'Upgrade pw-heal to the version that wrote it, or a later one.',
    );

  for (const node of descendants(tree)) {
    const repeat = node.type === 'object' ? repeatedKey(node) : undefined;
    if (repeat) throw refuse(repeat.offset, `${nameOf(getNodePath(repeat))} is set twice.`, 'Keep one of the two.');
    // Which code page it is cannot be known, and a wrong guess would make a pattern match nothing without a word.
    const written = text.slice(node.offset, node.offset + node.length);
    if (encoding === 'latin1' && node.type === 'string' && /[\x80-\xff]/.test(written))
      throw refuse(node.offset, `${show(node.value)} is in a legacy encoding.`, 'Save the file as UTF-8.');
  }

  const result = settingsSchema.safeParse(valueAt([]));
  if (result.success) return result.data;
  const problem = explainIssue(result.error.issues[0]!, valueAt);
  throw refuse((findNodeAtLocation(tree, problem.path) ?? tree).offset, problem.cause, problem.cure);
}

function descendants(node: Node): Node[] {
  return [node, ...(node.children ?? []).flatMap(descendants)];
}

function repeatedKey(object: Node): Node | undefined {
  const keys = (object.children ?? []).flatMap((property) => property.children?.slice(0, 1) ?? []);
  return keys.find((key, index) => keys.findIndex((other) => other.value === key.value) < index);
}
