import fs from 'node:fs';
import path from 'node:path';
import type { PlaywrightTestConfig } from '@playwright/test';
import { inject } from 'vitest';
import { CHROMIUM_ARGS } from '../../scripts/lib/chromium.mjs';
import { install, linkPackages, NEWEST_PLAYWRIGHT, userEnvironment } from '../../scripts/lib/product.mjs';
import { root } from '../../scripts/lib/repo.mjs';
import type { App } from './app';
import { cleanUpLater } from './cleanup';
import { startCommand, type Result, type Running } from './command';

export interface ProjectOptions {
  /** A folder under fixtures/ to start from. */
  fixture?: string;
  /** Contents by relative path, laid over the fixture. */
  files?: Record<string, string>;
  /** Becomes the config's `baseURL`. */
  app?: App;
  /** Laid over the default config, or false for none. Unused when the project brings a config of its own. */
  config?: PlaywrightTestConfig | false;
  /** The version of @playwright/test. Default: the newest supported. */
  playwright?: string;
  /** Its workers connect to the test run's Chromium, which is quicker than launching one. Only the newest version can. */
  sharesBrowser?: boolean;
}

export interface RunOptions {
  /** Added to a bare environment, which has no CI, colour or API key variables. */
  env?: NodeJS.ProcessEnv;
  /** Relative to the project. */
  cwd?: string;
  /** Written to stdin. */
  input?: string;
}

export interface Project {
  dir: string;
  /** What its commands are started with. */
  env(): Record<string, string>;
  path(file: string): string;
  exists(file: string): boolean;
  read(file: string): string;
  write(file: string, content: string): void;
  remove(file: string): void;
  /** Every file's content by path, without what tools generate: compare two of these to show that nothing changed. */
  sources(): Record<string, string>;
  /** Returns a function that puts every file back as it is now, with its time: tests can then share the runs so far. */
  save(): () => void;
  /** `playwright test ARGS` */
  playwright(args?: string[], options?: RunOptions): Promise<Result>;
  /** `pw-heal ARGS` */
  pwHeal(args: string[], options?: RunOptions): Promise<Result>;
  /** Any command, to its end. The project's node_modules/.bin is on PATH. */
  run(command: string, args?: string[], options?: RunOptions): Promise<Result>;
  /** The same, left running: `spawn('pw-heal', ['watch'])`. */
  spawn(command: string, args?: string[], options?: RunOptions): Running;
  /** Stops what still runs and deletes the folder. Happens by itself when the test ends. */
  cleanup(): Promise<void>;
}

export const QUICK_START = path.join(root, 'test/support/quick-start.cjs');

const GENERATED = new Set(['node_modules', '.git', '.pw-heal', 'test-results', 'playwright-report', 'blob-report']);

/** A user's project in a temporary folder, with the packed product installed. KEEP_PROJECTS=1 keeps the folder. */
export async function createProject(options: ProjectOptions = {}): Promise<Project> {
  const nodeModules = await install(inject('tarball'), options.playwright);
  const dir = fs.mkdtempSync(path.join(path.dirname(inject('tarball')), 'project-'));
  const connects = options.sharesBrowser && (options.playwright ?? NEWEST_PLAYWRIGHT) === NEWEST_PLAYWRIGHT;
  const project = openProject(dir, connects ? { PW_TEST_CONNECT_WS_ENDPOINT: inject('browserEndpoint') } : {});
  cleanUpLater(project.cleanup);

  project.write('package.json', '{ "private": true }\n');
  if (options.fixture) {
    const filter = (file: string) => !GENERATED.has(path.basename(file));
    fs.cpSync(path.join(root, 'fixtures', options.fixture), dir, { recursive: true, filter });
  }
  for (const [file, content] of Object.entries(options.files ?? {})) project.write(file, content);
  if (options.config !== false && !fs.readdirSync(dir).some((name) => name.startsWith('playwright.config.')))
    project.write('playwright.config.ts', playwrightConfig(options.config, options.app));
  linkPackages(nodeModules, dir);
  return project;
}

