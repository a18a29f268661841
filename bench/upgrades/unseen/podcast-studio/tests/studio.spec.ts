import { expect, test } from './fixtures';

test('the drafts tab leaves out published episodes', async ({ page, studio }) => {
  await expect(page.getByTestId('stat-downloads')).toHaveText('23,885'); // @1
  await studio.tab('Drafts').click(); // @2
  await expect(studio.titles).toHaveText(['Ferries After Dark', 'A Short History of Fog']); // @3
});

test('a new episode is saved as a draft', async ({ page, studio }) => {
  await studio.newEpisode.click(); // @4
  await page.getByLabel('Episode title').fill('Tide Tables'); // @5
  await page.locator('textarea#description').fill('Who works them out, and how.'); // @6
  await page.getByRole('button', { name: 'Save draft' }).click(); // @7
  await expect(studio.toast).toHaveText('Tide Tables was added'); // @8
});

test('an episode is deleted after confirmation', async ({ page, studio }) => {
  await page.getByTestId('delete-episode-43').click(); // @9
  await expect(page.getByRole('heading', { name: 'Delete episode?' })).toBeVisible(); // @10
  await page.getByTestId('confirm-delete').click(); // @11
  await expect(page.getByRole('status')).toHaveText('Salt and Empire was deleted'); // @12
});

test('a found episode can be duplicated', async ({ page, studio }) => {
  await page.getByPlaceholder('Search episodes').fill('lighthouse'); // @13
  await page.keyboard.press('Enter');
  await expect(page.getByText('Maps of the Seabed')).toBeHidden();
  await page.getByTestId('duplicate-episode-42').click(); // @14
  await expect(page.getByText('The Last Lighthouse Keeper (copy)')).toBeVisible();
});

test.describe('editor', () => {
  test.beforeEach(async ({ studio }) => {
    await studio.edit(44).click(); // @15
  });

  test('a chapter is appended', async ({ page }) => {
    await page.getByTestId('chapter-time').fill('12:30'); // @16
    await page.getByPlaceholder('Chapter name').fill('Last crossing'); // @17
    await page.locator("//section[@class='Chapters']//button").click(); // @18
    await expect(page.getByText('12:30 Last crossing')).toBeVisible(); // @19
  });

  test('a draft is published', async ({ page }) => {
    await page.getByTestId('publish-btn').click(); // @20
    await expect(page.getByTestId('episode-status')).toHaveText('Published'); // @21
  });

  test('audio clean-up can be turned on', async ({ page }) => {
    await page.getByLabel('Normalize loudness').check(); // @22
    await page.getByLabel('Remove background noise').check(); // @23
    await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2);
  });
});

test.describe('team', () => {
  test.beforeEach(async ({ studio }) => {
    await studio.teamLink.click(); // @24
  });

  test('a guest is invited', async ({ page }) => {
    await page.getByRole('textbox', { name: 'Email address' }).fill('tamsin@lowtide.example'); // @25
    await page.getByLabel('Role').selectOption('Guest'); // @26
    await page.getByTestId('invite-submit').click(); // @27
    await expect(page.getByText('Invitation sent to tamsin@lowtide.example')).toBeVisible(); // @28
  });

  test('an editor is removed', async ({ studio }) => {
    await studio.member('bram@lowtide.example').getByRole('button', { name: 'Remove' }).click(); // @29
    await expect(studio.member('bram@lowtide.example')).toHaveCount(0);
  });
});
