import { z } from 'zod';

const confidence = z.number().min(0).max(1);

export const settingsSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1).default(1).describe('The format of this file.'),
  minConfidence: confidence.default(0.8).describe('Repairs below this confidence are shown, never applied.'),
  ciMinConfidence: confidence.default(0.9).describe('The same, with --ci.'),
  maxFiles: z.int().min(1).optional().describe('Refuse to apply repairs that would change more files than this.'),
  testCommand: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('The program and arguments that start Playwright, such as ["npm", "run", "e2e", "--"].'),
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
});

export type Settings = z.output<typeof settingsSchema>;
