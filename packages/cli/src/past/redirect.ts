// Runs inside Playwright, around the user's config: it makes sure that the old app is the one that answers the tests.
// The file that calls it is in a temporary folder, so the config's relative paths are made absolute too.
import { spawnSync, type ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import path from 'node:path';
import type { PlaywrightTestConfig } from '@playwright/test';
import { noteProcess } from './scratch';

type Config = PlaywrightTestConfig;
type Server = Exclude<NonNullable<Config['webServer']>, unknown[]>;

export interface Redirection {
  /** The folder of the user's config. */
  root: string;
  scratch: string;
  /** Where the reason is written, when the old app cannot be reached. */
  refusalFile: string;
  /** A deployment to use in place of the config's own servers. */
  url?: string;
}

export type Refusal = { kind: 'no-server' | 'no-base-url' } | { kind: 'taken'; address: string };

/** The main process settles the port, and its workers load the config again. */
const MOVED_PORT = 'PW_HEAL_MOVED_PORT';
const TRY_PORTS = `const net = require('net');
const answers = (url) => new Promise((done) => net.connect({ host: url.hostname.replace(/[[\\]]/g, ''), port: url.port || (url.protocol === 'https:' ? 443 : 80), autoSelectFamily: true, timeout: 2000 }, () => done(true)).on('error', () => done(false)).on('timeout', () => done(false)));
const spare = net.createServer().listen(0, '127.0.0.1', async () => {
  const taken = await Promise.all(process.argv.slice(1).map((url) => answers(new URL(url))));
  process.stdout.write(JSON.stringify({ taken, free: spare.address().port }), () => process.exit());
});`;

export function redirect(given: Config | Promise<Config>, how: Redirection): Config | Promise<Config> {
  if (given instanceof Promise) return given.then((config) => redirect(config, how));
  const isMain = process.env[MOVED_PORT] === undefined;
  if (isMain) {
    noteProcess(how.scratch, process.pid);
    subscribe('child_process', (message) => {
      const child = (message as { process: ChildProcess }).process;
      child.once('spawn', () => noteProcess(how.scratch, child.pid));
    });
  }
  const refuse = (refusal: Refusal): never => {
    fs.writeFileSync(how.refusalFile, JSON.stringify(refusal));
    throw new Error('pw-heal cannot reach the old app.');
  };
  const config = withAbsolutePaths(given, how.root);
  if (!how.url) return withOwnServers(config, how.root, refuse);
  process.env[MOVED_PORT] = '';
  return withDeployment(config, new URL(how.url), refuse);
}

function withDeployment(config: Config, url: URL, refuse: (refusal: Refusal) => never): Config {
  const [main = refuse({ kind: 'no-base-url' })] = baseUrlsOf(config);
  const moved = (old: string): string => {
    const { origin, pathname } = new URL(old);
    return origin !== new URL(main).origin ? old : url.pathname === '/' ? new URL(pathname, url).href : url.href;
  };
  return { ...withBaseUrls(config, moved), webServer: undefined };
}

/** Whatever answers before the old app has started is another app, such as a development server with the new one. */
function withOwnServers(config: Config, root: string, refuse: (refusal: Refusal) => never): Config {
  const servers = [config.webServer ?? []].flat();
  if (!servers.length) refuse({ kind: 'no-server' });
  process.env[MOVED_PORT] ??= choosePort(config, servers, refuse);
  const [from, to = ''] = process.env[MOVED_PORT].split(' ');
  const move = (text: string): string => (from ? text.replace(portPattern(from), to) : text);
  const webServer = servers.map((server) => ({
    ...server,
    command: move(server.command),
    ...(server.url && { url: move(server.url) }),
    ...(server.port && { port: Number(move(String(server.port))) }),
    env: Object.fromEntries(
      Object.entries(server.env ?? {}).map(([name, value]) => [name, value && move(String(value))]),
    ),
    cwd: path.resolve(root, server.cwd ?? '.'),
    reuseExistingServer: false,
  }));
  // A lone server's port is also the default baseURL.
  return { ...withBaseUrls(config, move), webServer: Array.isArray(config.webServer) ? webServer : webServer[0] };
}

/** "4173 51234" when the one server can be told another port, and empty when its own is free. */
function choosePort(config: Config, servers: Server[], refuse: (refusal: Refusal) => never): string {
  const addresses = [...new Set([...servers.flatMap(addressOf), ...baseUrlsOf(config)])];
  const { stdout } = spawnSync(process.execPath, ['-e', TRY_PORTS, ...addresses], { encoding: 'utf8' });
  const { taken, free } = JSON.parse(stdout) as { taken: boolean[]; free: number };
  const busy = addresses.filter((_, i) => taken[i]).map((address) => new URL(address));
  const [[first], [server, other]] = [busy, servers];
  if (!first) return '';
  const isTold =
    !!first.port &&
    !other &&
    portPattern(first.port).test([server?.command, ...Object.values(server?.env ?? {})].join(' '));
  const isMovable = isTold && busy.every(({ port }) => port === first.port) && baseUrlsOf(config).length > 0;
  return isMovable ? `${first.port} ${free}` : refuse({ kind: 'taken', address: first.origin });
}

function portPattern(port: string): RegExp {
  return new RegExp(`(?<![\\w.])${port}(?![\\w.])`, 'g');
}

function addressOf({ url, port }: Server): string[] {
  return url ? [url] : port ? [`http://localhost:${port}`] : [];
}

function baseUrlsOf({ use, projects = [], webServer }: Config): string[] {
  const named = [use, ...projects.map((project) => project.use)].flatMap((one) => one?.baseURL ?? []);
  const implied = webServer && !Array.isArray(webServer) && webServer.port ? addressOf(webServer) : [];
  return (named.length ? named : implied).filter((url) => URL.canParse(url));
}

function withBaseUrls(config: Config, change: (url: string) => string): Config {
  const [fallback] = baseUrlsOf({ ...config, projects: [] });
  const changed = <Use extends Config['use']>(use: Use, baseURL = use?.baseURL): Use =>
    baseURL && URL.canParse(baseURL) ? { ...use, baseURL: change(baseURL) } : use;
  return {
    ...config,
    use: changed(config.use, fallback),
    projects: config.projects?.map((project) => ({ ...project, use: changed(project.use) })),
  };
}

function withAbsolutePaths(config: Config, root: string): Config {
  const absolute = <Part extends object>(part: Part, names: string[]): Part => {
    const resolve = (file: string): string => path.resolve(root, file);
    const paths = Object.entries(part).filter(([name, value]) => names.includes(name) && value) as [
      string,
      string | string[],
    ][];
    return {
      ...part,
      ...Object.fromEntries(
        paths.map(([name, value]) => [name, Array.isArray(value) ? value.map(resolve) : resolve(value)]),
      ),
    };
  };
  const whole = { respectGitIgnore: !config.testDir, ...config, testDir: config.testDir ?? '.', reporter: undefined };
  return {
    ...absolute(whole, ['testDir', 'snapshotDir', 'globalSetup', 'globalTeardown', 'tsconfig']),
    projects: config.projects?.map((project) => absolute(project, ['testDir', 'snapshotDir'])),
  };
}
