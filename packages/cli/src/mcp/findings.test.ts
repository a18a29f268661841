import { expect, test } from 'vitest';
import { createRedactor } from '../ai/redact';
import { repair } from '../output/findings.fixture';
import { causeWords } from '../output/wording';
import { briefFinding } from './findings';

test("a cause keeps its place and its commit, and only the commit's subject is redacted", () => {
  const commit = { id: '3123419', subject: 'Rename for kit@example.test' };
  const cause = { change: 'id renamed', file: 'src/Bar.tsx', line: 14, commit };
  const { reasons } = briefFinding(repair({ cause, reasons: [causeWords(cause)] }), createRedactor([], []));
  expect(reasons).toEqual(['id renamed in src/Bar.tsx:14 (3123419, "Rename for ‹email›")']);
});

test('a step repair that is not allowed says what to pass', () => {
  expect(
    briefFinding(repair({ kind: 'step', status: 'review', needs: ['steps'] }), createRedactor([], [])),
  ).toMatchObject({
    kind: 'step',
    needs: ['steps'],
    nextStep: expect.stringContaining('apply_repairs with this id and allow: ["steps"]'),
  });
});
