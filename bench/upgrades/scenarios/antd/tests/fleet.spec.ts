import { expect, test } from '@playwright/test';
import { FleetPage } from './pages/fleet-page';
import { visit } from './support';

let fleet: FleetPage;

test.beforeEach(async ({ page }) => {
  fleet = new FleetPage(page);
  await visit(page, '/');
});

test('finds a model', async ({ page }) => {
  await fleet.search.fill('tandem'); // @1
  await page.getByLabel('icon: search').click(); // @2
  await expect(fleet.rows).toHaveCount(1); // @3
});

test('shows the bikes of one dock', async ({ page }) => {
  await fleet.dockFilter.click(); // @4
  await page.getByRole('menuitem', { name: 'Station' }).click();
  await page.locator('.ant-table-filter-dropdown a.confirm').click(); // @5
  await expect(fleet.rows).toHaveCount(4);
});

test('heads the columns and pages on', async ({ page }) => {
  await expect(page.locator('thead .ant-table-header-column')).toHaveText(['Bike', 'Model', 'Dock', 'Miles', 'Actions']); // @6
  await fleet.nextPage.click(); // @7
  await expect(fleet.rows.first()).toContainText('Cruiser');
});

test('retires a bike after asking', async ({ page }) => {
  await fleet.rowAction('B-102', 'Retire').click();
  await expect(page.locator('.ant-popover-message-title')).toHaveText('Retire B-102?'); // @8
  await fleet.confirm.click(); // @9
  await expect(page.getByText('B-102 retired')).toBeVisible(); // @10
});

test('offers to retire the folding bike', async () => {
  await expect(fleet.rowAction('B-104', 'Retire')).toBeEnabled(); // @11
});

test('says where a bike is docked', async ({ page }) => {
  await fleet.rowAction('B-103', 'Details').click();
  await expect(page.getByText('Docked at Station.')).toBeVisible();
  await page.locator("//div[@class='ant-drawer-header']/button").click(); // @12
  await expect(page.getByText('Docked at Station.')).toBeHidden();
});

test('has the chain down for Friday', async ({ page }) => {
  await page.locator('.ant-tabs-bar .ant-tabs-tab').nth(1).click(); // @13
  const job = page.getByRole('listitem').filter({ hasText: 'Replace the chain' });
  await expect(job.locator('.ant-tag')).toHaveText('Friday'); // @14
});
