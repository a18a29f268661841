import { expect, test } from '@playwright/test';
import { FleetPage } from './fleet-page';

let fleet: FleetPage;

test.beforeEach(async ({ page }) => {
  fleet = new FleetPage(page);
  await page.goto('/');
});

test('sends a car for cleaning', async () => {
  await fleet.row('KR-104').getByRole('button', { name: 'Clean' }).click();
  await expect(fleet.toast).toHaveText('KR-104 sent for cleaning');
});

test('books a service for a car', async () => {
  await fleet.bookService('KR-227');
  await expect(fleet.toast).toHaveText('KR-227 booked for service');
});

test('books a service for a rented van', async () => {
  await expect(fleet.row('KR-318')).toContainText('Rented');
  await fleet.bookService('KR-318');
  await expect(fleet.toast).toHaveText('KR-318 booked for service');
});

test('exports the fleet as PDF', async ({ page }) => {
  await page.getByRole('button', { name: 'Export PDF' }).click();
  await expect(fleet.toast).toHaveText('PDF export queued');
});

test('shows the mileage', async ({ page }) => {
  await expect(page.getByTestId('mileage-KR-450')).toHaveText('7,655 km');
});

test('lists only electric cars', async ({ page }) => {
  await page.getByLabel('Electric only').check();
  await expect(page.locator('td.plate')).toHaveText(['KR-227', 'KR-450']);
});

test('opens billing', async ({ page }) => {
  await page.getByRole('link', { name: 'Billing' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Invoices and payment');
});

test('changes the daily rate', async ({ page }) => {
  await page.goto('/?view=depot');
  await fleet.setDailyRate(44);
  await expect(fleet.toast).toHaveText('Depot saved');
});

test('changes the late fee', async ({ page }) => {
  await page.goto('/?view=depot');
  await page.locator('#late').fill('20');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(fleet.toast).toHaveText('Depot saved');
});

test('retires a rented van', async () => {
  await fleet.row('KR-318').getByRole('button', { name: 'Retire' }).click();
  await expect(fleet.toast).toContainText('retired');
});

test('exports the fleet as XML', async ({ page }) => {
  await page.getByText('Export XML').click();
  await expect(fleet.toast).toContainText('export queued');
});
