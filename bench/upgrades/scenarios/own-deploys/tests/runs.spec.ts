import { expect, test } from '@playwright/test';
import { dashboard, ids } from './support/dashboard';

test.beforeEach(({ page }) => dashboard(page).open('runs'));

test('filters runs by branch and status', async ({ page }) => {
  await page.getByTestId(ids.branchFilter).fill('main'); // @1
  await page.getByTestId(ids.statusFilter).selectOption('passed'); // @2
  await expect(dashboard(page).runRows).toHaveCount(2); // @3
});

test('retries a failed run and cancels a running one', async ({ page }) => {
  const ci = dashboard(page);
  await ci.run(915).getByTestId('retry-btn').click(); // @4
  await expect(ci.run(915).getByTestId(ids.statusBadge)).toHaveText('queued'); // @5
  await ci.run(918).getByTestId('cancel-btn').click(); // @6
  await expect(page.getByRole('status')).toHaveText('Run #918 cancelled');
});

test('shows the log of a run', async ({ page }) => {
  await page.getByRole('row', { name: '#917' }).getByRole('button', { name: 'Logs' }).click(); // @7
  await expect(page.locator('.modal .modal-title')).toHaveText('Run #917'); // @8
  await expect(page.getByTestId('log-line')).toHaveCount(3); // @9
  await page.getByRole('button', { name: 'Close dialog' }).click(); // @10
  await expect(page.getByText('Installing dependencies')).toBeHidden();
});
