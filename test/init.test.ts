import { expect, it } from 'vitest';
import { createProject, OLDEST_PLAYWRIGHT } from './support';

const SPEC = `import { test } from '@playwright/test';
test('reporters', ({}, { config }) => console.log('USED ' + config.reporter.map(([name]) => name).join(' ')));
`;
const USED = (names) => new RegExp(`USED ${names} \\S*pw-heal\\S*reporter\\S*\\n`);
const statuses = ({ json }) => json.steps.map(({ status }) => status);

it("sets a project up, keeps Playwright's default reporter, and changes nothing the second time", async () => {
  const project = await createProject({
    files: {
      'playwright.config.ts': `import { defineConfig } from '@playwright/test';\nexport default defineConfig({});\n`,
      '.gitignore': 'node_modules\r\ndist',
      'a.spec.ts': SPEC,
    },
  });
  await project.run('git', ['init']);

  // Its stdin stays open, so a question would never be answered.
  const unasked = await project.spawn('pw-heal', ['init']).done;
  expect(unasked).toMatchObject({ code: 0, stdout: expect.stringContaining('added the reporter') });
  expect(project.exists('.git/hooks/pre-commit')).toBe(false);
  expect(project.read('.gitignore')).toBe('node_modules\r\ndist\r\n.pw-heal/\r\n');
  const { $schema } = JSON.parse(project.read('pw-heal.config.json'));
  expect(JSON.parse(project.read($schema)).properties).toHaveProperty('minConfidence');
  expect((await project.playwright()).stdout).toMatch(USED('list'));
  expect((await project.playwright([], { env: { CI: '1' } })).stdout).toMatch(USED('dot'));

  const sources = project.sources();
  const again = await project.pwHeal(['init', '--yes', '--json']);
  expect(statuses(again)).toEqual(['unchanged', 'unchanged', 'unchanged', 'changed']);
  expect(project.sources()).toEqual(sources);
  expect(project.read('.git/hooks/pre-commit')).toContain('gitleaks git');
  expect(await project.pwHeal(['undo'])).toMatchObject({ code: 0, stdout: 'Nothing to undo.\n' });
});

it('edits a CommonJS config in a subfolder so that the oldest Playwright loads it', async () => {
  const project = await createProject({
    playwright: OLDEST_PLAYWRIGHT,
    config: false,
    files: {
      'e2e/e2e.config.js': `const reporter = process.env.CI ? [['github']] : 'line';\nmodule.exports = { reporter };\n`,
      'e2e/a.spec.ts': SPEC,
    },
  });
  expect((await project.pwHeal(['init', '--yes', '--config', 'e2e/e2e.config.js'])).code).toBe(0);
  expect((await project.playwright(['--config', 'e2e/e2e.config.js'])).stdout).toMatch(USED('line'));
  expect(project.read('e2e/pw-heal.config.json')).toContain('"../node_modules/pw-heal/schema.json"');
});

it('prints the line to add, and exits 1, when it cannot tell what the reporters are', async () => {
  const config = `import { preset } from 'company-preset';\nexport default preset();\n`;
  const project = await createProject({ files: { 'playwright.config.ts': config } });
  const { code, stdout } = await project.pwHeal(['init', '--yes']);
  expect([code, project.read('playwright.config.ts')]).toEqual([1, config]);
  expect(stdout).toContain("reporter: [['list'], ['pw-heal/reporter']],");
});
