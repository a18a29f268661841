// How to make the source take a detour: which edits, and what they make of every step that they reach.
import type { Move } from '@pw-heal/strategies/flow/detour';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { moduleOf, siteOf } from '../modules';
import { show } from '../show';
import { shownAround } from '../surroundings';
import { nameOf } from '../syntax';
import type { Edit, Step, StepPlan, Taken } from '../types';
import { editExpected } from './expected';
import { inScopeAt, type InScope, type Reader } from './in-scope';
import { locatorPattern, textPattern, type Pattern } from './pattern';
import { spliceAround } from './splice';
import { isAlone, statementAt, type Statement } from './statement';

/** Or else why not, as a sentence. An `own` move without a locator leaves the step's locator as it is written. */
export function planSteps(reader: Reader, step: Taken, moves: Move[], level: number): StepPlan | string {
  const { modules } = reader;
  const statement = statementAt(modules, step, level);
  if (!statement) return 'The step is not a statement of its own, so there is no place for another beside it.';
  const index = moves.findIndex(({ action }) => action === 'own');
  const own = moves[index];
  if (own?.action === 'own' && own.texts) return planTexts(reader, step, own, statement);
  const keeps = !!own && !('locator' in own && own.locator);
  const inner = Array.from({ length: level }, (_, i) => statementAt(modules, step, i));
  if (!keeps && !inner.every((one) => one && isAlone(one)))
    return 'The step is one of several in a helper that other steps use too.';
  if (!moves.length && isAlone(statement) && statementAt(modules, step, level + 1))
    return 'Dropping the step would leave its helper empty.';

  const scopeOf = (one: Taken): InScope => inScopeAt(reader, one, level, one.around, one.value);
  const scope = scopeOf(step);
  const lines = moves.map((move) => lineFor(move, scope, statement, statementAt(modules, step, 0), step));
  if (!lines.every((line) => line !== undefined))
    return 'Neither the page nor a locator to start from can be named where the step is.';
  const codes = lines.map(({ code }) => code);
  const relocated = own && !keeps && level === 0 ? relocate(statement, step, lines[index]?.locator ?? '') : undefined;
  const isKept = keeps || !!relocated;
  const splice = isKept
    ? { before: codes.slice(0, index), keeps: true, after: codes.slice(index + 1) }
    : { before: codes, keeps: false, after: [] };
  const around = spliceAround(statement, splice);
  if (!around) return 'The step is part of a larger expression, so nothing can follow it or take its place.';
  const isThere = (other: Taken): boolean =>
    step.stack
      .slice(0, level + 1)
      .every(({ file, line }, i) => other.stack[i]?.file === file && other.stack[i].line === line) &&
    statementAt(modules, other, level)?.call === statement.call;
  const had = inScopeAt(reader, step, level, [], step.value)
    .blanks.filter(({ varies }) => varies)
    .map(({ code }) => code);
  return {
    edits: [...around, ...(relocated ? [relocated] : [])],
    site: siteOf(statement.node),
    before: [show(statement.node, [])],
    after: isKept ? [...splice.before, show(statement.node, relocated ? [relocated] : []), ...splice.after] : codes,
    parameters: { had, kept: keeps ? had : lines.flatMap(({ kept }) => kept) },
    reaches: isThere,
    movesFor(other) {
      const filled = lines.map(({ fill }) => fill(scopeOf(other)));
      return filled.every((move) => move !== undefined) ? filled : undefined;
    },
  };
}

/** The texts that the step gets from its callers, at any level. */
export function parametersOf(reader: Reader, step: Taken): string[] {
  const { blanks } = inScopeAt(reader, step, 0, step.around, step.value);
  return [...new Set(blanks.filter(({ varies }) => varies).map(({ value }) => value.text))];
}

type Line = Pattern<Move> & { locator?: string };

