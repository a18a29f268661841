import { expect, test } from '@playwright/test';
import { css, openConsole } from './console';

test.beforeEach(async ({ page }) => {
  await openConsole(page, 'Settings');
});

test('allows one more retry', async ({ page }) => {
  await page.locator(css.stepUp).click(); // @16
  await expect(page.getByLabel('Retries')).toHaveValue('3'); // @17
  await page.getByTestId('save-settings').click(); // @18
  await expect(page.locator(css.toast)).toHaveText('Settings saved'); // @19
  await page.locator(css.dismissToast).click(); // @20
  await expect(page.getByText('Settings saved')).toBeHidden();
});

test('pages nobody by default', async ({ page }) => {
  await expect(page.locator('input[label="Page the on-call engineer"]')).not.toBeChecked(); // @21
});

test('turns the daily summary on', async ({ page }) => {
  await page.getByText('Email a daily summary').click(); // @22
  await expect(page.getByLabel('Email a daily summary')).toBeChecked();
});

test('drops a queue', async ({ page }) => {
  const queues = page.locator('#queues');
  await queues.getByText('slow').getByRole('button').click(); // @23
  await expect(queues.locator('.pt-tag-removable')).toHaveText([/^default/, /^mail/]); // @24
});
