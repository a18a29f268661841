import { expect, test } from 'vitest';
import { check } from '../check/check';
import { locatorFrom, recordSuite, type Files } from './testing/suite';

/** What `check` and `heal` make of the last locator that the first file uses. */
async function read(files: Files, locators: string[] = []) {
  const settings = { 'pw-heal.config.json': JSON.stringify({ ignore: { locators } }) };
  const { root, source, uses } = recordSuite({ ...files, ...settings }, { locators });
  const { locator, stack } = uses.at(-1)!;
  const scored = (await check({ cwd: root })).locators.map(({ resolved }) => resolved);
  return {
    scored,
    isIgnored: source.isIgnored(locator, stack),
    plan: source.plan(locator, locatorFrom("locator('#b')")),
  };
}

const CLICK = "page.locator('#a').click();";

test.each([
  ['beside the code', `${CLICK} // pw-heal-ignore`, true],
  ['above a blank line', `// pw-heal-ignore\n\n${CLICK}`, true],
  ['in a block of plain lines', `/*\n  pw-heal-ignore\n  the vendor's\n*/\n${CLICK}`, true],
  ['in a doc comment', `/**\n * pw-heal-ignore\n */\nfunction go() {\n  ${CLICK}\n}\ngo();`, true],
  ["after another tool's directive", `${CLICK} // eslint-disable-line // pw-heal-ignore`, true],
  ['inside a chain', "page\n  // pw-heal-ignore\n  .locator('#a')\n  .click();", true],
  ['in a file with CRLF', `const a = 1;\r\n// pw-heal-ignore\r\n\r\n${CLICK}`, true],
  ['before the code of the line above', `/* pw-heal-ignore */ const a = 1;\n${CLICK}`, false],
  ['in a sentence', `// no pw-heal-ignore here\n${CLICK}`, false],
  ['in a template', `const a = \`\n// pw-heal-ignore\n\`; ${CLICK}`, false],
])('check and heal agree on a pw-heal-ignore %s', async (_, code, isIgnored) => {
  expect(await read({ 'a.spec.ts': code })).toMatchObject({ isIgnored, scored: isIgnored ? [] : ["locator('#a')"] });
});

test.each(['VENDOR', "locator('#a')"])('both match %s in ignore.locators', async (part) => {
  const files = { 'a.spec.ts': "const VENDOR = '#a';\npage.locator(VENDOR).click();" };

  expect(await read(files, [part])).toMatchObject({ isIgnored: true, scored: [] });
});

test('both follow an import to the TypeScript file, and not to its compiled copy', async () => {
  const { scored, plan } = await read({
    'a.spec.ts': "import { A } from './ids';\npage.locator(A).click();",
    'ids.ts': "export const A = '#a';",
    'ids.js': "exports.A = '#old';",
  });

  expect(scored).toEqual(["locator('#a')"]);
  expect(plan).toMatchObject({ edits: [{ file: 'ids.ts' }] });
});
