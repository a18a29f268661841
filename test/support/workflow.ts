// Runs a workflow's shell steps as GitHub's runner would. Each action has a stand-in that works on local folders.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import type { Result } from './command';
import type { Project } from './project';

/** The packages are installed already, and so is the browser. `gh` and reviewdog write down how they were called. */
const STAND_INS = `
npm() { cp -a "$HOST/node_modules" .; }
npx() { [ "$1" != --no ] || shift; [ "$2" = install ] || "$@"; }
gh() {
  echo "gh $*" >> "$HOST/calls"
  case "$1 $2" in
    'api '*) echo 7 ;;
    'run download') cp -a "$HOST/artifacts/$5" "$7" ;;
  esac
}
reviewdog() {
  git rev-parse --git-dir > /dev/null
  echo "reviewdog $* for $CI_REPO_OWNER/$CI_REPO_NAME#$CI_PULL_REQUEST at $CI_COMMIT" >> "$HOST/calls"
  cat > "$HOST/reviewdog-input"
}
`;

export function runScript(host: Project, script: string, cwd: string, env: NodeJS.ProcessEnv = {}): Promise<Result> {
  return host.run('bash', ['-e', '-c', STAND_INS + script], { cwd, env: { HOST: host.dir, ...env } });
}

/** A clone of the host's `origin.git`. */
export function checkOut(host: Project, ref: string, folder: string): string {
  execFileSync('git', ['clone', '--quiet', '--no-checkout', host.path('origin.git'), folder]);
  execFileSync('git', ['checkout', '--quiet', ref], { cwd: folder });
  return folder;
}

export interface JobResult {
  outcome: 'success' | 'failure' | 'skipped';
  outputs: Record<string, string>;
  workspace: string;
  log: string;
}

export async function runWorkflow(host: Project, workflow: any, github: Record<string, any>) {
  const jobs: Record<string, JobResult> = {};
  for (const [name, job] of Object.entries<any>(workflow.jobs)) {
    const [workspace, temp] = ['work-', 'temp-'].map((prefix) => fs.mkdtempSync(host.path(prefix))) as [string, string];
    const result: JobResult = { outcome: 'skipped', outputs: {}, workspace, log: '' };
    const steps = Object.fromEntries(job.steps.map(({ id }: any) => [id, { outcome: 'skipped' }]));
    let hasFailed = jobs[job.needs]?.outcome === 'failure';
    const context = { github, steps, needs: jobs, runner: { temp }, failure: () => hasFailed, cancelled: () => false };
    // The expressions in the docs are JavaScript too, but for a missing property, which GitHub reads as null.
    const evaluate = (code: string) => vm.runInNewContext(code.replace(/(?<=event\S*)\./g, '?.'), context) ?? '';
    const fill = (fields: object = {}): Record<string, string> =>
      Object.fromEntries(
        Object.entries(fields).map(([key, value]) => [
          key,
          String(value).replace(/\$\{\{(.*?)\}\}/g, (_, code) => evaluate(code)),
        ]),
      );
    const isDue = (condition = '${{ !failure() }}') => fill({ condition }).condition === 'true';
    jobs[name] = result;
    if (!isDue(job.if)) continue;
    hasFailed = false;
    for (const step of job.steps) {
      if (!isDue(step.if)) continue;
      if (step.uses) {
        act(host, step.uses.split('@')[0], fill(step.with), workspace);
        continue;
      }
      const { code, stdout, stderr } = await runScript(host, step.run, workspace, {
        CI: 'true',
        GITHUB_ACTIONS: 'true',
        GITHUB_BASE_REF: github.base_ref,
        GITHUB_STEP_SUMMARY: host.path('summary.md'),
        RUNNER_TEMP: temp,
        ...fill(step.env),
      });
      result.log += stdout + stderr;
      steps[step.id] = { outcome: code === 0 ? 'success' : 'failure' };
      hasFailed ||= code !== 0;
    }
    Object.assign(result, { outcome: hasFailed ? 'failure' : 'success', outputs: fill(job.outputs) });
  }
  return jobs;
}

function act(host: Project, action: string, inputs: Record<string, string>, workspace: string): void {
  const place = path.resolve(workspace, inputs.path ?? '.');
  const artifact = host.path(`artifacts/${inputs.name}`);
  const copy = (from: string, to: string) => fs.existsSync(from) && fs.cpSync(from, to, { recursive: true });
  const actions: Record<string, () => unknown> = {
    'actions/checkout': () => checkOut(host, inputs.ref!, workspace),
    'actions/cache/save': () => copy(place, host.path('cache')),
    'actions/cache/restore': () => copy(host.path('cache'), place),
    'actions/upload-artifact': () => {
      fs.mkdirSync(artifact, { recursive: true });
      execFileSync('sh', ['-c', `cp ${inputs.path} "$0"`, artifact], { cwd: workspace });
    },
    'actions/download-artifact': () => copy(artifact, place),
    'actions/setup-node': () => {},
    'reviewdog/action-setup': () => {},
    // It commits whatever the workspace holds, which the test looks at.
    'peter-evans/create-pull-request': () => {},
  };
  if (!actions[action]) throw new Error(`${action} has no stand-in.`);
  actions[action]();
}
