const { expect, test } = require('@playwright/test');
const { visit } = require('./element');

test('makes receipts optional and publishes', async ({ page }) => {
  await visit(page, 'claims');
  await page.locator('.el-submenu__title').hover(); // @21
  await page.getByRole('menuitem', { name: 'Policy', exact: true }).click();
  await page.locator('div.el-switch[role=switch]').click(); // @22
  await expect(page.getByText('Receipts are optional.')).toBeVisible();
  await page.locator('xpath=//div[@role="tab"]/div[contains(text(), "Hotels")]').click(); // @23
  await expect(page.getByText('Up to €120 a night.')).toBeVisible();
  await page.getByRole('button', { name: 'Publish policy', exact: true }).click(); // @24
});

test('removes approvers', async ({ page }) => {
  await visit(page, 'policy');
  await page.locator('#tab-approvers').click();
  await page.locator('.el-tag:has-text("Omar Dale") .el-icon-close').click(); // @25
  await expect(page.getByText('Omar Dale')).toHaveCount(0);
  await expect(page.getByText('Nell Carr', { exact: true })).toBeVisible(); // @26
});
