import { caseOf } from '@pw-heal/strategies/case.fixture';
import { expect, test } from 'vitest';
import { recordSuite } from '../../source/testing/suite';
import { move, type State } from '../state';
import { isRepaired } from './fit';
import { plan } from './plan';
import { planFor } from './plan.fixture';
import { predict } from './repair';

const OLD = '<h1>Draft</h1><button id="save-btn">Save</button>';
const RENAMED = '<h1>Draft</h1><button id="save-button">Save</button>';

/** One test for each pair of pages, all through one definition. */
function planned(...stories: [before: string, after: string][]) {
  const { source, uses } = recordSuite({
    'a.spec.ts': `const save = () => page.locator('#save-btn');\n${'save().click();\n'.repeat(stories.length)}`,
  });
  const cases = stories.map(([before, after], i) => {
    const { locator, stack } = uses[i]!;
    return { ...caseOf({ before, after, locator: `locator('#save-btn')` }).problem, locator, stack };
  });
  const { context, state } = planFor(source, cases);
  const findings = [...state.findings.values()];
  return { context, state, findings, mended: findings.map((one) => isRepaired(context, state, one)) };
}

const edits = ({ repairs }: State) => repairs.map(({ after }) => after);

test('tests that share a definition share one edit', () => {
  const { state, mended } = planned([OLD, RENAMED], [OLD, RENAMED]);
  expect(edits(state)).toEqual(["page.getByRole('button', { name: 'Save' })"]);
  expect(mended).toEqual([true, true]);
});

test('the edit takes a form that suits every test', () => {
  const send = (html: string) => html.replace('Save', 'Send');
  expect(edits(planned([OLD, RENAMED], [send(OLD), send(RENAMED)]).state)).toEqual(["page.locator('#save-button')"]);
});

test.each([0, 1])('a test whose element is gone holds no edit up, and is not pointed at a lookalike (%i)', (place) => {
  const lookalike = '<h1>Draft</h1><aside><button id="save-search">Save</button></aside>';
  const stories: [string, string][] = [[OLD, RENAMED]];
  stories.splice(place, 0, [`${lookalike}<button id="save-btn">Save changes</button>`, lookalike]);
  const { state, mended } = planned(...stories);
  expect(edits(state)).toEqual(["page.locator('#save-button')"]);
  expect(mended[place]).toBe(false);
});

test('a definition that no locator repairs for all its tests is not edited for some', () => {
  const link = (id: string) => `<h1>Cart</h1><a href="/keep" id="${id}">Keep for later</a>`;
  const { state } = planned([OLD, RENAMED], [link('save-btn'), link('keep')]);
  expect(edits(state)).toEqual([]);
  expect([...state.obstacles.values()].map(({ reason }) => reason).sort()).toEqual([
    '"test 0" shares the definition and needs a different repair.',
    '"test 1" shares the definition and needs a different repair.',
  ]);
});

test('a locator that Playwright did not confirm gives way to the next', () => {
  const { context, state, findings } = planned([OLD, RENAMED]);
  const { key, use } = findings[0]!;
  const locators = [predict(state.repairs, use.locator)!.locator];
  const next = plan(context, move(state, [[key, { kind: 'refused', locators }]]));
  expect(edits(next)).toHaveLength(1);
  expect(edits(next)).not.toContain(edits(state)[0]);
});

test('a banned definition is left alone, with the reason', () => {
  const { context, state, findings } = planned([OLD, RENAMED]);
  const { key, use } = findings[0]!;
  const next = plan(context, { ...state, bans: [{ locator: use.locator, reason: 'An absence check fails with it.' }] });
  expect(edits(next)).toEqual([]);
  expect(next.obstacles.get(key)?.reason).toBe('An absence check fails with it.');
});

test('a finding that the browser has disproved stays so, and loses its repair', () => {
  const { context, state, findings } = planned([OLD, RENAMED]);
  const finding = findings[0]!;
  if (finding.state !== 'found') return expect.fail(finding.state);
  const next = move(state, [
    [finding.key, { kind: 'disproved', diagnosis: 'too_slow', reason: 'late' }],
    [finding.key, { kind: 'diagnosed', facts: finding, target: finding.target }],
    [finding.key, { kind: 'cleared' }],
  ]);
  expect(next.findings.get(finding.key)).toMatchObject({ state: 'withdrawn', reason: 'late' });
  expect(edits(plan(context, next))).toEqual([]);
  expect(state.findings.get(finding.key)).toBe(finding);
});
