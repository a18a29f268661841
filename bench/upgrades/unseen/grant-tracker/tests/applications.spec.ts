import { expect, test } from '@playwright/test';
import { css, grantRow } from './ui';

test.beforeEach(({ page }) => page.goto('/'));

test('search finds an applicant', async ({ page }) => {
  await page.getByRole('searchbox', { name: 'Search applications' }).fill('pantry'); // @1
  await page.locator('.usa-search .usa-button').click(); // @2
  await expect(page.locator('table caption')).toHaveText('1 found'); // @3
  await expect(page.getByText('Winter Meals Network')).toBeVisible(); // @4
});

test('the program filter narrows the list', async ({ page }) => {
  await page.getByLabel('Program').selectOption('Education'); // @5
  await expect(page.locator(css.rows)).toHaveCount(2); // @6
  await expect(page.locator("//tr[th='Adult Reading Circles']/td[2]")).toHaveText('$12,750'); // @7
});

test('an application on the second page can be opened', async ({ page }) => {
  await page.locator(css.nextPage).click(); // @8
  await expect(page.getByText('Ostler Street Pantry')).toBeVisible();
  await page.getByRole('row', { name: 'Wetland Boardwalk Repair' }).getByRole('button').click(); // @9
  await expect(page.getByRole('dialog')).toContainText('Wetland Boardwalk Repair');
});

test('a partial award is recorded', async ({ page }) => {
  await grantRow(page, 'G-2042').getByRole('button', { name: 'Review' }).click(); // @10
  await page.locator('#award-amount').fill('35000'); // @11
  await page.getByRole('dialog').getByRole('button', { name: 'Approve' }).click(); // @12
  await expect(page.locator(css.banner)).toHaveText('G-2042 awarded $35,000'); // @13
  await expect(grantRow(page, 'G-2042').locator('.usa-tag')).toHaveText('Awarded'); // @14
});

test('an application is declined with a reason', async ({ page }) => {
  await page.locator('.js-review').first().click(); // @15
  await expect(page.getByRole('dialog')).toContainText('Riverbank Seed Library'); // @16
  await page.getByLabel('Rationale').fill('Outside our region'); // @17
  await page.locator('.usa-modal__footer .usa-button--secondary').click(); // @18
  await expect(page.getByText('G-2041 declined')).toBeVisible();
});
