import { expect, test, type Page } from '@playwright/test';

const eventCard = (page: Page, title: string) => page.locator('.event', { has: page.getByRole('heading', { name: title }) });

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('filters by city and category, then clears', async ({ page }) => {
  const sidebar = page.locator('aside.sidebar');
  await page.getByLabel('City').selectOption('Leeds'); // @1
  await sidebar.getByLabel('Comedy').check(); // @2
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Open Mic at the Granary']); // @3
  await page.getByRole('button', { name: 'Clear filters' }).click(); // @4
  await expect(page.locator('.result-count')).toHaveText('6 events'); // @5
});

test('lists the cheapest events first', async ({ page }) => {
  await page.locator('.sidebar .group:nth-of-type(3) input').fill('20'); // @6
  await page.locator('.list-head select').selectOption('Price'); // @7
  await expect(page.locator('.event .from')).toHaveText(['£6.00', '£16.00', '£19.00']); // @8
});

test('hides venues with steps', async ({ page }) => {
  await page.getByLabel('Step-free access only').check(); // @9
  await expect(page.getByRole('heading', { level: 3 })).toHaveCount(4);
});

test('saves an event and opens its tickets', async ({ page }) => {
  await page.getByPlaceholder('Search events').fill('orchestra'); // @10
  await eventCard(page, 'Night Ferry Orchestra').getByRole('button', { name: 'Save' }).click(); // @11
  await expect(page.getByRole('status')).toHaveText('Night Ferry Orchestra saved');
  await eventCard(page, 'Night Ferry Orchestra').getByText('Buy tickets').click(); // @12
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Night Ferry Orchestra');
});

test('shows the booking fee up front', async ({ page }) => {
  await eventCard(page, 'The Salt Merchant').getByRole('link', { name: 'Buy tickets' }).click(); // @13
  await expect(page.getByText('£1.50')).toBeVisible(); // @14
});
