// The reporter changes nothing about a run, and keeps nothing that a test typed.
import { beforeAll, describe, expect, test } from 'vitest';
import {
  createProject,
  NEWEST_PLAYWRIGHT,
  OLDEST_PLAYWRIGHT,
  playwrightConfig,
  QUICK_START,
  startApp,
} from './support';
import type { Project, Result } from './support';
import { storedFiles, storedTests } from './support/store';

const TYPED = {
  password: 'hunter2-Pa55word',
  email: 'Ada.Lovelace+1@example.com',
  note: 'the  "launch" code & more',
  editor: 'quixotic draft',
  keyboard: 'zebrafish42',
  handle: 'marmalade77',
  prompt: 'okapi-answer',
  token: `tok${'Zq81xKw7'.repeat(60)}`,
};
const GIVEAWAYS = /hunter2|lovelace|launch\W|quixotic|zebrafish|marmalade|okapi|Zq81xKw7|urlsecret/i;

const FORM = `<title>Account</title><style>#echo::after { content: attr(data-last) }</style>
<form><label>Password <input id="password" type="password"></label><label>Email <input id="email"></label>
<textarea id="note"></textarea><div id="editor" contenteditable>&nbsp;</div><input id="keys"><input id="handle"><input id="token"></form>
<button id="ask" onclick="echo(prompt())">Ask</button><h2 id="echo">Echo</h2><div id="log"></div>
<script>
function echo(value) {
  const link = Object.assign(document.createElement('a'), { textContent: value, title: value, href: '/u/' + encodeURIComponent(value) });
  log.append(link, ' ', /@/.test(value) ? value.toLowerCase() : '', ' ');
  document.title = document.getElementById('echo').dataset.last = value;
  history.replaceState(null, '', '/form/' + encodeURIComponent(value) + '?key=urlsecret');
  fetch('/missing/' + encodeURIComponent(value));
  setTimeout(() => { throw new Error('Rejected ' + JSON.stringify(value) + ' at ' + location.href) });
}
document.addEventListener('focusout', ({ target }) => target.id !== 'ask' && echo(target.value ?? target.textContent.trim()));
</script>`;

const SPEC = `import { execFileSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
const soon = { timeout: 300 };
test.beforeEach(({ page }) => page.goto('/').then(() => {}));

test('passes', async ({ page }) => {
  await test.step('save', () => page.getByRole('button', { name: 'Save' }).click());
  await expect(page.locator('h1')).toHaveText('Shop');
  await page.title();
  await page.locator('#banner').click(soon).catch(() => {});
  console.log('child', execFileSync(process.execPath, ['-p', 'process.env.NODE_OPTIONS + process.env.PW_HEAL_PROBE + globalThis.mine']).toString());
  console.log('worker', (globalThis as any).mine);
});
test('action', async ({ page }) => {
  await expect.soft(page.locator('#headline')).toHaveText('Shop', soon);
  await page.locator('#store').click(soon);
});
test('no action timeout', async ({ page }) => {
  test.setTimeout(4000);
  await page.locator('#store').click();
});
test('caught', async ({ page }) => {
  await page.locator('#banner').click(soon).catch(() => {});
  await page.waitForURL('**/next', soon);
});
test('dialog and closed page', async ({ page, context }) => {
  const other = await context.newPage();
  const waiting = other.locator('#never').click().catch(() => {});
  await other.close();
  await waiting;
  const opened = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(alert));
  await opened;
  await page.locator('#blocked').click(soon);
});
`;

