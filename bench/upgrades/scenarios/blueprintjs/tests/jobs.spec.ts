import { expect, test, type Page } from '@playwright/test';
import { folder, jobRow, openConsole } from './console';

async function openFirstJobMenu(page: Page) {
  await jobRow(page, 'load-orders').locator('.pt-icon-more').click(); // @1
}

test.beforeEach(async ({ page }) => {
  await openConsole(page);
});

test('lists the jobs and flags the failed one', async ({ page }) => {
  await expect(page.locator('table.pt-table tr')).toHaveCount(3); // @2
  await expect(jobRow(page, 'rebuild-index').locator('.pt-tag')).toHaveText('failed'); // @3
});

test('unfolds the nightly folder', async ({ page }) => {
  await folder(page, 'Nightly').locator('.pt-tree-node-caret').click(); // @4
  await expect(page.getByText('mail', { exact: true })).toBeVisible(); // @5
});

test('reads a log', async ({ page }) => {
  await openFirstJobMenu(page);
  await page.getByText('View log').click(); // @6
  await expect(page.getByRole('heading', { level: 5 })).toHaveText('Log of load-orders'); // @7
  await page.getByRole('button', { name: 'Close' }).click(); // @8
  await expect(page.getByText('wrote 212 rows')).toBeHidden();
});

test('deletes a job', async ({ page }) => {
  await page.locator("//tr[td='send-digest']//button[contains(@class,'pt-icon-trash')]").click(); // @9
  await page.locator('.pt-alert-footer .pt-intent-danger').click(); // @10
  await expect(jobRow(page, 'send-digest')).toBeHidden();
});

test('starts a job by hand', async ({ page }) => {
  await openFirstJobMenu(page);
  await page.locator("//a[text()='Run now']").click(); // @11
  await expect(page.getByText('load-orders started')).toBeVisible(); // @12
});

test('offers a run with overrides', async ({ page }) => {
  await openFirstJobMenu(page);
  await expect(page.locator('.pt-menu-item', { hasText: 'Run with overrides' })).toBeVisible(); // @13
});

test('shows the second worker', async ({ page }) => {
  await page.locator('#pt-tab-title_console_workers').click(); // @14
  await expect(page.getByText('worker-2 is idle')).toBeVisible(); // @15
});
