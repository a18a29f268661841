import { expect, test } from '@playwright/test';
import { menuEntry, openReference, sidebar } from './support';

test.beforeEach(({ page }) => openReference(page));

test('introduces the API', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Parcel Locker API' })).toBeVisible(); // @1
  await expect(page.locator('.api-info-version')).toContainText('2.3.0'); // @2
  await expect(page.getByText('Contact:')).toContainText('help@example.com'); // @3
});

test('groups the operations', async ({ page }) => {
  await expect(page.locator(sidebar.entries)).toHaveText(['Lockers', 'Parcels']); // @4
  await expect(page.getByRole('heading', { name: 'Parcels', level: 1 })).toBeVisible(); // @5
});

test('jumps to a group from the menu', async ({ page }) => {
  await menuEntry(page, 'Parcels').click(); // @6
  await expect(page.getByText('Sending and tracking')).toBeInViewport();
});

test('searches the reference', async ({ page }) => {
  await page.locator('redoc-search input').pressSequentially('track'); // @7
  await expect(page.locator(sidebar.results).filter({ hasText: 'Track a parcel' })).toBeVisible(); // @8
  await page.locator('.clear-button').click(); // @9
  await expect(page.getByPlaceholder('Search')).toBeEmpty(); // @10
});

test('offers the definition as a file', async ({ page }) => {
  await expect(page.getByRole('link', { name: 'Download' })).toHaveAttribute('href', /openapi/); // @11
});
