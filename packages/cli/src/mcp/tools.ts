import type { ToolAnnotations } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { KnownError } from '@pw-heal/reporter/error';
import { check, heal } from '../api';
import type { CommonOptions, HealOptions, HealResult } from '../types';
import { openProject } from '../project';
import { undo } from '../edit/undo';
import { briefResult, MOST_ENTRIES } from './findings';
import { inspectFailure, listFailures, tryLocator } from './inspect';
import { redactorFor, redactProse } from './privacy';
import * as schemas from './schemas';

export interface Tool<Input extends z.ZodObject = z.ZodObject, Output extends z.ZodObject = z.ZodObject> {
  name: string;
  title: string;
  description: string;
  inputSchema: Input;
  outputSchema: Output;
  annotations: ToolAnnotations;
  run: (input: z.output<Input>, call: CommonOptions) => Promise<z.output<Output>>;
}

/** These change no source, but may run the tests, which reach whatever the app reaches. */
const LOOKS: ToolAnnotations = { readOnlyHint: true, openWorldHint: true };
const WRITES: ToolAnnotations = { readOnlyHint: false, destructiveHint: true, idempotentHint: false };

// The caller is a model already, so no second one is asked or paid for.
const NO_AI: HealOptions = { ai: false };

export const TOOLS: Tool[] = [
  tool({
    name: 'list_failures',
    title: 'List failures',
    description:
      "Lists the last Playwright run's failures, each with its diagnosis and any likely repair. Runs the tests first if there is no run, or it is out of date. Shows only the first break in each test: propose_repairs finds those behind it.",
    inputSchema: z.strictObject({
      ...schemas.selection,
      ...schemas.past,
      rerun: z.boolean().optional().describe('Run the tests first. Use it after you change the app or the tests.'),
    }),
    outputSchema: schemas.findings,
    annotations: LOOKS,
    run: (input, call) => briefly(listFailures, { ...input, ...call }),
  }),
  tool({
    name: 'inspect_failure',
    title: 'Inspect a failure',
    description:
      'Shows the page at one failure as a short, redacted accessibility outline, with the candidate elements and the element that the locator last found.',
    inputSchema: z.strictObject({
      id: schemas.findingId,
      around: z
        .string()
        .optional()
        .describe('On a long page, show the part with this text. Default: the best candidate.'),
    }),
    outputSchema: schemas.inspection,
    annotations: LOOKS,
    run: ({ id, around }, call) => inspectFailure({ ...call, ...NO_AI }, id, around),
  }),
  tool({
    name: 'try_locator',
    title: 'Try a locator',
    description:
      "Judges a locator of yours against one failure's captured page, by the rules that bind every repair. It is parsed, never evaluated. Changes nothing.",
    inputSchema: z.strictObject({ id: schemas.findingId, locator: schemas.locatorCode }),
    outputSchema: schemas.trial,
    annotations: LOOKS,
    run: ({ id, locator }, call) => tryLocator({ ...call, ...NO_AI }, id, locator),
  }),
  tool({
    name: 'propose_repairs',
    title: 'Propose repairs',
    description:
      'Rehearses the repairs: runs the failing tests with each swapped in, and so finds the breaks behind them too. Writes no source.',
    inputSchema: z.strictObject({
      ...schemas.selection,
      ...schemas.past,
      choices: schemas.choices,
      allow: schemas.allow,
      offline: z.boolean().optional().describe('Skip the rehearsal, and mark the repairs unverified.'),
    }),
    outputSchema: schemas.findings,
    annotations: LOOKS,
    run: (input, call) => briefly(heal, { ...input, ...call }),
  }),
  tool({
    name: 'apply_repairs',
    title: 'Apply repairs',
    description:
      'Writes the named repairs and your own choices to the test source, and no others. Rehearses first, backs up, runs every test that an edit reaches, and takes back an edit that does not hold.',
    inputSchema: z.strictObject({
      ids: z.array(schemas.findingId).optional().describe('The proposed repairs to write.'),
      choices: schemas.choices,
      allow: schemas.allow,
      ...schemas.selection,
      ...schemas.past,
    }),
    outputSchema: schemas.findings,
    annotations: { ...WRITES, openWorldHint: true },
    run({ ids = [], ...input }, call) {
      const only = [...ids, ...(input.choices ?? []).map(({ id }) => id)];
      if (!only.length) throw new KnownError('USAGE', 'No repair was named.', 'Give ids, choices or both.');
      return briefly(heal, { ...input, ...call, only, apply: true });
    },
  }),
  tool({
    name: 'undo_repairs',
    title: 'Undo repairs',
    description: 'Takes back the last apply, and keeps the edits made since. Each call goes one apply further back.',
    inputSchema: z.strictObject({
      skip: z.boolean().optional().describe('Give up on the files that cannot be restored, to reach the apply before.'),
    }),
    outputSchema: schemas.undone,
    annotations: { ...WRITES, openWorldHint: false },
    run: (input, call) => undo(openProject(call).root, input),
  }),
  tool({
    name: 'check_fragility',
    title: 'Check fragility',
    description:
      'Scores the locators in the source from 0 (sturdy) to 100 without running anything, and says what to write instead of the fragile ones.',
    inputSchema: z.strictObject({
      paths: z.array(z.string()).optional().describe('Files and folders. Default: the whole project.'),
      maxScore: z.int().min(0).max(100).optional().describe('List those that score more. Default: 20 and up.'),
      changed: z
        .union([z.boolean(), z.string()])
        .optional()
        .describe('Only what changed since the branch left this git ref; true for what is not committed.'),
    }),
    outputSchema: schemas.scores,
    annotations: { readOnlyHint: true, openWorldHint: false },
    async run(input, call) {
      const { summary, locators, skipped } = await check({ ...input, ...call });
      const shown = locators.filter(({ fragile }) => fragile).slice(0, MOST_ENTRIES);
      return {
        summary,
        locators: shown,
        omitted: summary.fragile - shown.length,
        skipped: skipped.slice(0, MOST_ENTRIES),
      };
    },
  }),
];

/** Ties a tool's function to its schemas, and drops from its answer whatever the schema does not name. */
function tool<Input extends z.ZodObject, Output extends z.ZodObject>(definition: Tool<Input, Output>): Tool {
  return {
    ...definition,
    run: async (input, call) => definition.outputSchema.parse(await definition.run(input as z.output<Input>, call)),
  };
}

async function briefly(
  work: (options: HealOptions) => Promise<HealResult>,
  options: HealOptions,
): Promise<z.output<typeof schemas.findings>> {
  const redact = redactorFor(openProject(options));
  const result = await work({ ...options, ...NO_AI }).catch((error: unknown) => {
    // A refusal quotes the page.
    if (error instanceof KnownError && error.code === 'LOCATOR_REFUSED')
      error.message = redactProse(error.message, redact);
    throw error;
  });
  return briefResult(result, redact);
}
