import { expect, test } from '@playwright/test';
import { row } from './register';

test.beforeEach(({ page }) => page.goto('/'));

test('hands back the trumpet', async ({ page }) => {
  await row(page, 'Trumpet').getByRole('button', { name: 'Claim', exact: true }).click(); // @17
  await expect(page.getByRole('status')).toHaveText('Trumpet claimed'); // @18
});

test('throws out the flask', async ({ page }) => {
  await row(page, 'Flask').locator('button.bin').click(); // @19
  await expect(page.getByRole('status')).toHaveText('Flask discarded');
});

test('issues the next ticket', async ({ page }) => {
  await page.getByTestId('log-item').click(); // @20
  await expect(page.getByText('Next ticket is T214')).toBeVisible(); // @21
});

test('counts the shelves', async ({ page }) => {
  await page.getByRole('button', { name: 'Count the shelves' }).click();
  await expect(page.getByText('All shelves counted')).toBeVisible(); // @22
});

test('leads to the auction list', async ({ page }) => {
  await page.getByRole('link', { name: 'Auction list' }).click(); // @23
  await expect(page).toHaveURL(/#auction/);
});
