// Turns scenarios into a corpus for `calibrate`: the page at each marked statement, on the old version and on the new.
// A healer swaps the true target in at every mark, so that each test goes on to its later ones.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import type { Break, Healer } from '@pw-heal/reporter/capture/healer';
import type { Use } from '@pw-heal/reporter/capture/capture';
import { findBaseline, findEffect } from '@pw-heal/reporter/store/baselines';
import { sha256 } from '@pw-heal/reporter/store/files';
import type { Locator } from '@pw-heal/strategies/locator/link';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { resolveLocator } from '@pw-heal/strategies/locator/resolve';
import { readPage } from '@pw-heal/strategies/snapshot/page';
import type { Snapshot } from '@pw-heal/strategies/snapshot/snapshot';
import type { CaseEntry } from '../packages/cli/src/calibrate/corpus';
import { openProject } from '../packages/cli/src/project';
import { runPlaywright } from '../packages/cli/src/run/playwright';
import { openSource } from '../packages/cli/src/source/source';

interface Truth {
  kind: string;
  target: string | null;
  also?: string[];
  frame?: string;
}

export async function harvest(
  name: string,
  dir: string,
  truths: Record<string, Truth>,
  use: (version: string) => Promise<void>,
  out: string,
): Promise<string> {
  const project = openProject({ cwd: dir });
  const source = openSource(project.root, project.settings);
  const markOf = ({ stack: [site] }: Use): string | undefined => {
    const lines = site
      ? fs
          .readFileSync(path.join(project.root, site.file), 'utf8')
          .split('\n')
          .slice(site.line - 1)
      : [];
    return /\/\/ @(\d+)$/.exec(lines.find((line) => /;( \/\/.*)?$/.test(line)) ?? '')?.[1];
  };
  const chainOf = (selector: string, { frame }: Truth): Locator => [
    ...(frame ? [{ method: 'frameLocator', arg: frame } as const] : []),
    { method: 'locator', arg: selector },
  ];

  const seen = new Map<string, Break & { snapshot: Snapshot }>();
  const effects: object[] = [];
  const healer: Healer = {
    instruct({ use }) {
      const truth = truths[markOf(use) ?? ''];
      return Promise.resolve(
        truth && truth.kind !== 'intact' ? { failed: 'wrong', wantsEffect: true } : { plain: true },
      );
    },
    propose(question) {
      const id = markOf(question.failure.use) ?? '';
      const truth = truths[id];
      seen.set(id, question);
      const locator = truth?.target && chainOf(truth.target, truth);
      const targets = locator
        ? resolveLocator(locator, readPage(question.snapshot).document).map(({ node }) => node)
        : [];
      return Promise.resolve(
        locator && targets.length ? { targets, locators: [locator], wantsScreenshot: false } : null,
      );
    },
    recognise: () => Promise.resolve(false),
    report(outcome) {
      if (outcome.kind === 'effect')
        effects.push({
          name: `${name} @${markOf(outcome.use)}`,
          action: outcome.use.call.action,
          before: findEffect(project.root, outcome.test, outcome.use),
          after: outcome.effect,
        });
      return Promise.resolve();
    },
  };
  const request = { args: [], onProgress: () => {}, notify: console.error };
  await use('old');
  await runPlaywright(project, { ...request, purpose: 'suite' });
  await use('new');
  await runPlaywright(project, { ...request, purpose: 'trial', healer });

  fs.mkdirSync(out, { recursive: true });
  const save = (snapshot: Snapshot): string => {
    const json = JSON.stringify({ version: 1, snapshot });
    const file = `${sha256(json).slice(0, 16)}.json.gz`;
    fs.writeFileSync(path.join(out, file), zlib.gzipSync(json));
    return file;
  };
  const notes: string[] = [];
  const cases = Object.entries(truths).flatMap(([id, truth]): CaseEntry[] => {
    const question = seen.get(id);
    if (!question) return truth.kind === 'intact' ? [] : (notes.push(`@${id} was not reached`), []);
    const { test, snapshot, failure } = question;
    const { locator, call, stack } = failure.use;
    const baseline = findBaseline(project.root, test, failure.use, console.error);
    const resolve = (chain: Locator, on: Snapshot): string =>
      resolveLocator(chain, readPage(on).document)
        .map(({ node }) => node)
        .join();
    if (!baseline) notes.push(`@${id} has no baseline`);
    if (
      resolve(locator, snapshot) !== failure.matched.join() ||
      (baseline && resolve(locator, baseline.snapshot) !== baseline.matched.join())
    )
      return (notes.push(`@${id} resolves differently without a browser`), []);
    if (truth.target && !resolve(chainOf(truth.target, truth), snapshot))
      return (notes.push(`@${id} has a target that resolves only in a browser`), []);
    const print = (selector: string): string => printLocator(chainOf(selector, truth));
    return [
      {
        name: `${name} @${id}`,
        kind: truth.kind,
        locator: printLocator(locator),
        call: call as CaseEntry['call'],
        before: baseline && save(baseline.snapshot),
        page: save(snapshot),
        target: truth.target && print(truth.target),
        also: truth.also?.map(print),
        names: source.namesOf(locator, stack),
        testTitle: test.titles.join(' '),
        health: failure.health,
        working: question.working.map(printLocator),
      },
    ];
  });
  fs.writeFileSync(path.join(out, 'corpus.json'), JSON.stringify({ version: 1, cases }, null, 2));
  fs.writeFileSync(path.join(out, 'effects.json'), JSON.stringify(effects, null, 2));
  return [`${name}: ${cases.length} cases`, ...notes].join('; ');
}
