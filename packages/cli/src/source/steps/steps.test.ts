import { setImmediate } from 'node:timers/promises';
import { editBytes } from '@pw-heal/reporter/files/text';
import { printLocator } from '@pw-heal/strategies/locator/print';
import { expect, it } from 'vitest';
import { locatorFrom, recordSuite } from '../testing/suite';

const click = (code) => ({ action: 'click', locator: locatorFrom(code) });
const own = (code) => ({ action: 'own', ...(code && { locator: locatorFrom(code) }) });

async function record(code) {
  const suite = recordSuite({ 'a.ts': code });
  await setImmediate();
  return suite;
}

/** Plans for the first step and returns the edited code, or the refusal. Running that code has to do what the plan says. */
async function edit(code, moves, { level = 0, value, expected } = {}) {
  const suite = await record(code);
  const call = { action: 'click', strict: true, expectedText: expected && [{ value: expected }] };
  const steps = suite.uses.map((use, i) => ({ ...use, call, around: [], value: value?.[i] }));
  const plan = suite.source.planSteps(steps[0], moves, level);
  if (typeof plan === 'string') return plan;
  const edited = editBytes(suite.read('a.ts'), plan.edits).toString();
  const predicted = steps.flatMap((step) =>
    plan.reaches(step) ? plan.movesFor(step).map((move) => move.locator ?? step.locator) : [step.locator],
  );
  expect((await record(edited)).uses.map(({ locator }) => printLocator(locator))).toEqual(predicted.map(printLocator));
  return edited;
}

const inTest = (body) => `test('a', async ({ page }) => {\n${body}\n});\n`;
const orders = (members, body = "  await orders.archive('1002');\n  await orders.archive('1003');") =>
  `class Orders {\n  constructor(readonly page) {}\n  row(id: string) {\n    return this.page.getByRole('row', { name: id });\n  }\n${members}\n}\n${inTest(`  const orders = new Orders(page);\n${body}`)}`;
const ROW = "getByRole('row', { name: '1002' })";

it('starts from the helper that the step starts from, and keeps its parameter inside a new name', async () => {
  const code = orders("  async archive(id: string) {\n    await this.row(id).getByText('Archive').click();\n  }");
  expect(await edit(code, [click(`${ROW}.getByLabel('Actions for 1002')`), own("getByRole('menuitem')")])).toContain(
    "    await this.row(id).getByLabel(`Actions for ${id}`).click();\n    await this.page.getByRole('menuitem').click();\n",
  );
});

it("looks into a helper for the row, and says it in the caller's words", async () => {
  const code = orders(
    "  button(key: string) {\n    return this.row(key).getByText('Archive');\n  }",
    "  await orders.button('1002').click();",
  );
  expect(await edit(code, [click(`${ROW}.getByText('More')`), own()])).toContain(
    "  await orders.row('1002').getByText('More').click();\n  await orders.button('1002').click();",
  );
});

it('names no private member outside its class', async () => {
  const code = orders(
    "  button(key: string) {\n    return this.row(key).getByText('Archive');\n  }",
    "  await orders.button('1002').click();",
  );
  expect(await edit(code.replace('  row(', '  private row('), [click(`${ROW}.getByText('More')`), own()])).toContain(
    `await page.${ROW}.getByText('More')`,
  );
});

it('writes in one caller, when asked to', async () => {
  const code = orders("  async archive(id: string) {\n    await this.row(id).getByText('Archive').click();\n  }");
  expect(await edit(code, [click(`${ROW}.getByText('More')`), own()], { level: 1 })).toContain(
    "  await orders.row('1002').getByText('More').click();\n  await orders.archive('1002');\n  await orders.archive('1003');",
  );
});

it.each([
  [
    "const save = () => page.getByText('Save').click();",
    "const save = async () => {\n  await page.getByText('Save').click();\n  await page.getByText('Yes').click();\n};",
  ],
  [
    "function save() {\n  return page.getByText('Save').click();\n}",
    "async function save() {\n  await page.getByText('Save').click();\n  await page.getByText('Yes').click();\n}",
  ],
  [
    "async function save() { await page.getByText('Save').click() }",
    "async function save() { await page.getByText('Save').click(); await page.getByText('Yes').click(); }",
  ],
  [
    'async function save() {\r\n\tawait page.getByText("Save").click() // twice\r\n}',
    'async function save() {\r\n\tawait page.getByText("Save").click() // twice\r\n\tawait page.getByText("Yes").click()\r\n}',
  ],
])('adds a step after %j', async (before, after) => {
  const rest = `\n${inTest('  await save();')}`;
  expect(await edit(before + rest, [own(), click("getByText('Yes')")])).toBe(after + rest);
});

it('drops a step with its line', async () => {
  const rest = "  await page.getByText('Reindex').click();";
  expect(await edit(inTest(`  await page.getByText('Tools').click(); // opens it\n${rest}`), [])).toBe(inTest(rest));
});

it('picks the option that each caller passes', async () => {
  const code = `async function pick(plan: string) {\n  await page.getByLabel('Plan').selectOption({ label: plan });\n}\n${inTest("  await pick('Team');\n  await pick('Free');")}`;
  expect(
    await edit(code, [click("getByLabel('Plan')"), click("getByRole('option', { name: 'Team' })")], {
      value: ['Team', 'Free'],
    }),
  ).toContain("  await page.getByLabel('Plan').click();\n  await page.getByRole('option', { name: plan }).click();\n");
});

it('turns a selector argument into a locator, and keeps the other arguments', async () => {
  expect(
    await edit(inTest("  await page.fill('#nick', 'Kit');"), [
      click("getByText('Edit')"),
      own("getByLabel('Nickname')"),
    ]),
  ).toBe(inTest("  await page.getByText('Edit').click();\n  await page.getByLabel('Nickname').fill('Kit');"));
});

it.each([
  [
    "  if (page) await page.getByText('Save').click();",
    [click("getByText('More')"), own()],
    'not a statement of its own',
  ],
  [
    "  await (page && page.getByText('Save').click());",
    [click("getByText('More')"), own()],
    'not a statement of its own',
  ],
  [
    "  await Promise.all([page.getByText('Save').click()]);",
    [own(), click("getByText('Yes')")],
    'part of a larger expression',
  ],
])('has no place in %j', async (body, moves, reason) => {
  expect(await edit(inTest(body), moves)).toContain(reason);
});

it.each([
  ["  await expect(page.locator('p')).toHaveText('Sent to Kit');", "'We sent it to Kit'"],
  [
    '  const NOTE = "Sent to Kit";\n  await expect(page.locator(\'p\')).toHaveText([NOTE]);',
    'NOTE = "We sent it to Kit"',
  ],
  [
    "  const says = (text) => expect(page.locator('p')).toHaveText(text);\n  await says('Sent to Kit');",
    "says('We sent it to Kit')",
  ],
  [
    "  const sent = (name) => expect(page.locator('p')).toHaveText(`Sent to ${name}`);\n  await sent('Kit');",
    '`We sent it to ${name}`',
  ],
])('rewords an expected text where it is written: %j', async (body, written) => {
  const texts = [{ before: 'Sent to Kit', after: 'We sent it to Kit' }];
  expect(await edit(inTest(body), [{ action: 'own', texts }], { expected: 'Sent to Kit' })).toContain(written);
});