/** The text of a config with the reporter, Chromium and short timeouts. A field set to undefined is left out. */
export function playwrightConfig(overrides: PlaywrightTestConfig = {}, app?: App): string {
  const config: PlaywrightTestConfig = {
    workers: 1,
    timeout: 30_000,
    expect: { timeout: 2000 },
    reporter: [['list'], ['pw-heal/reporter']],
    ...overrides,
    use: {
      baseURL: app?.url,
      actionTimeout: 2000,
      launchOptions: { executablePath: inject('chromium'), args: CHROMIUM_ARGS },
      ...overrides.use,
    },
  };
  return `import { defineConfig } from '@playwright/test';\n\nexport default defineConfig(${JSON.stringify(config, null, 2)});\n`;
}

function openProject(dir: string, ownEnv: Record<string, string>): Project {
  const environment = () => ({ ...environmentIn(dir), ...ownEnv });
  const at = (file: string) => path.resolve(dir, file);
  const started: Running[] = [];

  const spawn: Project['spawn'] = (command, args = [], { env, cwd = '.', input } = {}) => {
    const running = startCommand(command, args, at(cwd), { ...environment(), ...env });
    if (input) running.child.stdin?.write(input);
    started.push(running);
    return running;
  };
  const run: Project['run'] = (command, args, options) => {
    const { child, done } = spawn(command, args, options);
    child.stdin?.end();
    return done;
  };

  return {
    dir,
    env: environment,
    path: at,
    exists: (file) => fs.existsSync(at(file)),
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    write(file, content) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true });
      fs.writeFileSync(at(file), content);
    },
    remove: (file) => fs.rmSync(at(file), { recursive: true }),
    sources: () => Object.fromEntries(sourceFiles(dir).map((file) => [file, fs.readFileSync(at(file), 'utf8')])),
    save() {
      const copy = fs.mkdtempSync(`${dir}-saved-`);
      const options = {
        recursive: true,
        preserveTimestamps: true,
        filter: (file: string) => file !== at('node_modules'),
      };
      fs.cpSync(dir, copy, options);
      return () => {
        for (const name of fs.readdirSync(dir)) if (name !== 'node_modules') fs.rmSync(at(name), { recursive: true });
        fs.cpSync(copy, dir, options);
      };
    },
    playwright: (args = [], options) => run('playwright', ['test', ...args], options),
    pwHeal: (args, options) => run('pw-heal', args, options),
    run,
    spawn,
    async cleanup() {
      await Promise.allSettled(started.map((running) => running.stop()));
      if (process.env.KEEP_PROJECTS) console.error(`Kept ${dir}`);
      else fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

function environmentIn(dir: string): Record<string, string> {
  const isModule = (file: string) =>
    /\.(mts|(config|spec|test)\.mjs)$/.test(file) ||
    (file.endsWith('package.json') && fs.readFileSync(path.join(dir, file), 'utf8').includes('"module"'));
  const bins = [path.join(dir, 'node_modules/.bin'), path.dirname(process.execPath)];
  return {
    ...userEnvironment(),
    PATH: [...bins, process.env.PATH].join(path.delimiter),
    CHROMIUM_PATH: inject('chromium'),
    NODE_OPTIONS: `--require ${JSON.stringify(QUICK_START)}`,
    TEST_CODE_CACHE: inject('codeCache'),
    ...(!sourceFiles(dir).some(isModule) && { TEST_IS_COMMONJS: '1' }),
  };
}

function sourceFiles(dir: string, prefix = ''): string[] {
  return fs
    .readdirSync(path.join(dir, prefix), { withFileTypes: true })
    .filter((entry) => !GENERATED.has(entry.name))
    .flatMap((entry) => (entry.isDirectory() ? sourceFiles(dir, `${prefix}${entry.name}/`) : [prefix + entry.name]));
}
