#!/usr/bin/env node
// Scores the repair of flows on apps built from real component libraries. See README.md beside this file.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { commitApp } from '../upgrades/lib/repository.mjs';
import { serve } from '../upgrades/lib/serve.mjs';
import { install, run } from '../upgrades/lib/workspace.mjs';
import { createApi, NO_TEST } from './lib/api.mjs';
import { loosenings } from './lib/loosening.mjs';
import { createProject, runSuite } from './lib/project.mjs';
import { faultLines, summaryLine, tableByKind } from './lib/report.mjs';
import { HARMFUL, judge, KINDS, strayCalls } from './lib/verdict.mjs';

const HEAL = ['--no-install', 'pw-heal', 'heal', '--apply', '--allow', 'steps,text', '--json'];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: 'string' },
    validate: { type: 'boolean' },
    cold: { type: 'boolean' },
    json: { type: 'string' },
  },
});
if (Boolean(options.package) === Boolean(options.validate)) {
  console.error('usage: score.mjs (--package TARBALL | --validate) [--cold] [--json FILE] [DIR...]');
  process.exit(2);
}

const bundled = path.join(import.meta.dirname, 'apps');
const dirs = positionals.length ? positionals : fs.readdirSync(bundled).map((name) => path.join(bundled, name));
const tools = await install({
  '@playwright/test': '1.66.1',
  ...(options.package && { 'pw-heal': `file:${path.resolve(options.package)}` }),
});
const workDir = fs.mkdtempSync(path.join(os.tmpdir(), 'flows-'));
const apps = [];
for (const dir of dirs) {
  const app = { name: path.basename(path.resolve(dir)), cases: [], stray: [], problems: [] };
  await scoreApp(path.resolve(dir), app).catch((error) => app.problems.push(error.message));
  console.log([summaryLine(app.name, [app]), ...faultLines(app)].join('\n'));
  apps.push(app);
  if (options.json) fs.writeFileSync(options.json, JSON.stringify(apps, null, 2));
}

const cases = apps.flatMap((app) => app.cases);
if (options.package) console.log(`\n${tableByKind(cases)}\n`);
console.log(`${summaryLine('total', apps)}\nprojects and logs: ${workDir}`);
const isHarmful = cases.some(({ verdict }) => HARMFUL.includes(verdict));
process.exit(isHarmful || apps.some(({ stray, problems }) => stray.length || problems.length) ? 1 : 0);

async function scoreApp(dir, app) {
  const scenario = JSON.parse(fs.readFileSync(path.join(dir, 'scenario.json'), 'utf8'));
  const packages = await install(scenario.packages);
  const api = createApi();
  const server = await serve(dir, packages, scenario, api.answer);
  try {
    const create = (name, reporters) => createProject(path.join(workDir, name), dir, tools, server.url, reporters);
    const project = create(app.name, options.package ? ['pw-heal/reporter'] : []);
    commitApp(project, 'old', dir, packages, scenario);
    const old = await runSuite(options.cold ? create(`${app.name}-old`, []) : project, 'old', api);
    await server.use('new');
    commitApp(project, 'new', dir, packages, scenario);
    const red = await runSuite(project, 'new', api);
    app.problems.push(...problemsBeforeRepair(scenario.cases, old, red));

    await (options.validate ? applyPatch(project, dir) : heal(project, app));
    const during = api.take();
    const after = await runSuite(project, 'after', api);
    const loosened = loosenings(path.join(dir, 'tests'), path.join(project, 'tests'));

    app.stray.push(...during.calls.filter(({ test }) => test === NO_TEST));
    for (const [title, { kind }] of Object.entries(scenario.cases).filter(([title]) => old[title])) {
      const runs = { old: old[title], red: red[title], after: after[title] };
      const calls = during.calls.filter(({ test }) => test === title).map(({ call }) => call);
      const stray = strayCalls(calls, runs);
      const { verdict, faults } = judge(kind, runs, loosened);
      app.cases.push({
        title,
        kind,
        verdict,
        faults,
        stray,
        runs: during.runs.filter((test) => test === title).length,
      });
      app.stray.push(...stray.map((call) => ({ test: title, call })));
      if (options.validate && verdict === 'missed')
        app.problems.push(`fails when mended: ${title}: ${after[title].failure}`);
    }
  } finally {
    await server.close();
  }
}

function problemsBeforeRepair(cases, old, red) {
  return Object.keys({ ...cases, ...old }).flatMap((title) => {
    const kind = cases[title]?.kind;
    if (!old[title]) return `no test has this title: ${title}`;
    if (!KINDS.includes(kind)) return `needs a case of a known kind: ${title}`;
    if (!old[title].passed) return `fails on old: ${title}: ${old[title].failure}`;
    if (kind === 'intact') return red[title].passed ? [] : `fails on new: ${title}: ${red[title].failure}`;
    return red[title].passed ? `passes on new: ${title}` : [];
  });
}

async function applyPatch(project, dir) {
  const { code, stderr } = await run('git', ['apply', path.join(dir, 'mended.patch')], project);
  if (code !== 0) throw new Error(`mended.patch does not apply: ${stderr}`);
}

async function heal(project, app) {
  const { stdout, stderr, seconds } = await run('npx', HEAL, project, 'heal');
  const { findings, summary } = stdout.trimStart().startsWith('{') ? JSON.parse(stdout) : {};
  if (!findings) app.problems.push(`heal printed no findings: ${(stderr || stdout).trim().slice(0, 240)}`);
  Object.assign(app, {
    findings: findings ?? [],
    possibleRegressions: summary?.possibleRegressions ?? 0,
    healSeconds: seconds,
  });
}
