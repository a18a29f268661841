import { expect, test } from 'vitest';
import { findingsOf, page, stage } from './support/situations';
import { KEYS, spawnTerminal } from './support/terminal';

const buttons = (suffix: string) =>
  ['Publish', 'Print', 'Share', 'Archive']
    .map((word) => `<button id="${word.toLowerCase()}-${suffix}">${word}</button>`)
    .join('');

test('each repair can be accepted, skipped, rejected for good, edited, or swapped for another candidate', async () => {
  const staged = await stage({
    review: {
      before: page(`${buttons('btn')}<button id="export" class="tool">Export</button>`),
      after: page(
        `${buttons('button')}<button class="tool">Export table</button><button class="tool">Export rows</button>`,
      ),
      steps: ['publish-btn', 'print-btn', 'share-btn', 'archive-btn', 'export']
        .map((id) => `await page.locator('#${id}').click();`)
        .join('\n'),
    },
  });
  const { project } = staged;
  const original = project.read('review.spec.ts');
  await staged.redesign();

  const terminal = spawnTerminal(project, 'pw-heal', ['heal', '--interactive']);
  const answer = async (shown: string, key: string) => {
    await terminal.waitFor(shown);
    await terminal.waitFor('[q]uit');
    terminal.press(key);
  };
  const edit = async (shown: string, code: string) => {
    await answer(shown, 'e');
    await terminal.waitFor('> ');
    terminal.press(KEYS.clearLine + code + KEYS.enter);
  };
  await answer("+ page.getByRole('button', { name: 'Publish' })", 'a');
  await answer("- page.locator('#print-btn')", 's');
  await answer("- page.locator('#share-btn')", 'r');
  await edit("- page.locator('#archive-btn')", "page.getByText('Publish')");
  await edit('Refused:', "page.locator('#archive-button')");
  await answer("+ page.locator('#archive-button')", 'a');
  await answer("- page.locator('#export')", 'c');
  await terminal.waitFor('Press a number');
  const other = /\[1\].*"(Export \w+)"/.exec(terminal.text())?.[1];
  terminal.press('1');
  await answer(`+ page.getByRole('button', { name: '${other}' })`, 'a');

  expect(await terminal.done).toBe(1);
  expect(terminal.text()).toContain('3 repairs applied, 1 repair not applied, 1 rejected.');
  expect(project.read('review.spec.ts')).toBe(
    original
      .replace("locator('#publish-btn')", "getByRole('button', { name: 'Publish' })")
      .replace('#archive-btn', '#archive-button')
      .replace("locator('#export')", `getByRole('button', { name: '${other}' })`),
  );

  const again = await project.pwHeal(['heal', '--json']);
  expect(findingsOf(again, 'review').map(({ status, before }) => `${status} ${before}`)).toEqual([
    "proposed page.locator('#print-btn')",
    "rejected page.locator('#share-btn')",
  ]);
});