const TYPING_SPEC = `import { expect, test } from '@playwright/test';
const typed = ${JSON.stringify(TYPED)};
for (const title of ['types', 'types and fails'])
  test(title, async ({ page, browser }) => {
    await page.goto('/form?key=urlsecret');
    await expect(page.locator('#log')).not.toHaveText(typed.password);
    await page.getByLabel('Password').fill(typed.password);
    await page.getByLabel('Email').pressSequentially(typed.email);
    await page.fill('#note', typed.note);
    await page.locator('#editor').fill(typed.editor);
    await page.locator('#keys').focus();
    await page.keyboard.type(typed.keyboard);
    await (await page.$('#handle'))!.fill(typed.handle);
    await page.locator('#token').fill(typed.token);
    page.on('dialog', (dialog) => dialog.accept(typed.prompt));
    await page.locator('#ask').click();
    await expect(page.locator('#email')).toHaveValue(typed.email);
    await expect(page.locator('#log a').last()).toHaveText(typed.prompt);
    const friend = await browser.newPage();
    await friend.setContent('<h3>' + typed.keyboard + '</h3>');
    await expect(friend.locator('h3')).toBeVisible();
    await friend.close();
    if (title === 'types') return;
    await expect.soft(page.locator('#mail')).toHaveValue(typed.email, { timeout: 200 });
    await expect.soft(page.locator('#greeting')).toHaveText(typed.editor, { timeout: 200 });
    throw new Error('No luck with ' + typed.password + ' at ' + page.url());
  });
`;

const STEPS_REPORTER = `const lines = [];
module.exports = class {
  printsToStdio() { return false; }
  onStepEnd(test, result, { title, category, location, error }) {
    lines.push([test.title, category, title, location?.line, location?.column, error?.message?.split('\\n')[0]].join(' | '));
  }
  onEnd() { require('fs').writeFileSync('steps.txt', lines.join('\\n')); }
};`;

const SERVER = `require('fs').writeFileSync('server.txt', process.env.NODE_OPTIONS + process.env.PW_HEAL_PROBE);
setInterval(() => {}, 1000);`;

const OTHER_REPORTERS: any[] = [
  ['list'],
  ['json', { outputFile: 'report.json' }],
  ['junit', { outputFile: 'report.xml' }],
  ['./steps.cjs'],
];

