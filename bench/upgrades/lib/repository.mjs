// Keeps a scenario's app in the project's own git repository, where the config's webServer builds and serves it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { layOutApp, serveFolders } from './serve.mjs';

const START = `import fs from 'node:fs';
import path from 'node:path';
import { build, serveFolders } from './serve.mjs';

const site = JSON.parse(fs.readFileSync('site.json', 'utf8'));
const [app, nodeModules] = [path.resolve('app'), path.resolve('app/node_modules')];
const folders = site.build ? [build(app, site.build)] : [app, ...(site.root ? [path.join(nodeModules, site.root)] : [])];
await serveFolders(() => folders, nodeModules, Number(process.argv[2]));
`;

export async function ownServer() {
  const server = await serveFolders(() => [], '');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return { url: `http://127.0.0.1:${port}`, webServer: { command: `node start.mjs ${port}`, port } };
}

/** Commits the old version on `main`, or the new one on the branch `change`. */
export function commitApp(project, version, scenarioDir, nodeModules, scenario) {
  const git = (...args) => execFileSync('git', ['-c', 'user.name=dev', '-c', 'user.email=dev@example.test', '-c', 'commit.gpgsign=false', ...args], { cwd: project, stdio: 'pipe' });
  const write = (file, text) => fs.writeFileSync(path.join(project, file), text);
  git(...(version === 'old' ? ['init', '-b', 'main'] : ['checkout', '-b', 'change']));
  write('.gitignore', 'node_modules\ndist\ntest-results\nreport.json\n*.log\n');
  write('start.mjs', START);
  write('serve.mjs', fs.readFileSync(path.join(import.meta.dirname, 'serve.mjs')));
  write('site.json', JSON.stringify({ build: scenario.build, root: scenario.root?.[version] }));
  layOutApp(path.join(project, 'app'), scenarioDir, version, nodeModules);
  git('add', '-A');
  git('commit', '-m', version === 'old' ? 'Add the app' : 'Change the app');
}
