import { expect, test } from '@playwright/test';
import { dashboard } from './dashboard';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByText('Plumbline').waitFor();
});

test('shows the headline figures', async ({ page }) => {
  const ui = dashboard(page);
  await expect(page.getByRole('heading', { name: 'Traffic overview' })).toBeVisible(); // @1
  await expect(ui.kpi('visitors')).toHaveText('12,480'); // @2
  await expect(ui.kpi('bounce')).toContainText('%'); // @3
});

test('shows the revenue for the week', async ({ page }) => {
  await expect(page.getByText('$8,940')).toBeVisible(); // @4
});

test('widens the date range', async ({ page }) => {
  const ui = dashboard(page);
  await ui.range.click(); // @5
  await ui.menuItem('Last 30 days').click(); // @6
  await expect(page.locator('[data-testid="kpi-signups"] .jMsXhf')).toHaveText('1,274'); // @7
  await page.getByTestId('compare-toggle').check(); // @8
  await expect(page.getByText('Visitors are up 8.4%')).toBeVisible(); // @9
});

test('breaks traffic down by referrer', async ({ page }) => {
  await page.getByTestId('tab-sources').click(); // @10
  await expect(page.getByRole('cell', { name: 'Organic search' })).toBeVisible();
  await expect(page.getByRole('cell', { name: 'Newsletter' })).toBeVisible(); // @11
});

test('sorts devices and filters pages', async ({ page }) => {
  const ui = dashboard(page);
  await page.getByRole('tab', { name: 'Devices' }).click(); // @12
  await expect(ui.rows).toHaveCount(3); // @13
  await page.locator("//th[text()='Visits']").click(); // @14
  await expect(page.locator('tbody tr').first()).toContainText('Tablet');
  await page.getByRole('tab', { name: 'Top pages' }).click(); // @15
  await expect(page.getByText('/pricing')).toBeVisible();
  await page.getByPlaceholder('Filter rows').fill('docs'); // @16
  await expect(page.locator('tbody tr')).toHaveCount(1);
});

test('exports a CSV', async ({ page }) => {
  const ui = dashboard(page);
  await ui.exportMenu.click(); // @17
  await ui.menuItem('Download CSV').click(); // @18
  await expect(ui.toast).toHaveText('CSV export queued'); // @19
});

test('exports a PDF', async ({ page }) => {
  await page.getByRole('button', { name: 'Export' }).click(); // @20
  await dashboard(page).menuItem('Download PDF').click(); // @21
  await expect(page.getByRole('status')).toHaveText('PDF export queued');
});

test('creates an alert', async ({ page }) => {
  await dashboard(page).newAlert.click(); // @22
  await page.getByTestId('alert-metric').selectOption('Revenue'); // @23
  await page.getByLabel('Threshold').fill('5000'); // @24
  await page.getByTestId('alert-submit').click(); // @25
  await expect(page.getByTestId('alert-list')).toContainText('Revenue below 5000'); // @26
});

test('takes an address for an alert', async ({ page }) => {
  await page.locator('button.sc-bdVaJa', { hasText: 'New alert' }).click(); // @27
  await page.getByTestId('alert-email').fill('growth@example.com'); // @28
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('growth@example.com');
});
