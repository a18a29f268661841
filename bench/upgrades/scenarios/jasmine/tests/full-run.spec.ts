import { expect, test } from '@playwright/test';
import { RunnerPage } from './pages/runner-page';

const OPTIONS = {
  panel: '.payload.open',
  stopSpec: '#throw-failures',
};

let runner: RunnerPage;

test.beforeEach(async ({ page }) => {
  runner = new RunnerPage(page);
  await runner.open();
});

test('sums the run up', async ({ page }) => {
  await expect(runner.verdict).toHaveText('11 specs, 2 failures, 1 pending spec'); // @2
  await expect(runner.dots('failed')).toHaveCount(2); // @3
  await expect(page.getByTitle('Till gives change')).toHaveClass(/passed/); // @4
});

test('names its version', async ({ page }) => {
  await expect(page.locator("//div[@class='banner']/span[1]")).toHaveText(/^\d+\.\d+\.\d+$/); // @5
});

test('explains each failure', async ({ page }) => {
  await expect(runner.failures).toHaveCount(2); // @6
  await expect(runner.message('rounds a split bill')).toHaveText('Expected 334 to be 333.'); // @7
  await expect(page.locator('.stack-trace').last()).toContainText('specs.js'); // @8
});

test('reruns one failure', async ({ page }) => {
  await page.getByRole('link', { name: 'Till Receipts prints the tax' }).click(); // @9
  await expect(page.getByText('1 spec, 1 failure')).toBeVisible(); // @10
});

test('links a failure to its spec', async ({ page }) => {
  const link = page.locator('a[title="Till rounds a split bill"]');
  await expect(link).toHaveAttribute('href', /split%20bill/); // @11
});

test('lists the specs by suite', async ({ page }) => {
  await runner.showSpecList();
  await expect(page.locator('.summary > .suite > .suite-detail')).toHaveText(['Till', 'Loyalty card', 'Oven timer']); // @12
  await expect(page.locator('.specs li.pending')).toContainText('waiting for the new terms'); // @13
  await page.locator('.menu.spec-list').getByRole('link').click(); // @14
  await expect(page.getByText('Expected 334 to be 333.', { exact: true })).toBeVisible();
});

test('runs one suite', async ({ page }) => {
  await runner.showSpecList();
  await runner.suite('Oven timer').click(); // @15
  await expect(page.getByText('2 specs, 0 failures')).toBeVisible();
});

test('covers snoozing the timer', async ({ page }) => {
  await expect(page.getByTitle('Oven timer can be snoozed')).toHaveClass(/passed/); // @16
});

test('can stop a spec at its first failure', async ({ page }) => {
  await runner.optionsButton.click(); // @17
  await expect(page.locator(OPTIONS.panel)).toBeVisible(); // @18
  await expect(page.locator(OPTIONS.stopSpec)).not.toBeChecked(); // @19
});

test('can let exceptions through', async ({ page }) => {
  await page.getByText('Options').click();
  await expect(page.getByLabel('raise exceptions')).not.toBeChecked(); // @20
});
