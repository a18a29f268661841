import { expect, test } from '@playwright/test';
import { Studio } from './studio';

test.beforeEach(({ page }) => new Studio(page).open());

test('saves a draft under a new address', async ({ page }) => {
  await expect(page.frameLocator('.gjs-cv-canvas__frames > iframe').locator('#headline')).toHaveText('Come to the fair'); // @15
  await page.getByLabel('Page slug').fill('harvest-fair'); // @16
  await page.getByTestId('save-draft').click(); // @17
  await expect(page.getByRole('status')).toHaveText('Draft saved');
});

test('offers a countdown block', async ({ page }) => {
  await page.getByTitle('Open Blocks').click();
  await expect(page.locator('.gjs-block[title="Countdown"]')).toBeVisible(); // @18
});

test('schedules the page', async ({ page }) => {
  await page.getByRole('button', { name: 'Schedule' }).click(); // @19
  await expect(page.getByRole('status')).toContainText('Scheduled');
});

test('publishes the page', async ({ page }) => {
  await page.locator('#publish').click(); // @20
  await expect(page.getByText('Page published')).toBeVisible(); // @21
});
