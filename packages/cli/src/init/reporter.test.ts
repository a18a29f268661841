import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, expect, it } from 'vitest';
import { replaceFiles } from '../edit/replace';
import { planReporter } from './reporter';

const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'pw-heal-init-')));
afterAll(() => fs.rmSync(base, { recursive: true }));

const OURS = "['pw-heal/reporter']";
const DEFAULT = `[[process.env.CI ? 'dot' : 'list'], ${OURS}]`;

// «…» marks what init has to add; every other byte has to stay.
const before = (marked) => marked.replace(/«.*?»/gs, '');
const after = (marked) => marked.replace(/[«»]/g, '');

function run(config, others = {}) {
  const root = fs.mkdtempSync(path.join(base, 'project-'));
  const files = Object.entries({ 'playwright.config.ts': config, ...others });
  for (const [file, text] of files) fs.writeFileSync(path.join(root, file), before(text));
  const plan = () => planReporter(root, path.join(root, 'playwright.config.ts'));
  const step = plan();
  if (step.status === 'changed') replaceFiles(root, step.replacements);
  return { step, again: plan(), texts: files.map(([file]) => fs.readFileSync(path.join(root, file), 'utf8')) };
}

it.each([
  ['no reporter', `export default defineConfig({ // ours«\n  reporter: ${DEFAULT},»\n  retries: 1,\n});`],
  ['an empty object', `export default defineConfig({« reporter: ${DEFAULT} »});`],
  ['one line', `module.exports = { «reporter: ${DEFAULT}, »retries: 1 };`],
  ['a name', `export default defineConfig({ reporter: «[[»'html'«], ${OURS}]» });`],
  ['double quotes', `export default { "reporter": «[[»"html"«], ["pw-heal/reporter"]]» } satisfies Config;`],
  ['a list', `export = { reporter: [['html', { open: 'never' }]«, ${OURS}»] };`],
  ['an empty list', `export default { reporter: [«${OURS}»] };`],
  [
    'a mark, CRLF and tabs',
    `\ufeffexport default {\r\n\treporter: [\r\n\t\t['a'], // é«\r\n\t\t${OURS},»\r\n\t],\r\n};`,
  ],
  ['no trailing comma', `export default { reporter: [\n    ['a']«,» // why«\n    ${OURS}»\n] };`],
  ['a commented-out entry', `export default { reporter: [\n  ['a']«,\n  ${OURS}»\n  // ['pw-heal/reporter']\n] };`],
  ['a ternary of names', `export default { reporter: «[[»ci ? 'github' : 'list'«], ${OURS}]» };`],
  ['a mixed ternary', `export default { reporter: ci ? [['blob']«, ${OURS}»] : «[[»'html'«], ${OURS}]» };`],
  ['the environment', `export default { reporter: «[[»process.env.R ?? 'line'«], ${OURS}]» };`],
  ['a variable', `const all = [['a']]; all.push(['b']); export default { reporter: «[...»all«, ${OURS}]» };`],
  ['a shorthand', `let reporter = 'a'; reporter = 'b'; export default { «reporter: [[»reporter«], ${OURS}]» };`],
  ['a mixed variable', `let r = «[[»'a'«], ${OURS}]»; if (ci) r = [['b']«, ${OURS}»]; export default { reporter: r };`],
  ['a function', `function all() { const r = []; return r; } export default { reporter: «[...»all()«, ${OURS}]» };`],
  ['a filtered list', `export default { reporter: «[...»[ci && ['a']].filter(Boolean)«, ${OURS}]» };`],
  ['a spread in the list', `export default { reporter: [...(ci ? [['a']] : [])«, ${OURS}»] };`],
  ['a config variable', `const c: Config = { reporter: [['a']«, ${OURS}»] }; export { c as default };`],
  ['a spread config', `const b = { reporter: [['a']«, ${OURS}»] }; export default defineConfig({ ...b, retries: 1 });`],
  ['an overridden preset', `export default { ...preset(), reporter: [['a']«, ${OURS}»] };`],
  ['a conditional spread', `export default { «reporter: ${DEFAULT}, »...(ci && { reporter: [['a']«, ${OURS}»] }) };`],
  [
    'merged configs',
    `const b = { retries: 1 }; export default defineConfig(b, { «reporter: ${DEFAULT}, »workers: 1 });`,
  ],
  [
    'a later assignment',
    `const c = {« reporter: ${DEFAULT} »}; if (ci) c.reporter = [['a']«, ${OURS}»]; export default c;`,
  ],
  ['a nested key of that name', `export default { «reporter: ${DEFAULT}, »metadata: { reporter: 'me' } };`],
])('adds the reporter, once, to a config with %s', (_name, config) => {
  const { texts, again } = run(config);
  expect(texts).toEqual([after(config)]);
  expect(again.status).toBe('unchanged');
});