/** Takes out what differs between any two runs. */
function timeless(text: string): string {
  return text
    .replace(/\(\d[\d.]*m?s\)/g, '')
    .replace(/\b(time|timestamp|duration|startTime)("?[=:] ?)("[^"]*"|[\d.]+)/g, '$1')
    .replace(/(page|call)@\w+/g, '');
}

describe.each([OLDEST_PLAYWRIGHT, NEWEST_PLAYWRIGHT])('on Playwright %s', (playwright) => {
  let project: Project;
  let plain: Record<string, string>;
  let watched: Record<string, string>;
  let records: ReturnType<typeof storedTests>;
  let heal: Result;

  beforeAll(async () => {
    const app = await startApp({ '/': '<h1>Shop</h1><button id="save">Save</button>', '/form': FORM });
    const files = {
      'shop.spec.ts': SPEC,
      'typing.spec.ts': TYPING_SPEC,
      'steps.cjs': STEPS_REPORTER,
      'server.cjs': SERVER,
      'mine.cjs': `globalThis.mine = 'loaded';\nrequire(${JSON.stringify(QUICK_START)});`,
    };
    project = await createProject({ playwright, files, config: false });
    const play = async (reporter: any[], args: string[]) => {
      const config = { reporter, use: { actionTimeout: undefined }, webServer: { command: 'node server.cjs' } };
      project.write('playwright.config.ts', playwrightConfig({ ...config, expect: { timeout: 10_000 } }, app));
      const { code, stdout, stderr } = await project.playwright(args, {
        env: { NODE_OPTIONS: '--require ./mine.cjs' },
      });
      const { suites, errors, stats } = JSON.parse(project.read('report.json'));
      return {
        code: String(code),
        list: timeless(stdout + stderr),
        json: timeless(JSON.stringify({ suites, errors, stats }, null, 1)),
        junit: timeless(project.read('report.xml')),
        steps: project.read('steps.txt'),
        server: project.read('server.txt'),
      };
    };
    plain = await play(OTHER_REPORTERS, ['shop']);
    // Listed twice, which has to be as harmless as once.
    watched = await play([['pw-heal/reporter'], ...OTHER_REPORTERS, ['pw-heal/reporter']], ['shop']);
    records = storedTests(project);
    await project.playwright(['typing']);
    heal = await project.pwHeal(['heal', '--offline', '--json']);
  });

  test.each(['code', 'list', 'json', 'junit', 'steps'])('the %s output is the same with the reporter', (output) => {
    expect(watched[output]).toBe(plain[output]);
  });

  test("workers keep the user's NODE_OPTIONS, and other processes see nothing else", () => {
    expect(watched.list).toContain('worker loaded');
    expect(watched.list).toContain('child --require ./mine.cjsundefinedloaded');
    expect(watched.server).toBe('--require ./mine.cjsundefined');
  });

  test('actions and assertions are captured, also when it is the test that runs out of time', () => {
    const captured = (title: string) =>
      records[title]!.failures.map(({ use, page }) => [use.call.action, use.locator[0]!.arg, !!page]);
    expect(captured('action')).toEqual([
      ['expect', '#headline', true],
      ['click', '#store', true],
    ]);
    expect(captured('no action timeout')).toEqual([['click', '#store', true]]);
    expect(records['no action timeout']!.failures[0]!.screenshot).toBeDefined();
  });

  test('a failure that the test caught is not recorded, even if the test then fails', () => {
    expect(records.passes).toMatchObject({ outcome: 'passed', failures: [] });
    expect(records.caught).toMatchObject({ outcome: 'failed', failures: [] });
  });

  test('a page behind a dialog is given up on', () => {
    expect(records['dialog and closed page']!.failures).toMatchObject([{ problem: 'the page did not answer' }]);
  });

  test('nothing that was typed is stored or reported', () => {
    const stored = storedFiles(project);
    const { types, 'types and fails': failing } = storedTests(project);
    expect(types!.outcome).toBe('passed');
    expect(failing!.failures.filter(({ page }) => page)).toHaveLength(2);
    expect(Object.keys(stored).join()).toMatch(/baselines\/pages.*history/);
    const leaks = Object.entries({ ...stored, output: heal.stdout }).flatMap(([name, text]) => {
      const at = name.endsWith('.jpg') ? -1 : text.search(GIVEAWAYS);
      return at < 0 ? [] : `${name}: ${text.slice(Math.max(0, at - 80), at + 40)}`;
    });
    expect(leaks).toEqual([]);
  });

  test('--list leaves the store alone', async () => {
    const before = storedFiles(project);
    expect((await project.playwright(['--list'])).code).toBe(0);
    expect(storedFiles(project)).toEqual(before);
  });
});

describe('when the reporter cannot work', () => {
  const spec = `import { test } from '@playwright/test';
test.describe.configure({ mode: 'parallel' });
for (const title of ['one', 'two', 'three']) test(title, () => {});`;
  const warnings = ({ stderr }: Result) => stderr.split('\n').filter((line) => line.startsWith('pw-heal:'));

  test('a private interface that is missing is one warning', async () => {
    const removal = `delete Object.getPrototypeOf(Object.getPrototypeOf(require('playwright-core')))._wrapApiCall;\n`;
    const project = await createProject({ files: { 'a.spec.ts': removal + spec }, config: { workers: 2 } });
    const result = await project.playwright();
    expect(warnings(result)).toEqual([expect.stringContaining('has no _wrapApiCall')]);
    expect(result.code).toBe(0);
  });

  // A file in the folder's place stops root too, which permissions do not.
  test('a store that cannot be written is one warning', async () => {
    const project = await createProject({ files: { 'a.spec.ts': spec, '.pw-heal': '' } });
    const result = await project.playwright();
    expect(warnings(result)).toEqual([expect.stringContaining('was not recorded')]);
    expect(result.code).toBe(0);
  });
});
