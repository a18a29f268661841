// The demo's story. Each step checks what it says, and throws if that is not so.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { start } from './process.mjs';
import { install, linkPackages, userEnvironment } from './product.mjs';
import { root } from './repo.mjs';

const PLANTED_BUG = { test: 'orders can be exported', file: 'tests/orders.spec.ts', locator: '#export-csv' };

/**
 * @param {{ tarball: string, chromium: string, print: (text: string) => void, colour?: boolean }} options
 */
export async function runDemo(options) {
  const shop = await copyShop(options);
  const { print, colour } = options;
  const say = (text) => print(colour ? `\n\x1b[1m${text}\x1b[0m` : `\n${text}`);
  const original = shop.sources();

  say("1. Kiln Coffee's suite passes. Its config lists 'pw-heal/reporter', and no test knows about it.");
  check((await shop.test('v1')).length === 0, 'the suite passes on the old shop');

  say('2. The shop is redesigned. Ids, classes, wording and layout change, and one real bug slips in.');
  const broken = await shop.test('v2');
  check(broken.length > 1 && broken.includes(PLANTED_BUG.test), 'the redesign breaks the suite');

  say('3. pw-heal proposes repairs, and rehearses each in the browser.');
  const dryRun = await shop.heal([]);
  check(dryRun.code === 1, 'a dry run with repairs exits with 1');
  check(isDeepStrictEqual(shop.sources(), original), 'a dry run changes no file');

  say('4. It writes the repairs, and verifies them.');
  const applied = await shop.heal(['--apply']);
  check(applied.code === 1, 'the bug that is left makes it exit with 1');
  check(applied.stdout.includes(PLANTED_BUG.locator), 'the planted bug is shown');
  check(shop.sources()[PLANTED_BUG.file] === original[PLANTED_BUG.file], "the planted bug's test is not edited");

  say('5. The suite passes again, except where the shop is what broke.');
  check(isDeepStrictEqual(await shop.test('v2'), [PLANTED_BUG.test]), 'only the planted bug is still red');
  const left = (await shop.findings()).filter((finding) => finding.status !== 'warning');
  const reported = left.map(({ file, status, diagnosis }) => [file, status, diagnosis]);
  check(
    isDeepStrictEqual(reported, [[PLANTED_BUG.file, 'unrepaired', 'element_gone']]),
    `the planted bug is reported as gone, and nothing else is left (found ${JSON.stringify(reported)})`,
  );

  say(`${broken.length - 1} tests are repaired. The redesign lost the "Export CSV" button, so that test stays red.`);
  print('Pointing it at "Import CSV" would have turned it green, and hidden the bug.');
}

function check(holds, claim) {
  if (!holds) throw new Error(`The demo failed. It expected that ${claim}.`);
}

async function copyShop({ tarball, chromium, print, colour }) {
  const dir = fs.mkdtempSync(path.join(path.dirname(tarball), 'shop-'));
  fs.cpSync(path.join(root, 'fixtures/shop'), dir, { recursive: true });
  linkPackages(await install(tarball), dir);

  const run = (version, command, args, env) =>
    start(path.join(dir, 'node_modules/.bin', command), args, {
      cwd: dir,
      env: { ...userEnvironment(), CHROMIUM_PATH: chromium, SHOP_VERSION: version, ...env },
    });

  return {
    /** Runs the suite, prints a line for each test, and returns the titles of those that failed. */
    async test(version) {
      print(`$ SHOP_VERSION=${version} npx playwright test`);
      const report = path.join(dir, 'test-results/report.json');
      fs.rmSync(report, { force: true });
      const { stdout, stderr } = await run(version, 'playwright', ['test']).done;
      const files = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, 'utf8')).suites : [];
      const specs = files.flatMap((file) => file.specs);
      check(specs.length > 0, `Playwright runs the suite. It said:\n${stdout}${stderr}`);
      for (const { ok, file, title } of specs) print(`  ${mark(ok, colour)} ${file} › ${title}`);
      const failed = specs.filter((spec) => !spec.ok).map((spec) => spec.title);
      if (version === 'v1' && failed.length > 0) print(stdout + stderr);
      print(`  ${specs.length - failed.length} of ${specs.length} pass`);
      return failed;
    },

    async heal(args) {
      print(`$ SHOP_VERSION=v2 npx --no pw-heal ${['heal', ...args].join(' ')}`);
      const { child, done } = run('v2', 'pw-heal', ['heal', ...args], colour ? { FORCE_COLOR: '1' } : {});
      child.stderr.on('data', (progress) => print(progress.trimEnd()));
      const outcome = await done;
      print(outcome.stdout.trimEnd());
      return outcome;
    },

    async findings() {
      const { code, stdout, stderr } = await run('v2', 'pw-heal', ['heal', '--json']).done;
      check(code === 1, `\`heal --json\` exits with 1. It said:\n${stdout}${stderr}`);
      return JSON.parse(stdout).findings;
    },

    sources() {
      const names = fs.readdirSync(path.join(dir, 'tests'), { recursive: true }).map((name) => `tests/${name}`);
      const files = names.filter((name) => fs.statSync(path.join(dir, name)).isFile());
      return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(dir, name), 'utf8')]));
    },
  };
}

function mark(passed, colour) {
  const [symbol, code] = passed ? ['✓', 32] : ['✘', 31];
  return colour ? `\x1b[${code}m${symbol}\x1b[0m` : symbol;
}
