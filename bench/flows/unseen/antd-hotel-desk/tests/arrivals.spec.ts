import { expect, test } from '@playwright/test';
import { ArrivalsPage } from './pages/arrivals-page';

let arrivals: ArrivalsPage;

test.beforeEach(async ({ page }) => {
  arrivals = new ArrivalsPage(page);
  await arrivals.goto();
});

test('checks a guest in', async () => {
  await arrivals.checkIn('HH-2041');
  await expect(arrivals.row('HH-2041')).toContainText('In house');
});

test('emails the confirmation again', async () => {
  await arrivals.sendConfirmation('HH-2042');
  await expect(arrivals.toast).toHaveText('Confirmation sent to Tomasz Wrona');
});

test('lists only the unpaid arrivals', async ({ page }) => {
  await expect(arrivals.rows).toHaveCount(4);
  await page.getByLabel('Unpaid only').check();
  await expect(arrivals.rows).toContainText(['HH-2042', 'HH-2044']);
  await expect(arrivals.rows).toHaveCount(2);
});

test('sends the arrivals list to housekeeping', async ({ page }) => {
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('menuitem', { name: 'Send to housekeeping' }).click();
  await expect(arrivals.toast).toHaveText('List sent to housekeeping');
});

test('refunds the deposit of a saver booking', async () => {
  await arrivals.refundDeposit('HH-2043');
  await expect(arrivals.toast).toHaveText('Deposit refunded');
});
