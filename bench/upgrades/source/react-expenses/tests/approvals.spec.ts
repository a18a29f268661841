import { expect, test, type Page } from '@playwright/test';

const report = (page: Page, title: string) => page.locator('li.report').filter({ hasText: title });

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Approvals' }).click(); // @17
});

test('approves a report', async ({ page }) => {
  await expect(report(page, 'Team offsite').locator('.report-total')).toHaveText('$410.00'); // @18
  await report(page, 'Team offsite').getByRole('button', { name: 'Approve' }).click(); // @19
  await expect(page.getByRole('status')).toHaveText('Team offsite approved');
});

test('returns one report and rejects another', async ({ page }) => {
  await report(page, 'Client workshop').getByRole('button', { name: 'Request changes' }).click(); // @20
  await expect(page.getByRole('status')).toHaveText('Client workshop returned');
  await report(page, 'Team offsite').getByRole('button', { name: 'Reject' }).click(); // @21
  await expect(page.getByRole('status')).toHaveText('Team offsite rejected');
});

test('lists reports in other currencies', async ({ page }) => {
  await expect(report(page, 'Lisbon trade fair')).toBeVisible(); // @22
});
