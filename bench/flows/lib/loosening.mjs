// Finds what a repair has written that makes a test easier to pass, and that its steps would not show.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@babel/parser';
import { filesUnder } from '../../upgrades/lib/workspace.mjs';

const LOOSE_CALL = /^(waitFor\w*|set\w*Timeout|slow|skip|fixme|fail|catch|toPass|dispatchEvent)$/;
const LOOSE_OPTION = /^(timeout|force|retries)$/;
/** A step reports only the first argument of its matcher, and no pattern. */
const MATCHER = /^to[A-Z]/;
const TWO_ARGUMENTS = /^toHave(Attribute|CSS|JSProperty)$/;

/** Each is `{ what, isExpectedValue, file, from, to }`, with the lines that it bears on. */
export function loosenings(originalTests, editedTests) {
  const scripts = filesUnder(editedTests).filter((file) => /\.[jt]s$/.test(file));
  return scripts.flatMap((file) => {
    const original = path.join(originalTests, path.relative(editedTests, file));
    const known = fs.existsSync(original) ? looseParts(original).map(({ what }) => what) : [];
    const isKnown = ({ what }) => known.includes(what) && known.splice(known.indexOf(what), 1);
    return looseParts(file).filter((part) => !isKnown(part));
  });
}

function looseParts(file) {
  const source = fs.readFileSync(file, 'utf8');
  const text = ({ start, end }) => source.slice(start, end);
  const parts = [];
  const add = (what, { loc }, isExpectedValue) =>
    parts.push({ what, isExpectedValue, file: fs.realpathSync(file), from: loc.start.line, to: loc.end.line });
  const visit = (node, owner) => {
    if (typeof node?.type !== 'string') return;
    const called = node.callee?.property?.name ?? node.callee?.name ?? '';
    if (LOOSE_CALL.test(called)) add(`${called}()`, owner);
    if (TWO_ARGUMENTS.test(called) || (MATCHER.test(called) && node.arguments.some(hasPattern)))
      add(`${called}(${node.arguments.map(text).join(', ')})`, node, true);
    if (node.type === 'ObjectProperty' && LOOSE_OPTION.test(node.key.name)) add(text(node), owner);
    if (node.type === 'TryStatement') add('try', owner);
    for (const child of Object.values(node).flat()) visit(child, node.params ? node : owner);
  };
  const { program } = parse(source, { sourceType: 'module', plugins: ['typescript'] });
  visit(program, program);
  return parts;
}

function hasPattern(node) {
  return node.type === 'RegExpLiteral' || node.callee?.name === 'RegExp' || Boolean(node.elements?.some(hasPattern));
}
