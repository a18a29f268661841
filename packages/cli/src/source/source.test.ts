import { createHash } from 'node:crypto';
import { symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { locatorFrom, recordSuite } from './testing/suite';

const one = (code: string | Buffer, ignore = {}) => recordSuite({ 'a.spec.ts': code }, ignore);
const planFor = (suite, code, use = 0) => suite.source.plan(suite.uses[use].locator, locatorFrom(code));

describe('a plan', () => {
  it('shows the chain that it edits, on one line', () => {
    const suite = one("const a = 1;\npage\n  .locator('ul') // the list\n  .locator('#a')\n  .click();");
    expect(planFor(suite, "locator('ul').getByText('A')")).toMatchObject({
      site: { file: 'a.spec.ts', line: 4, column: 4 },
      before: "page.locator('ul').locator('#a')",
      after: "page.locator('ul').getByText('A')",
    });
  });

  it('shows the declaration of a constant, and one line for each place', () => {
    const suite = one("const A = '.a';\npage.locator(A).locator('b').click();");
    expect(planFor(suite, "locator('.b').locator('i')")).toMatchObject({
      site: { line: 1, column: 11 },
      before: "const A = '.a'\npage.locator(A).locator('b')",
      after: "const A = '.b'\npage.locator(A).locator('i')",
    });
  });

  it('has the same key whichever use it was made from', () => {
    const suite = one('const row = (id) => page.locator(`#row-${id}`); row(7).click(); row(8).click();');
    const { key } = planFor(suite, "getByTestId('r-7')");
    expect(planFor(suite, "getByTestId('r-8')", 1)).toMatchObject({ kind: 'plan', key });
    expect(planFor(suite, "getByTestId('s-8')", 1).key).not.toBe(key);
  });

  it('does not reach the same string written elsewhere, and keeps origins', () => {
    const suite = one("page.locator('#a').first().click();\npage.locator('#a').click();");
    const { rewrite } = planFor(suite, "getByText('A').first()");
    expect(rewrite(suite.uses[1].locator)).toBeUndefined();
    expect(rewrite(suite.uses[0].locator).map((link) => link.origin)).toEqual(
      suite.uses[0].locator.map((link) => link.origin),
    );
  });

  it("edits the right one of dragAndDrop's selectors", () => {
    const suite = one("page.dragAndDrop('#a', '#b');");
    suite.apply(planFor(suite, "locator('#c')", 1));
    expect(suite.read('a.spec.ts').toString()).toBe("page.dragAndDrop('#a', '#c');");
  });

  it.each([0, 1])('combines with a plan for the argument of the same helper (order %i)', (order) => {
    const suite = one(
      "const at = (name) => page.locator(`a[title='${name}']`); at('Help').click(); at('Sign in').click();",
    );
    const plans = [planFor(suite, "getByTitle('Help')"), planFor(suite, `locator("a[title='Log in']")`, 1)];
    suite.apply(...(order ? plans.reverse() : plans));
    expect(suite.read('a.spec.ts').toString()).toContain("getByTitle(name); at('Help').click(); at('Log in')");
  });

  it('can be made for a locator that an earlier plan has rewritten', () => {
    const suite = one("page.locator('ul').locator('a').click();");
    const first = planFor(suite, "getByRole('main').getByRole('list').locator('a')");
    const next = locatorFrom("getByRole('main').getByRole('list').first().locator('a')");
    suite.apply(first, suite.source.plan(first.rewrite(suite.uses[0].locator), next));
    expect(suite.read('a.spec.ts').toString()).toBe(
      "page.getByRole('main').getByRole('list').first().locator('a').click();",
    );
  });
});

describe('an origin', () => {
  it('may be one column off, as on the first line after a byte-order mark', () => {
    const suite = one("page.locator('a').locator('a').click();");
    for (const link of suite.uses[0].locator) link.origin[0].column++;
    expect(planFor(suite, "locator('a').locator('b')").after).toBe("page.locator('a').locator('b')");
  });

  it("may point at a call's parenthesis, as in Playwright 1.45", () => {
    const suite = one("const at = (text) => page.getByText(text);\n[at('a'),at('a')][0].click();");
    suite.uses[0].locator[0].origin[1].column += 'at'.length;
    expect(planFor(suite, "getByText('b')").site).toMatchObject({ line: 2, column: 5 });
  });

  it.each([
    ['no longer parses', "page.locator('#a').click(", 'does not parse'],
    ['has another string there', "page.locator('#z').click();", 'is not the call'],
  ])('is refused when the file %s', (_, code, reason) => {
    const suite = one("page.locator('#a').click();");
    writeFileSync(path.join(suite.root, 'a.spec.ts'), code);
    expect(planFor(suite, "locator('#b')")).toMatchObject({
      why: 'uneditable',
      reason: expect.stringContaining(reason),
    });
  });

  it('is refused when a symbolic link leads out of the project', () => {
    const files = {
      'a.spec.ts': "import { A } from './in'; page.locator(A).click();",
      '../out.ts': "export const A = '#a';",
    };
    const suite = recordSuite(files, {}, (root) => symlinkSync(path.join(root, '../out.ts'), path.join(root, 'in.ts')));
    expect(planFor(suite, "locator('#b')")).toMatchObject({
      why: 'uneditable',
      reason: expect.stringContaining('outside'),
    });
  });

  it('ends the search when constants refer to each other', () => {
    const suite = one("var a = b ?? '#a', b = a.x; page.locator(a + b).click();");
    expect(planFor(suite, "getByRole('button')").kind).toBe('refusal');
  });
});

describe('the rest of a file stays', () => {
  it('with a byte-order mark, CRLF, tabs, double quotes and accents', () => {
    const file = (links) => `\uFEFF// é😀\r\n\tpage\r\n\t\t${links}\r\n\t\t.click();\r\n"use strict";`;
    const suite = one(file('.locator("#é")'));
    suite.apply(planFor(suite, "getByText('Café').first()"));
    expect(suite.read('a.spec.ts').toString()).toBe(file('.getByText("Café")\r\n\t\t.first()'));
  });

  it('in a legacy encoding, where new text is written as escapes', () => {
    const file = (text) => Buffer.from(`/* déjà */ page.getByText('${text}').click();`, 'latin1');
    const suite = one(file('Cafe'));
    suite.apply(planFor(suite, "getByText('Café €')"));
    expect(suite.read('a.spec.ts')).toEqual(file('Caf\\u00e9 \\u20ac'));
  });

  it('and only the files on the way are read', () => {
    const files = {
      'a.spec.ts': "import { A } from './a'; page.locator(A).click();",
      'a.ts': "export const A = '#a';",
      'b.ts': '1',
    };
    const suite = recordSuite(files);
    planFor(suite, "locator('#b')");
    expect([...suite.source.filesRead().keys()]).toEqual(['a.spec.ts', 'a.ts']);
    expect(suite.source.filesRead().get('a.ts')).toBe(createHash('sha256').update(files['a.ts']).digest('hex'));
  });
});

describe('a locator is left alone', () => {
  const helper = 'const at = (sel) => page.locator(sel);\n';
  it.each([
    ['on its line', "page.locator('#a').click(); // pw-heal-ignore"],
    ['above its statement', "// pw-heal-ignore: on purpose\n// more\npage\n  .locator('#a')\n  .click();"],
    [
      'above its member',
      "class A {\n  /* pw-heal-ignore */\n  get a() {\n    return page.locator('#a');\n  }\n}\nnew A().a.click();",
    ],
    ['at its constant', "// pw-heal-ignore\nconst A = '#a';\npage.locator(A).click();"],
    ['at its property', "const ui = {\n  // pw-heal-ignore\n  a: '#a',\n};\npage.locator(ui.a).click();"],
    ['at its argument', `${helper}const a = at(\n  '#a', // pw-heal-ignore\n);\na.click();`],
    ['at a caller', `${helper}const go = () => at('#a').click();\ngo(); // pw-heal-ignore`],
  ])('for a comment %s', (_, code) => {
    expect(planFor(one(code), "locator('#b')")).toMatchObject({ why: 'ignored' });
  });

  it.each([
    ['at the end of the line before', "page.locator('#z'); // pw-heal-ignore\npage.locator('#a').click();"],
    [
      'on another property',
      "const ui = {\n  // pw-heal-ignore\n  z: '#z',\n  a: '#a',\n};\npage.locator(ui.a).click();",
    ],
    ['inside a string', "page.locator('#a').fill('// pw-heal-ignore');"],
  ])('but not for a comment %s', (_, code) => {
    expect(planFor(one(code), "locator('#b')").kind).toBe('plan');
  });

  it('for a comment at the action alone', () => {
    const { source, uses } = one("const a = page.locator('#a');\na.click(); // pw-heal-ignore\na.click();");
    expect(uses.map(({ locator, stack }) => source.isIgnored(locator, stack))).toEqual([true, false]);
  });

  it.each([
    [{ files: ['*.spec.ts'] }, 'ignored'],
    [{ files: ['legacy/**'] }, 'ignored'],
    [{ locators: ['#a'] }, 'ignored'],
    [{ files: ['other/**'], locators: ['#z'] }, undefined],
  ])('by the settings %j: %s', (ignore, why) => {
    const files = {
      'a.spec.ts': "import { A } from './legacy/a'; page.locator(A).click();",
      'legacy/a.ts': "export const A = '#a';",
    };
    expect(planFor(recordSuite(files, ignore), "locator('#b')").why).toBe(why);
  });
});

describe('the source tells', () => {
  const code =
    "const SEARCH = '#q';\nclass A { get searchBox() { return page.locator(SEARCH).first() } }\nfunction findOrder() { new A().searchBox.click() }\nfindOrder();";

  it("where a link's value is written", () => {
    const { source, uses } = one(code);
    expect(source.definitionOf(uses[0].locator, 0)).toEqual({
      site: { file: 'a.spec.ts', line: 1, column: 16 },
      code: "const SEARCH = '#q'",
    });
    expect(source.definitionOf(uses[0].locator, 1)).toMatchObject({
      site: { line: 2 },
      code: 'page.locator(SEARCH).first()',
    });
  });

  it('the names of a locator', () => {
    const { source, uses } = one(code);
    expect(source.namesOf(uses[0].locator, uses[0].stack)).toEqual(['searchBox', 'SEARCH', 'findOrder']);
  });

  it.each([
    ['try { go() } catch {}', true],
    ['go().catch(() => {});', true],
    ['Promise.race([go()]);', true],
    ['try { go() } finally {}', false],
    ['try { go() } catch (error) { throw error }', false],
    ['try { throw 1 } catch { go() }', false],
    ['go();', false],
  ])('whether `%s` may fail: %s', (call, optional) => {
    const { source, uses } = one(`const go = () => page.locator('#a').click();\n${call}`);
    expect(source.isOptional(uses[0].stack)).toBe(optional);
  });
});
