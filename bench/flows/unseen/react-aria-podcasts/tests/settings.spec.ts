import { expect, test } from './studio';

test.beforeEach(({ studio }) => studio.open('settings'));

test('files the show under a category', async ({ studio }) => {
  await studio.chooseCategory('Natural History');
  await studio.saveSettings();
  await expect(studio.status).toHaveText('Saved: Natural History, episodic');
});

test('orders the episodes as a serial', async ({ page, studio }) => {
  await page.locator('#order').selectOption('serial');
  await studio.saveSettings();
  await expect(studio.status).toHaveText('Saved: Science, serial');
});

test('redirects the feed', async ({ page, studio }) => {
  await page.getByLabel('Redirect feed to').fill('https://feeds.example.org/tidepool');
  await studio.saveSettings();
  await expect(studio.status).toContainText('redirected');
});

test('submits the show to the directories', async ({ page }) => {
  await page.getByText('Submit to directories').click();
  await expect(page.locator('#listing')).toHaveText('Your show is listed in the directories.');
});
