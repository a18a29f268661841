import { expect, test } from '@playwright/test';
import { dashboard, ids } from './support/dashboard';

test.beforeEach(({ page }) => dashboard(page).open('environments'));

test('deploys a version to staging', async ({ page }) => {
  const ci = dashboard(page);
  await ci.environment('staging').getByTestId(ids.deploy).click(); // @11
  await page.getByTestId('version-select').selectOption('v2.15.0'); // @12
  await page.getByLabel('Release note').fill('Upload limit'); // @13
  await ci.dialog.getByRole('button', { name: 'Deploy' }).click(); // @14
  await expect(ci.toast).toHaveText('Deployed v2.15.0 to staging'); // @15
  await expect(ci.environment('staging').getByTestId(ids.currentVersion)).toHaveText('v2.15.0'); // @16
});

test('can run migrations with a production deploy', async ({ page }) => {
  const ci = dashboard(page);
  await ci.environment('production').getByTestId(ids.deploy).click(); // @17
  await page.getByTestId('migrations-checkbox').check(); // @18
  await expect(page.getByRole('checkbox')).toBeChecked();
});

test('rolls back staging, then production', async ({ page }) => {
  const ci = dashboard(page);
  await ci.environment('staging').getByTestId(ids.rollback).click(); // @19
  await page.locator("//div[@class='modal-footer']/button[2]").click(); // @20
  await expect(page.getByRole('status')).toHaveText('Rolled staging back to v2.14.0'); // @21
  await ci.environment('production').getByTestId(ids.rollback).click(); // @22
  await expect(page.getByText('This restores v2.13.2.')).toBeVisible();
});

test('locks an environment', async ({ page }) => {
  await page.locator('[data-testid="env-preview"] [data-testid="lock-btn"]').click(); // @23
  await expect(page.getByText('preview is locked')).toBeVisible(); // @24
});

test('adds one variable and deletes another', async ({ page }) => {
  await page.getByTestId('nav-variables').click(); // @25
  await page.getByTestId('add-variable-btn').click(); // @26
  await page.getByTestId('key-input').fill('MAX_UPLOAD_MB'); // @27
  await dashboard(page).dialog.getByLabel('Value').fill('50'); // @28
  await page.getByTestId('variable-modal').getByTestId('modal-confirm').click(); // @29
  await expect(page.getByRole('row', { name: 'MAX_UPLOAD_MB' })).toContainText('50');
  await page.getByTestId('delete-variable-CACHE_TTL').click(); // @30
  await expect(page.getByRole('status')).toHaveText('CACHE_TTL deleted');
});
