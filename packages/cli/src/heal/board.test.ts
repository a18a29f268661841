import { caseOf } from '@pw-heal/strategies/case.fixture';
import { decide } from '@pw-heal/strategies/diagnose/decide';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { expect, test } from 'vitest';
import { recordSuite } from '../source/testing/suite';
import { openBoard } from './board';
import type { Context } from './context';
import { newSubject } from './subject';
import { toSuspect, writerFor } from './verdict';

const OLD = '<h1>Draft</h1><button id="save-btn">Save</button>';
const RENAMED = '<h1>Draft</h1><button id="save-button">Save</button>';

/** One test for each pair of pages, all through one definition. */
function boardFor(...stories: [before: string, after: string][]) {
  const { source, uses } = recordSuite({
    'a.spec.ts': `const save = () => page.locator('#save-btn');\n${'save().click();\n'.repeat(stories.length)}`,
  });
  const board = openBoard(source);
  const subjects = stories.map(([before, after], i) => {
    const { locator, stack } = uses[i]!;
    const { problem } = caseOf({ before, after, locator: `locator('#save-btn')` });
    const isHealthy = problem.matched.length > 0;
    const decision = isHealthy ? undefined : decide(problem);
    const subject = newSubject(
      { source, threshold: 0.8 } as Context,
      { project: '', file: 'a.spec.ts', titles: [`test ${i}`] },
      {
        use: { locator, stack, call: problem.call, route: '/', occurrence: 0 },
        matched: problem.matched,
        root: 0,
        health: { errors: [], failedRequests: [], pendingRequests: [] },
        error: '',
      },
      {
        diagnosis: decision?.diagnosis ?? 'fragile',
        best: decision?.kind === 'repair' ? toSuspect(decision.best) : undefined,
        reasons: [],
        candidates: decision?.candidates.map(toSuspect) ?? [],
        hasBaseline: true,
        problem: () => problem,
        writings: writerFor(() => problem),
      },
    );
    return { ...subject, isHealthy };
  });
  subjects.forEach(board.add);
  board.replan();
  return { board, subjects, edits: () => board.plans().map(({ after }) => after) };
}

test('tests that share a definition share one edit', () => {
  const { board, subjects, edits } = boardFor([OLD, RENAMED], [OLD, RENAMED]);
  expect(edits()).toEqual(["page.getByRole('button', { name: 'Save' })"]);
  expect(subjects.map(board.isServed)).toEqual([true, true]);
});

test('the edit takes a form that suits every test', () => {
  const send = (html: string) => html.replace('Save', 'Send');
  expect(boardFor([OLD, RENAMED], [send(OLD), send(RENAMED)]).edits()).toEqual(["page.locator('#save-button')"]);
});

test.each([0, 1])('a test whose element is gone holds no edit up, and is not pointed at a lookalike (%i)', (place) => {
  const lookalike = '<h1>Draft</h1><aside><button id="save-search">Save</button></aside>';
  const stories: [string, string][] = [[OLD, RENAMED]];
  stories.splice(place, 0, [`${lookalike}<button id="save-btn">Save changes</button>`, lookalike]);
  const { board, subjects, edits } = boardFor(...stories);
  expect(edits()).toEqual(["page.locator('#save-button')"]);
  expect(board.isServed(subjects[place]!)).toBe(false);
});

test('a definition that no locator repairs for all its tests is not edited for some', () => {
  const link = (id: string) => `<h1>Cart</h1><a href="/keep" id="${id}">Keep for later</a>`;
  const { board, edits } = boardFor([OLD, RENAMED], [link('save-btn'), link('keep')]);
  expect(edits()).toEqual([]);
  expect([...board.obstacles.values()].map(({ reason }) => reason).sort()).toEqual([
    '"test 0" shares the definition and needs a different repair.',
    '"test 1" shares the definition and needs a different repair.',
  ]);
});

test('a locator that Playwright did not confirm gives way to the next', () => {
  const { board, subjects, edits } = boardFor([OLD, RENAMED]);
  const [first] = edits();
  subjects[0]!.refused.add(printLocator(board.predict(subjects[0]!.use.locator)!.locator));
  board.replan();
  expect(edits()).toHaveLength(1);
  expect(edits()).not.toContain(first);
});

test('a forbidden definition is left alone, with the reason', () => {
  const { board, subjects, edits } = boardFor([OLD, RENAMED]);
  board.forbid(subjects[0]!.use.locator, 'An absence check fails with it.');
  expect(edits()).toEqual([]);
  expect(board.obstacles.get(subjects[0]!)?.reason).toBe('An absence check fails with it.');
});
