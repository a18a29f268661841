import { expect, test } from '@playwright/test';
import { intakeForm } from './lims';

test.beforeEach(async ({ page }) => {
  await page.goto('/#/intake');
});

test('logs a rush sample', async ({ page }) => {
  const form = intakeForm(page);
  await form.client.fill('Fenwick Orchards'); // @16
  await form.assay.selectOption('Heavy metals'); // @17
  await form.site.fill('North field'); // @18
  await form.rush.check(); // @19
  await expect(page.locator('.quote strong')).toHaveText('$180.00'); // @20
  await form.save.click(); // @21
  await expect(page.getByTestId('receipt')).toContainText(
    'Heavy metals for Fenwick Orchards, North field, due 2026-03-05',
  );
});

test('keeps the form open until it has a client', async ({ page }) => {
  const form = intakeForm(page);
  await page.getByPlaceholder('e.g. Well 4').press('Enter');
  await expect(page.locator('#intake-form .field-error')).toContainText('is required'); // @22
  await form.collector.fill('JT'); // @23
  await expect(page.getByTestId('receipt')).toHaveCount(0);
});
