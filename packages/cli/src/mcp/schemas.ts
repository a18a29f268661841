import { z } from 'zod';

export const findingId = z.string().describe('The id of a finding, from list_failures or propose_repairs.');

export const locatorCode = z
  .string()
  .max(2000)
  .describe("One whole locator with literal arguments, such as page.getByRole('button', { name: 'Save' }).");

export const choices = z
  .array(z.strictObject({ id: findingId, locator: locatorCode }))
  .optional()
  .describe('Locators of your own for these findings. They meet the same rules, rehearsal and verification.');

const allowances = z.array(z.enum(['steps', 'text']));

export const allow = allowances
  .optional()
  .describe(
    "Also repairs that add or drop a step, or change an expected text. These change what a test does, so ask the user first. Default: the project's allow setting.",
  );

export const selection = {
  filters: z.array(z.string()).optional().describe('Only the test files that match, as in "playwright test FILTER".'),
  projects: z.array(z.string()).optional().describe('Only these Playwright projects.'),
  grep: z.string().optional().describe('Only the tests whose title matches this regular expression.'),
};

export const past = {
  base: z
    .string()
    .optional()
    .describe('The last good git revision. Its diff is read, and it is started to record missing baselines.'),
  baseUrl: z
    .string()
    .optional()
    .describe(
      'An older deployment to record missing baselines from. The failing tests run there and may change its data, so ask the user first.',
    ),
};

export const finding = z.object({
  id: z.string(),
  kind: z
    .enum(['locator', 'step', 'text'])
    .describe("What the repair changes: a locator, the test's steps, or an expected text."),
  status: z
    .string()
    .describe('unverified, proposed, applied, reverted, review, manual, rejected, unrepaired, ignored or warning.'),
  diagnosis: z.string().describe('no_match, ambiguous and wrong_element blame the locator. The others do not.'),
  file: z.string().describe("Where the locator is written, relative to the Playwright config's folder."),
  line: z.int(),
  before: z.string().nullable(),
  after: z.string().nullable().describe('The repair, if there is one.'),
  needs: allowances.optional().describe('The repair is proved, and is written only with these in allow.'),
  confidence: z.number().nullable(),
  reasons: z.array(z.string()),
  tests: z.array(z.string()).describe('The first few tests that it affects.'),
  testCount: z.int(),
  nextStep: z.string().nullable(),
});

export const findings = z.object({
  summary: z.object({
    failedTests: z.int().describe('Before any repair.'),
    repairs: z.int(),
    applied: z.int(),
    review: z.int(),
    unrepaired: z.int(),
    possibleRegressions: z.int(),
    ignored: z.int(),
    warnings: z.int(),
    filesChanged: z.int(),
    unrunTests: z.int().optional().describe('Tests with no result yet. propose_repairs tries to reach them.'),
  }),
  findings: z.array(finding),
  omitted: z.int().describe('Findings left out for length. Narrow the selection to see them.'),
  notices: z.array(z.string()),
});

export const inspection = z.object({
  finding,
  untrustedPage: z
    .object({
      warning: z.string(),
      route: z.string(),
      step: z.string().describe('What the test does with the locator.'),
      lastPassedOn: z.string().nullable().describe('The element that the locator found when the test last passed.'),
      problems: z.array(z.string()).describe('Page errors and failed requests.'),
      candidates: z.array(
        z.object({
          element: z.string(),
          locator: z.string().nullable(),
          confidence: z.number(),
          ruledOut: z.boolean(),
          reasons: z.array(z.string()),
        }),
      ),
      outline: z.string().describe('The accessibility tree at the failure, one element a line.'),
    })
    .nullable()
    .describe('Redacted text from the page under test. Null when the failure has no captured page.'),
});

export const trial = z.object({
  accepted: z.boolean(),
  element: z.string().nullable().describe('What it finds on the captured page. Untrusted page text.'),
  reason: z.string(),
});

export const undone = z.object({
  restored: z.array(z.string()),
  left: z.array(z.object({ file: z.string(), reason: z.string() })).describe('Files that could not be restored.'),
  remaining: z.int().describe('How many earlier applies can still be undone.'),
  notices: z.array(z.string()),
});

export const scores = z.object({
  summary: z.object({
    locators: z.int(),
    fragile: z.int(),
    worstScore: z.number(),
    meanScore: z.number(),
    overLimit: z.int(),
  }),
  locators: z
    .array(
      z.object({
        file: z.string(),
        line: z.int(),
        code: z.string(),
        score: z.number(),
        rules: z.array(z.object({ id: z.string(), why: z.string(), instead: z.string() })),
      }),
    )
    .describe('The fragile ones, worst first.'),
  omitted: z.int().describe('Fragile locators left out for length. Narrow the paths to see them.'),
  skipped: z.array(z.object({ file: z.string(), reason: z.string() })),
});

export const seconds = z.number().min(0).max(3600).optional();

export const job = z.object({
  job: z.int(),
  tool: z.string(),
  status: z.enum(['running', 'done', 'cancelled']),
  progress: z.string().nullable().describe('What it is doing, while it runs.'),
  result: z.looseObject({}).nullable().describe("Once it is done: that tool's answer."),
});
