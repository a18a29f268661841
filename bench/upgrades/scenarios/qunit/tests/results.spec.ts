import { expect, test } from '@playwright/test';
import { RunnerPage } from './pages/runner-page';

const KNOWN_FAILURE = '#qunit-test-output1';

let runner: RunnerPage;

test.beforeEach(async ({ page }) => {
  runner = new RunnerPage(page);
  await runner.open();
});

test('sums the run up', async ({ page }) => {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Billing checks'); // @1
  await expect(page.getByText(/^Tests completed in/)).toContainText('milliseconds'); // @2
  await expect(runner.figure('total')).toHaveText(/^[1-9]/); // @3
});

test('explains the known failure', async ({ page }) => {
  await expect(page.locator(KNOWN_FAILURE)).toHaveClass('fail'); // @4
  const rounding = runner.result('rounds the total');
  await expect(rounding.locator('.test-expected pre')).toHaveText('10.02'); // @5
  await expect(rounding.getByText('Source:')).toBeVisible(); // @6
  await expect(rounding.locator('.runtime')).toHaveText(/^\d+ ms$/); // @7
});

test('unfolds a passing check', async ({ page }) => {
  await page.locator('#qunit-test-output0 > strong').click(); // @8
  await expect(page.getByText('the next number follows')).toBeVisible();
  await expect(page.getByText('no number is used twice')).toBeVisible(); // @9
});

test('links to a rerun of the first check', async ({ page }) => {
  await expect(page.getByRole('link', { name: 'Rerun' }).first()).toHaveAttribute('href', /test(Number|Id)=\w+$/); // @10
});

test('covers partial refunds', async ({ page }) => {
  await expect(page.locator('.test-name', { hasText: 'refunds in part' })).toBeVisible(); // @11
});

test('gets the tax right', async ({ page }) => {
  await expect(page.locator('li.pass').filter({ hasText: 'adds the standard rate' }).first()).toBeVisible(); // @12
});

test('links to the build', async ({ page }) => {
  await expect(page.getByRole('navigation')).toContainText('Past runs'); // @13
  await expect(page.getByTestId('log')).toHaveAttribute('href', '/build.log'); // @14
});

test('links to the coverage', async ({ page }) => {
  await expect(page.locator('nav #coverage')).toBeVisible(); // @15
});
