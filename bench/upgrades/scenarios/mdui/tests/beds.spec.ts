import { expect, test } from '@playwright/test';
import { bed, OPEN_DIALOG } from './support';

test.beforeEach(({ page }) => page.goto('/'));

test('lists what is growing', async ({ page }) => {
  await expect(page.locator('#beds').getByRole('listitem')).toContainText(['Tomatoes', 'Chillies', 'Basil']); // @2
});

test('reads the humidity', async ({ page }) => {
  await expect(page.locator('.mdui-chip', { hasText: '71%' })).toBeVisible(); // @3
});

test('clears the chillies', async ({ page }) => {
  await bed(page, 'Chillies').getByRole('button').click(); // @4
  await expect(page.locator('.mdui-dialog-title')).toHaveText('Clear this bed?'); // @5
  await page.locator(OPEN_DIALOG).getByRole('link', { name: 'Clear bed' }).click(); // @6
  await expect(page.getByText('Chillies')).toBeHidden();
});

test('renames the greenhouse', async ({ page }) => {
  await page.getByText('Tools').click(); // @7
  await page.locator('#tools a', { hasText: 'Rename house' }).click(); // @8
  await page.locator(`${OPEN_DIALOG} input`).fill('Melon house'); // @9
  await page.locator('.mdui-dialog-actions > a').last().click(); // @10
  await expect(page.locator('.mdui-toolbar .mdui-typo-title')).toContainText('Melon house'); // @11
});

test('calibrates the probes', async ({ page }) => {
  await page.getByText('Tools').click();
  await page.getByRole('link', { name: 'Calibrate probes' }).click(); // @12
});
