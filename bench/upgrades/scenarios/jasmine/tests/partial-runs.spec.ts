import { expect, test } from '@playwright/test';
import { RunnerPage } from './pages/runner-page';

test.describe('filtered run', () => {
  test.beforeEach(({ page }) => new RunnerPage(page).open('/?spec=Loyalty'));

  test('greys out the other specs', async ({ page }) => {
    await expect(new RunnerPage(page).dots('disabled')).toHaveCount(7); // @21
    await expect(page.locator('span.skipped')).toContainText('Ran 4 of 11 specs'); // @22
  });

  test('goes back to the whole run', async ({ page }) => {
    await page.getByRole('link', { name: 'run all' }).click(); // @23
    await expect(page.getByText('11 specs, 2 failures')).toBeVisible();
  });

  test('still lists the suites that were left out', async ({ page }) => {
    await expect(page.getByRole('link', { name: 'Oven timer' })).toBeVisible(); // @24
  });
});

test('passes the smoke run', async ({ page }) => {
  await new RunnerPage(page).open('/smoke.html');
  await expect(page.locator('.bar.passed')).toBeVisible(); // @25
});
