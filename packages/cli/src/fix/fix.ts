// `check --fix`: the fragile locators that still work go through the pipeline, in place of failures.
import { KnownError } from '@pw-heal/reporter/error';
import { listFolder } from '@pw-heal/reporter/store/pages';
import { allLinks } from '@pw-heal/strategies/locator/link';
import { printLink } from '@pw-heal/strategies/locator/print';
import { toResult } from '../check/check';
import type { FoundLocator } from '../check/find';
import { scan } from '../check/scan';
import { withContext } from '../heal/context';
import { findingId, isBroken, type Broken } from '../heal/finding';
import { proveAndWrite } from '../heal/heal';
import { load } from '../heal/load/load';
import { plan } from '../heal/plan/plan';
import { predict } from '../heal/plan/repair';
import { referencesTo } from '../heal/result/fields';
import { report, summarise } from '../heal/result/report';
import { hasPassed, type State } from '../heal/state';
import { isRepair } from '../output/wording';
import { openProject } from '../project';
import type { CheckOptions, Finding, HealResult } from '../types';
import { findFragileUses, isWrittenAt, placeOf } from './uses';

export async function fixFragile(options: CheckOptions & { apply?: boolean }): Promise<HealResult> {
  const { cwd, config, apply, signal, onProgress } = options;
  const { root } = openProject(options);
  const scanned = await scan(options);
  const { locators, skipped } = toResult(scanned, options.maxScore);
  const places = new Set(locators.filter(({ fragile }) => fragile).map(placeOf));
  const fragile = scanned.locators.filter(({ site, isIgnored }) => !isIgnored && places.has(placeOf(site)));
  const notices = skipped.map(({ file, reason }) => `Skipped ${file}: ${reason}`);
  if (!fragile.length) return { version: 1, findings: [], summary: summarise([]), notices };
  if (!listFolder(root, 'baselines/pages').length)
    throw new KnownError(
      'NO_BASELINES',
      'There are no baselines, so the elements that the fragile locators find are not known.',
      'Add the reporter with "npx --no pw-heal init", run "npx playwright test" until it passes, and try again.',
    );

  return withContext(
    { cwd, config, apply, signal, onProgress, ai: false },
    { leavesFailures: true },
    async (context) => {
      const found = await findFragileUses(context, await load(context), fragile);
      const finished = await proveAndWrite(context, plan(context, found));
      const result = report(context, finished);
      const uses = [...found.findings.values()].filter(isBroken);
      const findings = [
        ...result.findings.filter((finding) => isRepair(finding) || finding.status === 'reverted'),
        ...fragile.flatMap((one) => leftAlone(finished, one, uses) ?? []),
      ];
      const summary = summarise(findings, result.summary);
      return { version: 1, findings, summary, notices: [...notices, ...result.notices] };
    },
  );
}

/** The finding for a fragile locator that no proved repair reaches. */
function leftAlone(state: State, found: FoundLocator, all: Broken[]): Finding | undefined {
  const uses = all.filter(({ use }) => allLinks(use.locator).some((link) => isWrittenAt(link, found)));
  const edited = uses.flatMap(({ test, use }) => {
    const { locator } = predict(state.repairs, use.locator) ?? use;
    const after = allLinks(locator).map(printLink);
    const isEdited = allLinks(use.locator).some((link) => isWrittenAt(link, found) && !after.includes(printLink(link)));
    return isEdited ? { isProven: hasPassed(state, test, use, locator) } : [];
  });
  if (edited.some(({ isProven }) => isProven)) return undefined;

  let why = 'no passing test has a baseline of it, or it serves only absence checks and queries';
  if (edited.length) why = 'the rehearsal did not get to prove a sturdier one';
  else if (uses[0])
    why =
      uses.flatMap(({ verdict }) => verdict.reasons)[0] ??
      state.obstacles.get(uses[0].key)?.reason ??
      'another part of its chain is rewritten first, so run --fix again after --apply';
  return {
    id: findingId('fragile', found.site.file, found.code, found.site.line),
    kind: 'locator',
    status: 'warning',
    diagnosis: 'fragile',
    ...found.site,
    before: found.code,
    after: null,
    strategy: null,
    confidence: null,
    reasons: [...found.rules.slice(0, 1).map((rule) => rule.why), `left as it is: ${why}`],
    tests: referencesTo(
      state,
      uses.map(({ test }) => test),
    ),
    candidates: [],
    nextStep: found.rules[0]?.instead ?? null,
    screenshot: null,
  };
}
