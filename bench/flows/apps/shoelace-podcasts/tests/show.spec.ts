import { expect, test } from '@playwright/test';
import { Studio } from './studio';

test('saves a new show title', async ({ page }) => {
  const studio = await Studio.open(page);
  await page.getByLabel('Show title').fill('The Slower Kitchen');
  await studio.saveShow();
  await expect(page.getByText('Show details updated')).toBeVisible();
});

test("changes the show's category", async ({ page }) => {
  const studio = await Studio.open(page);
  await page.locator('#category').selectOption('history');
  await studio.saveShow();
  await expect(studio.feedPreview).toContainText('history');
});

test("sets the feed's copyright line", async ({ page }) => {
  const studio = await Studio.open(page);
  await page.getByRole('textbox', { name: 'Copyright' }).fill('Slow Kitchen Ltd');
  await studio.saveShow();
  await expect(studio.feedPreview).toContainText('Slow Kitchen Ltd');
});

test('invites a co-host', async ({ page }) => {
  const studio = await Studio.open(page);
  await studio.invite('jon@slowkitchen.example');
  await expect(page.locator('#team li').last()).toHaveText('jon@slowkitchen.example');
});

test('syncs the directories', async ({ page }) => {
  const studio = await Studio.open(page);
  await page.locator('#sync').click();
  await expect(studio.notice).toContainText('Directories synced');
});
