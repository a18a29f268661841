import { expect, test } from '@playwright/test';
import { IntakePage } from './pages/intake-page';

const BENCH_SHOWN = "//select[@id='bench']/following-sibling::div/div[1]/span[1]";

test.beforeEach(({ page }) => page.goto('/'));

test('drops a suggested fault', async ({ page }) => {
  const intake = new IntakePage(page);
  await expect(intake.faults.locator('span.ss-value-text')).toHaveText(['No power', 'Loose cable']); // @14
  await intake.faultTag('Loose cable').locator('span').last().click(); // @15
  await expect(intake.faultTag('Loose cable')).toBeHidden();
});

test('records a fault that is not listed', async ({ page }) => {
  const intake = new IntakePage(page);
  await intake.faults.locator('.ss-add').click(); // @16
  await expect(page.locator('#faults-field .ss-option-selected')).toHaveCount(2); // @17
  await intake.faults.getByRole('searchbox').fill('Sparks'); // @18
  await page.getByText('+', { exact: true }).click(); // @19
  await expect(intake.faultTag('Sparks')).toBeVisible(); // @20
});

test('moves the job to the back bench', async ({ page }) => {
  await page.locator('#bench + .ss-main').click(); // @21
  await page.locator('#bench-field .ss-list > div:nth-child(2)').click(); // @22
  await expect(page.locator(BENCH_SHOWN)).toHaveText('Back bench'); // @23
});

test('moves the job to the yard', async ({ page }) => {
  const intake = new IntakePage(page);
  await page.locator('#bench + .ss-main').click();
  await intake.bench.locator('.ss-option', { hasText: 'Yard bench' }).click(); // @24
});
