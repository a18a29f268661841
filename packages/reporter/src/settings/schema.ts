import { z } from 'zod';

const confidence = z.number().min(0).max(1);

const pattern = z.string().min(1).refine(isRegExp, 'It must be a JavaScript regular expression, without the slashes');

const command = z.array(z.string()).min(1).optional();

const ai = z.strictObject({
  enabled: z.boolean().default(false).describe('Ask a model when the other strategies are unsure. Needs consent too.'),
  provider: z.enum(['anthropic', 'openai']).optional().describe('Default: the one whose key is in the environment.'),
  model: z
    .string()
    .regex(/^[\w.:/@-]{1,100}$/, 'It must be the id of a model, such as claude-haiku-5-5')
    .optional()
    .describe("The model's id."),
  baseUrl: z.string().min(1).optional().describe('Another address for the API. It is used only once you approve it.'),
  maxCalls: z.int().min(0).default(20).describe('The most requests in a run.'),
  maxTokens: z.int().min(0).default(100_000).describe('The most tokens in a run, input and output together.'),
  maxCost: z.number().min(0).default(0.5).describe('The most US dollars in a run.'),
  timeout: z.int().min(1).max(600_000).default(30_000).describe('How long to wait for an answer, in milliseconds.'),
  price: z
    .strictObject({
      input: z.number().min(0).describe('US dollars for a million input tokens.'),
      output: z.number().min(0).describe('US dollars for a million output tokens.'),
    })
    .optional(),
  redact: z
    .strictObject({
      patterns: z.array(pattern).default([]).describe('Regular expressions whose matches are never sent.'),
      selectors: z.array(z.string().min(1)).default([]).describe('Elements whose content is never sent.'),
    })
    .prefault({}),
});

export const settingsSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1).default(1).describe('The format of this file.'),
  minConfidence: confidence.default(0.8).describe('Repairs below this confidence are shown, never applied.'),
  ciMinConfidence: confidence.default(0.9).describe('The same, with --ci.'),
  allow: z
    .array(z.enum(['steps', 'text']))
    .default([])
    .describe('Repairs beyond locators that --apply may write: changed steps, and expected texts.'),
  maxFiles: z.int().min(1).optional().describe('Refuse to apply repairs that would change more files than this.'),
  testCommand: command.describe(
    'The program and arguments that start Playwright, such as ["npm", "run", "e2e", "--"].',
  ),
  screenshots: z.boolean().default(true).describe('Keep a screenshot of each failure for the report.'),
  check: z
    .strictObject({
      maxScore: z.int().min(0).max(100).optional().describe('check exits 1 if a locator scores more than this.'),
    })
    .prefault({}),
  ignore: z
    .strictObject({
      files: z.array(z.string()).default([]).describe('Globs of files whose locators are never edited or scored.'),
      locators: z.array(z.string()).default([]).describe('Locators whose code contains one of these are left alone.'),
    })
    .prefault({}),
  testCode: z
    .strictObject({
      include: z.array(z.string()).default([]).describe('Globs of files that only tests use, and that may be edited.'),
      exclude: z
        .array(z.string())
        .default([])
        .describe("Globs of the app's files, whose edits are shown and never made."),
    })
    .prefault({}),
  base: z
    .strictObject({
      repository: z.string().min(1).optional().describe("A clone of the app's repository, if the suite is not in it."),
      installCommand: command.describe(
        'Installs the old dependencies for --base. Default: what the lock file calls for.',
      ),
      buildCommand: command.describe('Builds the old app for --base, before its webServer starts.'),
      shareDependencies: z
        .boolean()
        .default(true)
        .describe('Link the installed packages when the lock file is the same.'),
    })
    .prefault({}),
  ai: ai.prefault({}),
});

export type Settings = z.output<typeof settingsSchema>;

function isRegExp(source: string): boolean {
  try {
    return !!new RegExp(source);
  } catch {
    return false;
  }
}
