import { expect, test } from './fixtures';

test.describe('posts', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
  });

  test('opens the subscribers', async ({ page, studio }) => {
    await studio.visit('Subscribers');
    await expect(page.locator('h1')).toHaveText('1,204 subscribers');
  });

  test('stars a post', async ({ studio }) => {
    await studio.star('A year of maps');
    await expect(studio.notice).toHaveText('A year of maps starred');
  });

  test('sends a test', async ({ studio }) => {
    await studio.sendTest('A year of maps');
    await expect(studio.notice).toHaveText('A year of maps sent to you');
  });

  test('searches the posts', async ({ page }) => {
    await page.getByLabel('Search posts').fill('rivers');
    await expect(page.locator('.post h2')).toHaveText(['Notes on rivers']);
  });

  test('logs out', async ({ page, studio }) => {
    await page.getByRole('button', { name: 'Log out' }).click();
    await expect(studio.notice).toHaveText('You are signed out');
  });

  test('deletes a sent post', async ({ studio }) => {
    await studio.post('Notes on rivers').getByRole('button', { name: 'Delete' }).click();
    await expect(studio.notice).toContainText('deleted');
  });
});

test.describe('sending', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/?view=sending');
  });

  test('welcomes new readers', async ({ page, studio }) => {
    await page.getByRole('checkbox', { name: 'Send a welcome email' }).check();
    await expect(studio.notice).toHaveText('Setting turned on');
  });

  test('shows that the domain is verified', async ({ page }) => {
    await expect(page.locator('#dkim')).toHaveText('Verified');
  });

  test('confirms new addresses', async ({ page, studio }) => {
    await page.getByLabel('Confirm new addresses').check();
    await expect(studio.notice).toHaveText('Setting turned on');
  });

  test('tracks link clicks', async ({ page, studio }) => {
    await page.getByRole('checkbox', { name: 'Track link clicks' }).check();
    await expect(studio.notice).toHaveText('Setting turned on');
  });

  test('tracks opens', async ({ page, studio }) => {
    await page.getByRole('checkbox', { name: 'Track opens' }).check();
    await expect(studio.notice).toHaveText('Setting turned on');
  });
});
