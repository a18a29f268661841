import { z } from 'zod';
import type { Diagnosis, Finding, HealSummary, StrategyName } from '../types';
import { isDiagnosis } from '../output/wording';

export type RunMode = 'dry-run' | 'apply' | 'ci';

/** One call of `heal`, as stored. */
export interface Run {
  /** ISO 8601, in UTC. */
  time: string;
  mode: RunMode;
  findings: Finding[];
  summary: HealSummary;
}

/** Keyed, so that the compiler asks for a new strategy's name: a run that holds an unlisted one is read as corrupt. */
const STRATEGY_NAMES: { [Name in StrategyName]: Name } = {
  attribute_match: 'attribute_match',
  text_match: 'text_match',
  structural_match: 'structural_match',
  anchor_match: 'anchor_match',
  ai: 'ai',
};

const amount = z.int().min(0);
const size = { width: z.number(), height: z.number() };

const base = z.object({
  id: z.string(),
  kind: z.enum(['locator', 'step', 'text']).default('locator'),
  diagnosis: z.custom<Diagnosis>((value) => typeof value === 'string' && isDiagnosis(value)),
  file: z.string(),
  line: z.number(),
  column: z.number(),
  before: z.string().nullable(),
  reasons: z.array(z.string()),
  cause: z
    .object({
      change: z.string(),
      file: z.string(),
      line: z.number(),
      commit: z.object({ id: z.string(), subject: z.string() }).nullable(),
    })
    .optional(),
  tests: z.array(z.object({ title: z.string(), file: z.string(), line: z.number(), project: z.string() })),
  candidates: z.array(z.object({ element: z.string(), locator: z.string(), confidence: z.number() })),
  nextStep: z.string().nullable(),
  screenshot: z
    .object({ file: z.string(), ...size, box: z.object({ x: z.number(), y: z.number(), ...size }).nullable() })
    .nullable(),
});

// Old runs must stay readable: a field that is added to a finding later has to be optional here.
const runSchema: z.ZodType<Run> = z.object({
  time: z.iso.datetime(),
  mode: z.enum(['dry-run', 'apply', 'ci']),
  findings: z.array(
    z.discriminatedUnion('status', [
      base.extend({
        status: z.enum(['proposed', 'unverified', 'applied', 'reverted', 'review', 'manual', 'rejected']),
        after: z.string(),
        strategy: z.enum(STRATEGY_NAMES),
        confidence: z.number(),
        needs: z.array(z.enum(['steps', 'text'])).optional(),
      }),
      base.extend({
        status: z.enum(['unrepaired', 'ignored', 'warning']),
        after: z.null(),
        strategy: z.null(),
        confidence: z.null(),
      }),
    ]),
  ),
  summary: z.object({
    failedTests: amount,
    repairs: amount,
    applied: amount,
    review: amount,
    unrepaired: amount,
    possibleRegressions: amount,
    ignored: amount,
    warnings: amount,
    filesChanged: amount,
    unrunTests: amount.optional(),
  }),
});

export function isRun(data: unknown): data is Run {
  return runSchema.safeParse(data).success;
}
