import type { Settings } from '@pw-heal/reporter/settings/schema';
import { remember } from '@pw-heal/strategies/cache';
import { allLinks, type Link, type Locator } from '@pw-heal/strategies/locator/link';
import type { ts } from 'ts-morph';
import { callOf, methodNode } from './calls';
import { awkwardnessOf, isRefusal, nodeOf, refuse, type Change } from './change';
import { editChain } from './edit-chain';
import { createIgnorer, NOWHERE } from './ignore';
import { openModules, siteOf, type Modules } from './modules';
import { changedParts, helperParameters } from './named-parts';
import { printChange } from './print';
import { createRewriter } from './rewrite';
import { show } from './show';
import { isInStatement, parametersOf, planSteps } from './steps/steps';
import { isOptional, namesOf, shownAround } from './surroundings';
import { contains } from './syntax';
import { createAppFileReason, type AppFileReason } from './test-code';
import { createTracer, identity, purposeOf, type Tracer } from './trace';
import type { Edit, Plan, Refusal, Source } from './types';
import { allValues, type Value } from './value';
import { findWritten } from './written';

/** The source under `root`. Each file is read once, so open it again after writing to it. */
export function openSource(root: string, { ignore, testCode }: Pick<Settings, 'ignore' | 'testCode'>): Source {
  const modules = openModules(root);
  const trace = createTracer(modules);
  const ignorer = createIgnorer(ignore, modules, trace);
  const appFileReason = createAppFileReason(testCode, modules);
  const ignored = new WeakMap<Locator, Refusal | undefined>();
  const refuseLink = (link: Link | undefined): Refusal => refuseUntraced(link, modules);

  return {
    plan(current, replacement, prefer) {
      const outcome =
        remember(ignored, current, () => ignorer(current, [])) ??
        editChain(current, replacement, { modules, trace, prefer, refuseLink });
      return isRefusal(outcome) ? outcome : toPlan(outcome, current, replacement, trace, modules);
    },
    planSteps: (step, moves, level) => planSteps({ modules, trace }, step, moves, level),
    parametersOf: (step) => parametersOf({ modules, trace }, step),
    isInStatement: (step, edits) => isInStatement({ modules, trace }, step, edits),
    barOn: (plan, current) => barOn(plan, current, trace, appFileReason),
    changedParts: (current, edited) => changedParts(current, edited, modules),
    helperParameters: (current, edited) => helperParameters(current, edited, trace, modules),
    findWritten: (current, replacement, testFile) =>
      findWritten(current, replacement, testFile, { modules, trace, appFileReason }),
    definitionOf(locator, index) {
      const link = locator[index];
      const call = link && callOf(modules, link);
      if (!link || !call) return undefined;
      const stored = trace(link)
        ?.slots.map(({ value }) => storeOf(value))
        .findLast(Boolean);
      return { site: siteOf(stored ?? methodNode(call)), code: show(shownAround(stored ?? call), []) };
    },
    namesOf: (locator, stack) => namesOf(locator, stack, modules, trace),
    isIgnored: (locator, stack) => ignorer(locator, stack) !== undefined,
    isOptional: (stack) => isOptional(stack, modules),
    filesRead: () => new Map(modules.hashes),
  };
}

function barOn(
  plan: Pick<Plan, 'edits' | 'rewrite'>,
  current: Locator,
  trace: Tracer,
  appFileReason: AppFileReason,
): string | undefined {
  const edited = plan.edits.find(({ file }) => appFileReason(file))?.file;
  if (edited)
    return `${edited} ${appFileReason(edited)}, and pw-heal edits only test code. If only tests use it, list it in the setting testCode.include.`;
  // A test that reads the app's own translation is to follow it, in every language. If the page does not, that is news.
  const kept = identity(plan.rewrite(current));
  const dropped = allLinks(current)
    .flatMap((link) => (trace(link)?.slots ?? []).filter(({ key }) => purposeOf(link.method, key) === 'text'))
    .flatMap(({ value }) => allValues(value))
    .filter(({ kind, text }) => kind === 'literal' && !kept.includes(JSON.stringify(text).slice(1, -1)))
    .map(({ node }) => siteOf(node))
    .find(({ file }) => !current.some(({ origin }) => origin?.[0]?.file === file) && appFileReason(file));
  return (
    dropped &&
    `The test takes this text from ${dropped.file}:${dropped.line}, which ${appFileReason(dropped.file)}. The page no longer shows it, and the edit would cut the test loose from that file.`
  );
}

function storeOf(value: Value): ts.Node | undefined {
  return value.kind === 'reference' && !value.trail.varies ? value.target.node : undefined;
}

function refuseUntraced(link: Link | undefined, modules: Modules): Refusal {
  const site = link?.origin?.[0];
  if (!link || !site) return refuse('uneditable', NOWHERE, 'Where this locator was made was not recorded.');
  const module = modules.load(site.file);
  if (typeof module === 'string')
    return refuse('uneditable', site, `The locator is made in ${site.file}, which ${module}.`);
  return refuse('uneditable', site, `The code at ${site.file}:${site.line} is not the call that the test made.`);
}

function toPlan(
  changes: Change[],
  current: Locator,
  replacement: Locator,
  trace: Tracer,
  modules: Modules,
): Plan | Refusal {
  const printed = changes.map((change) => ({ node: nodeOf(change), edit: printChange(change) }));
  const pieces = [...new Map(printed.map((piece) => [JSON.stringify(piece.edit), piece])).values()];
  const [first] = pieces;
  if (!first) return refuse('unfit', current[0]?.origin?.[0] ?? NOWHERE, 'The replacement is the same locator.');
  const site = siteOf(first.node, first.edit.start);
  const edits = pieces.map(({ edit }) => edit);

  const rewrite = createRewriter(changes, trace, modules);
  if (edits.some((a) => edits.some((b) => overlap(a, b))) || identity(rewrite(current)) !== identity(replacement))
    return refuse(
      'unfit',
      site,
      'Two parts of the locator share their code, and the replacement needs them to differ.',
    );

  const around = [...new Set(pieces.map(({ node }) => shownAround(node)))];
  const shown = around.filter((node) => !around.some((outer) => outer !== node && contains(outer, node)));
  return {
    kind: 'plan',
    key: edits
      .map((edit) => JSON.stringify(edit))
      .sort()
      .join(),
    edits,
    site,
    before: shown.map((node) => show(node, [])).join('\n'),
    after: shown.map((node) => show(node, edits)).join('\n'),
    awkwardness: awkwardnessOf(changes),
    rewrite,
  };
}

function overlap(a: Edit, b: Edit): boolean {
  return a !== b && a.file === b.file && (a.start === b.start || (a.start < b.end && b.start < a.end));
}