function lineFor(
  move: Move,
  scope: InScope,
  { node }: Statement,
  original: Statement | undefined,
  step: Step,
): Line | undefined {
  if (move.action === 'own' && !move.locator) return { code: '', kept: [], fill: () => move };
  const target = locatorPattern('locator' in move ? (move.locator ?? []) : [], scope, node);
  if (!target) return undefined;
  if (move.action === 'accept') {
    const code = `${target.code}.once(${textPattern('dialog', { bases: [], blanks: [] }, node).code}, (dialog) => dialog.accept())`;
    return { code, kept: [], fill: () => move };
  }
  const value = move.action !== 'own' && move.value !== undefined ? textPattern(move.value, scope, node) : undefined;
  const given = move.action === 'own' ? original?.call.arguments.slice(step.locator[0]?.bare ? 1 : 0) : [];
  // A helper's own arguments cannot be said in its caller.
  if (
    !given ||
    (original?.node !== node &&
      move.action === 'own' &&
      (given.length || original?.subject?.parent !== original?.call.expression))
  )
    return undefined;
  const method = move.action === 'own' && original ? nameOf(original.call.expression) : move.action;
  return {
    code: `await ${target.code}.${method}(${value?.code ?? given.map((one) => one.getText()).join(', ')})`,
    locator: target.code,
    kept: [...target.kept, ...(value?.kept ?? [])],
    fill(other) {
      const [locator, text]: [Locator | undefined, string | undefined] = [target.fill(other), value?.fill(other)];
      return locator && (!value || text !== undefined)
        ? { ...move, locator, ...(value && { value: text }) }
        : undefined;
    },
  };
}

/** Gives the statement's own call another locator. */
function relocate({ subject, call }: Statement, { locator }: Step, code: string): Edit | undefined {
  if (!subject) return undefined;
  const { file } = moduleOf(call);
  if (!locator[0]?.bare) return { file, start: subject.getStart(), end: subject.end, text: code };
  const end = call.arguments[1]?.getStart() ?? call.end - 1;
  return { file, start: subject.getStart(), end, text: `${code}.${nameOf(call.expression)}(` };
}

function planTexts(
  reader: Reader,
  step: Taken,
  own: Extract<Move, { action: 'own' }>,
  statement: Statement,
): StepPlan | string {
  const found = (own.texts ?? []).map((text) => editExpected(reader.modules, step, text));
  if (!found.every((one) => one !== undefined)) return 'The expected text is computed, so there is no string to edit.';
  const moved = own.locator && planSteps(reader, step, [{ action: 'own', locator: own.locator }], 0);
  if (typeof moved === 'string') return moved;
  const edits = [...found.map(({ edit }) => edit), ...(moved?.edits ?? [])];
  const shown = [...new Set([...found.map(({ node }) => shownAround(node)), ...(moved ? [statement.call] : [])])];
  const textsFor = (other: Taken): NonNullable<typeof own.texts> =>
    (other.call.expectedText ?? []).flatMap(({ value: before }) => {
      const after =
        typeof before === 'string' && found.map(({ reword }) => reword(other, before)).find((one) => one !== undefined);
      return after ? { before, after } : [];
    });
  return {
    edits,
    site: siteOf(found[0]?.node ?? statement.node),
    before: shown.map((node) => show(node, [])),
    after: shown.map((node) => show(node, edits)),
    parameters: moved?.parameters ?? { had: [], kept: [] },
    reaches: (other) => textsFor(other).length > 0 || !!moved?.reaches(other),
    movesFor(other) {
      const [move] = moved?.reaches(other) ? (moved.movesFor(other) ?? []) : [{ action: 'own' as const }];
      return move?.action === 'own' ? [{ ...move, texts: textsFor(other) }] : undefined;
    },
  };
}

export function isInStatement({ modules }: Reader, step: Step, edits: Edit[]): boolean {
  const { node } = statementAt(modules, step, 0) ?? {};
  return edits.every(
    ({ file, start, end }) => node && file === moduleOf(node).file && start >= node.pos && end <= node.end,
  );
}
