import { expect, test } from '@playwright/test';
import { LendDialog } from './pages/lend-dialog';

test.beforeEach(({ page }) => page.goto('/'));

test('lends a tool for a month', async ({ page }) => {
  const dialog = new LendDialog(page);
  await dialog.opener.click(); // @16
  await dialog.member.fill('M-300'); // @17
  await dialog.month.click(); // @18
  await dialog.ok.click(); // @19
  await expect(page.getByText('Loan recorded')).toBeVisible(); // @20
});

test('prices a membership with delivery', async ({ page }) => {
  await page.getByRole('tab', { name: 'Membership' }).click(); // @21
  await expect(page.locator('#agreement [id$=__BV_file_control_]')).toHaveText('No agreement chosen'); // @22
  await page.getByText('Delivery').click();
  await expect(page.locator('#extras__BV_check_1_opt_')).toBeChecked(); // @23
  await expect(page.getByText('25 credits')).toBeVisible();
});
