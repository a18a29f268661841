import { expect, test } from '@playwright/test';
import { jobsOf } from './support/yard';

test.describe('jobs', () => {
  test.beforeEach(({ page }) => page.goto('/#/jobs'));

  test('finished work is signed off', async ({ page }) => {
    const jobs = jobsOf(page);
    await jobs.search.fill('ha'); // @9
    await expect(jobs.rows).toHaveCount(2); // @10
    await page.reload();
    await jobs.row('Blast hull').getByRole('button', { name: 'Sign off' }).click(); // @11
    await expect(jobs.row('Blast hull').locator('td.pct')).toHaveText('100%'); // @12
    await page.locator('tr[data-job=shaft] .sign-off').click(); // @13
    await expect(jobs.row('Align shaft')).toContainText('100%');
  });

  test('a job is booked, then one that needs a permit', async ({ page }) => {
    const jobs = jobsOf(page);
    await jobs.add.click(); // @14
    await page.getByLabel('Job name').fill('Weld pulpit'); // @15
    await page.locator('#job-cost').fill('310'); // @16
    await page.getByRole('button', { name: 'Save job' }).click(); // @17
    await expect(page.locator('.flash')).toHaveText('Weld pulpit booked'); // @18
    await jobs.add.click(); // @19
    await page.getByLabel('Hot work permit').fill('HW-208'); // @20
    await page.keyboard.press('Enter');
    await expect(page.getByRole('status')).toContainText('under permit HW-208');
  });
});

test.describe('estimate', () => {
  test('adds hardstanding to the work', async ({ page }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Costs' }).click(); // @21
    await expect(page.locator('//dl[@class="estimate"]/dd[1]')).toHaveText('£7,550'); // @22
    await expect(page.getByText('£8,170')).toBeVisible(); // @23
  });

  test('goes to the owner with prices held', async ({ page }) => {
    await page.goto('/#/costs');
    await page.getByRole('button', { name: 'Send to owner' }).click(); // @24
    await expect(page.getByRole('status')).toHaveText('Estimate sent to the owner');
    await page.getByRole('button', { name: 'Freeze prices' }).click(); // @25
    await expect(page.getByRole('status')).toHaveText('Prices held for 30 days');
  });

  test('asks for a deposit', async ({ page }) => {
    await page.goto('/#/costs');
    await page.getByRole('button', { name: 'Request deposit' }).click(); // @26
    await expect(page.getByText('Deposit of 25% requested')).toBeVisible(); // @27
  });
});
