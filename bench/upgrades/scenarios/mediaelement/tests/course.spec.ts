import { expect, test } from '@playwright/test';
import { Player } from './pages/player';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByText('00:42').waitFor({ timeout: 15_000 });
});

test('plays the recap', async ({ page }) => {
  await expect(page.locator('.mejs-container.mejs-audio')).toBeVisible(); // @15
  await page.locator('#recap .mejs-controls button').first().click(); // @16
  await expect(page.locator('audio')).toHaveJSProperty('paused', false);
});

test('sets the recap at a comfortable volume', async ({ page }) => {
  await expect(new Player(page, '#recap').volume).toHaveAttribute('aria-valuenow', '80'); // @17
  await page.locator('#recap').getByRole('button', { name: 'Mute' }).click(); // @18
  await expect(page.locator('audio')).toHaveJSProperty('muted', true);
});

test('times both recordings', async ({ page }) => {
  await expect(page.locator('.mejs-duration-container > span')).toHaveText(['01:35', '00:42']); // @19
});

test('ticks the lesson off', async ({ page }) => {
  await page.locator('#done').click(); // @20
  await expect(page.locator('#progress')).toHaveText('3 of 8 lessons done');
});

test('saves the lesson for later', async ({ page }) => {
  await page.getByRole('button', { name: 'Save for later' }).click();
  await expect(page.getByText('Saved to your logbook')).toBeVisible(); // @21
});

test('links to the transcript', async ({ page }) => {
  await page.getByRole('link', { name: 'Lesson transcript' }).click(); // @22
  await expect(page).toHaveURL(/#transcript/);
});
