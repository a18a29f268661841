import { expect, test } from 'vitest';
import { createProject } from './support';

test('calibrate measures the corpus in the package with no config, and no case is wrong or masked', async () => {
  const project = await createProject({ config: false });
  const { code, stdout } = await project.pwHeal(['calibrate', '--json']);
  const { version, cases, warm } = JSON.parse(stdout);

  expect(version).toBe(1);
  // With no browser there is no effect to lift a reworded control over the threshold, so it is offered for review.
  expect(warm.total.recall).toBeGreaterThan(0.8);
  const missed = cases.filter(({ mode, verdict }) => mode === 'warm' && verdict === 'missed');
  expect(missed.filter(({ proposal }) => !proposal?.isRight)).toEqual([]);
  expect(cases.filter(({ verdict }) => /wrong|masked|touched/.test(verdict))).toEqual([]);
  expect(code).toBe(0);
});

test('calibrate exits 1 and names a masked case, and 2 on a corpus that it cannot read', async () => {
  const trap = { name: 'pay', kind: 'removed', locator: "page.locator('#pay-btn')", page: 'new.html', target: null };
  const files = {
    'cases/corpus.json': JSON.stringify({ version: 1, cases: [trap] }),
    'cases/new.html': '<button id="payButton">Pay</button>',
  };
  const project = await createProject({ files, config: false });

  expect(await project.pwHeal(['calibrate', 'cases'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('masked without a baseline: pay'),
  });
  expect(await project.pwHeal(['calibrate', 'cases', '--min-confidence', '1'])).toMatchObject({ code: 0 });
  expect(await project.pwHeal(['calibrate', 'typo'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('BAD_CORPUS'),
  });
});
