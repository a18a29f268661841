const { expect, test } = require('@playwright/test');
const { expectMessage, visit } = require('./element');
const { claims } = require('./selectors.json');

const row = (page, ref) => page.locator('.el-table__row', { hasText: ref });

test.beforeEach(({ page }) => visit(page, 'claims'));

test('finds and selects claims', async ({ page }) => {
  await page.locator('.el-pager li.number').nth(1).click();
  await expect(page.locator('.el-pager li.active')).toHaveText('2'); // @1
  await page.locator('.btn-prev').click();
  await page.locator(claims.search).fill('to '); // @2
  await expect(page.locator(claims.rows)).toHaveCount(2); // @3
  await page.locator('thead .el-checkbox').click();
  await expect(page.locator(claims.selectedCount)).toHaveText('2 selected'); // @4
  await page.getByRole('button', { name: 'Download' }).click(); // @27
  await expectMessage(page, 'Download started');
});

test('approves one claim and rejects another', async ({ page }) => {
  await row(page, 'EX-702').locator('.el-button--text').nth(1).click(); // @5
  await expectMessage(page, 'EX-702 approved');
  await row(page, 'EX-704').getByRole('button', { name: 'Reject' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'OK' }).click(); // @6
  await expect(row(page, 'EX-704').locator('.el-tag')).toHaveText('Rejected'); // @7
});

test('approves a large claim', async ({ page }) => {
  await row(page, 'EX-703').getByRole('button', { name: 'Approve' }).click(); // @8
});

test('opens and closes a claim', async ({ page }) => {
  await row(page, 'EX-701').getByText('View').click();
  await expect(page.locator('#el-drawer__title > span')).toHaveText('Claim details'); // @9
  await page.locator(claims.drawerClose).click(); // @10
  await expect(page.getByText('VAT to reclaim')).toBeHidden();
});

test('works out the VAT', async ({ page }) => {
  await row(page, 'EX-703').getByText('View').click();
  await expect(page.locator('.el-drawer__body').getByText('€35.00')).toBeVisible(); // @11
});

test('starts a pay run', async ({ page }) => {
  await page.locator(claims.payRun).click(); // @12
  await expect(page.getByRole('heading', { name: 'Pay run started' })).toBeVisible(); // @13
});
