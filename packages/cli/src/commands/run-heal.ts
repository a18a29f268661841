import type { Preview } from '../ai/ai';
import type { HealOptions, HealResult } from '../types';
import type { Door } from '../heal/context';
import { examine, heal } from '../heal/heal';
import { report, withResult } from '../heal/result/report';
import { reportToGitHub } from '../output/github';
import { formatHeal } from '../output/heal-text';
import { printable } from '../output/printable';
import { createProgress } from '../output/progress';
import { openProject } from '../project';
import { assertTerminal } from '../review/keyboard';
import { reviewRepairs } from '../review/review';
import type { HealFlags } from './heal';
import { interruptible } from './interrupt';
import { announceDeployment, printJson, printNotice } from './print';

export async function runHeal(filters: string[], flags: HealFlags): Promise<void> {
  const { config, apply, ci, offline, minConfidence, maxFiles, patch, ai, grep, shard, project: projects } = flags;
  const progress = createProgress(process.stderr);
  announceDeployment('The failing tests that have no baselines', flags.baseUrl);
  await interruptible(async (controller) => {
    const options: HealOptions = {
      filters,
      config,
      apply,
      allow: flags.allow,
      ci,
      offline,
      minConfidence,
      maxFiles,
      patch,
      ai,
      grep,
      shard,
      projects,
      base: flags.base,
      baseUrl: flags.baseUrl,
      rdjson: flags.rdjson,
      signal: controller.signal,
      onProgress: progress.onProgress,
    };
    if (flags.previewAiPayload) return previewAiPayload(options, flags).finally(progress.done);
    const door: Door = { ai: { interactive: !ci && !!process.stdin.isTTY && !!process.stderr.isTTY } };
    if (flags.watch) {
      const [{ watch }, print] = await Promise.all([import('../watch/watch'), import('../watch/print')]);
      return watch({ ...options, signal: controller.signal }, door, (event) => {
        progress.done();
        if (flags.json) print.printEventAsJson(event);
        else print.printEvent(event, { options, verbose: flags.verbose });
      });
    }
    if (flags.interactive) {
      const io = { input: process.stdin, output: process.stdout, onInterrupt: (): void => controller.abort() };
      assertTerminal(io);
      door.reviewer = (items) => {
        progress.done();
        return reviewRepairs(
          items.map((item) => ({ ...item, decide: (decision) => item.decide(decision).finally(progress.done) })),
          io,
        );
      };
    }
    const result = await heal(options, door).finally(progress.done);
    if (ci) reportToGitHub(result, openProject(options).root, options);
    printResult(result, options, flags);
  });
}

async function previewAiPayload(options: HealOptions, { json }: HealFlags): Promise<void> {
  let requests: Preview[] = [];
  const { notices } = await withResult(options, { ai: { interactive: false, preview: true } }, async (context) => {
    const state = await examine(context);
    requests = context.ai?.previews() ?? [];
    return report(context, state);
  });
  if (json) return printJson({ version: 1, requests, notices });
  for (const { provider, model, body } of requests) {
    process.stderr.write(`To ${provider} (${printable(model)}):\n`);
    printJson(body);
  }
  const outcome = requests.length
    ? 'Nothing was sent.'
    : 'Nothing would be sent: no failure of the last run is one for the AI strategy.';
  for (const line of [...notices, outcome]) printNotice(line);
}

function printResult(result: HealResult, options: HealOptions, { json, verbose }: HealFlags): void {
  if (json) printJson(result);
  else process.stdout.write(formatHeal(result, { options, verbose }));
  const isDone = result.findings.every(({ status }) => /^(applied|ignored|warning)$/.test(status));
  process.exitCode = isDone && !result.summary.unrunTests ? 0 : 1;
}
