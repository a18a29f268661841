import { testKey } from '@pw-heal/reporter/store/run';
import { caseOf } from '@pw-heal/strategies/case.fixture';
import { expect, test } from 'vitest';
import { recordSuite } from '../../source/testing/suite';
import type { UseFinding } from '../finding';
import { plan } from './plan';
import { planFor } from './plan.fixture';
import { leftInOtherProjects } from './projects';

const page = (id: string, label: string) => `<h1>Draft</h1><button id="${id}">${label}</button>`;

/** The English project is sure of its element. The German one has a best candidate, below the threshold. */
function planned(german: string) {
  const { source, uses } = recordSuite({
    'a.spec.ts': `const save = () => page.locator('#save-btn');\nsave().click();\nsave().click();\n`,
  });
  const stories = [
    { before: page('save-btn', 'Save'), after: page('save-button', 'Save') },
    { before: page('save-btn', 'Sichern'), after: german },
  ];
  const cases = stories.map((story, i) => {
    const { locator, stack } = uses[i]!;
    return { ...caseOf({ ...story, locator: `locator('#save-btn')` }).problem, locator, stack };
  });
  const { context, state: alike } = planFor(source, cases);
  const [en, de] = [...alike.findings.values()] as [UseFinding, UseFinding];
  const findings = [en, { ...de, state: 'open', test: { ...de.test, project: 'de' } } as UseFinding];
  const state = plan(context, {
    ...alike,
    findings: new Map(findings.map((one) => [one.key, one])),
    selected: new Set(findings.map((one) => testKey(one.test))),
  });
  return state.repairs.map((repair) => ({
    after: repair.after,
    left: leftInOtherProjects(context, state, repair).map((one) => one.test.project),
  }));
}

test('a repair that holds in another project too comes before a sturdier one that does not', () => {
  expect(planned(page('save-button', 'Sichern'))).toEqual([{ after: "page.locator('#save-button')", left: [] }]);
});

test('when none holds in both, the best is kept, and the other project is known', () => {
  expect(planned('<h1>Draft</h1><a href="/" id="keep">Sichern</a>')).toEqual([
    { after: "page.getByRole('button', { name: 'Save' })", left: ['de'] },
  ]);
});