it.each([
  [`import b from './base.js'; export default { ...b };`, `export default { reporter: [['a']«, ${OURS}»] };`],
  [`import { b } from './base'; export default { «reporter: ${DEFAULT}, »...b };`, `export const b = { retries: 1 };`],
  [`const { r } = require('./base'); module.exports = { reporter: «[...»r«, ${OURS}]» };`, `exports.r = [['a']];`],
  [`import b from './base'; export default { reporter: [...b.reporter] };`, `export default { reporter: [${OURS}] };`],
])('follows the import in %s', (config, shared) => {
  const { texts, again } = run(config, { 'base.ts': shared });
  expect(texts).toEqual([after(config), after(shared)]);
  expect(again.status).toBe('unchanged');
});

it.each([
  ['a preset that may set reporters', `export default { ...preset(__filename) };`, 'preset(__filename)'],
  ['a wrapper', `export default withCloud({ reporter: 'a' });`, 'withCloud'],
  ['a mixed variable with other uses', `const r = ci ? 'a' : []; log(r); export default { reporter: r };`, '`r`'],
  [
    'a list built on another',
    `const c = { reporter: [] }; c.reporter = [...c.reporter]; export default c;`,
    'c.reporter',
  ],
  ['a cycle', `const a = { ...b }, b = { ...a }; export default a;`, 'known only when it runs'],
  ['a syntax error', `export default { reporter: 'a', retries: };`, 'syntax error'],
  ['no export', `const a = 1;`, 'no single default export'],
  [
    'a base outside the project that may overrule its own',
    `import b from '../base'; export default { reporter: 'x', ...b };`,
    'outside the project',
  ],
])('gives the line to add for %s', (_name, config, why) => {
  const { step, texts } = run(config, { '../base.ts': `export default { reporter: 'a' };` });
  expect(step).toMatchObject({ message: expect.stringContaining(why), line: expect.stringContaining(OURS) });
  expect(texts[0]).toBe(config);
});

it.each([
  `const base = require('preset');\nmodule.exports = {\n  ...base,\n  retries: 1,\n};`,
  `import base from 'preset'; export default defineConfig(base, { retries: 1 });`,
  `import base from 'preset'; export default defineConfig({ ...base });`,
  `import base from 'preset'; export default base;`,
  `import base from '../base'; const config = { retries: 1, ...base }; export default config;`,
  `import base from 'preset'; import { more } from 'other'; export default { ...base, ...more };`,
  `import base from 'preset'; export default { reporter: base.reporter };`,
  `module.exports = { ...require('preset') };`,
])("appends to a package's reporters when %j runs", (config) => {
  const { texts, again } = run(config, { '../base.ts': `export default { reporter: 'a' };` });
  const reportersWith = (reporter) => {
    const module: any = {};
    const defineConfig = (...parts) => Object.assign({}, ...parts);
    const { code } = transformSync(texts[0]!, { format: 'cjs' });
    const load = (name) => (name === 'other' ? { more: {} } : { reporter });
    new Function('module', 'require', 'defineConfig', 'process', code)(module, load, defineConfig, { env: {} });
    return (module.exports.default ?? module.exports).reporter;
  };
  expect(reportersWith([['html', { open: 'never' }]])).toEqual([['html', { open: 'never' }], ['pw-heal/reporter']]);
  expect(reportersWith('dot')).toEqual([['dot'], ['pw-heal/reporter']]);
  expect(reportersWith(undefined)).toEqual([['list'], ['pw-heal/reporter']]);
  expect(again.status).toBe('unchanged');
});
