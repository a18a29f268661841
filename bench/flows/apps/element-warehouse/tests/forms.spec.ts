import { test } from '@playwright/test';
import { expectMessage } from './helpers';

test('books a delivery', async ({ page }) => {
  await page.goto('/#Delivery');
  await page.getByLabel('Supplier').fill('Dale Dairy');
  await page.getByLabel('Pallets').fill('4');
  await page.getByRole('button', { name: 'Book delivery' }).click();
  await expectMessage(page, 'Booked from Dale Dairy by own transport');
});

test('records the carrier of a delivery', async ({ page }) => {
  await page.goto('/#Delivery');
  await page.getByLabel('Supplier').fill('Moor Mills');
  await page.getByRole('textbox', { name: 'Carrier', exact: true }).fill('Pennine Freight');
  await page.getByRole('button', { name: 'Book delivery' }).click();
  await expectMessage(page, 'Booked from Moor Mills by Pennine Freight');
});

test('sets the low-stock threshold', async ({ page }) => {
  await page.goto('/#Settings');
  await page.getByRole('tab', { name: 'Alerts' }).click();
  await page.getByRole('spinbutton', { name: 'Low-stock threshold' }).fill('25');
  await page.getByRole('button', { name: 'Save' }).click();
  await expectMessage(page, 'Alerting below 25 units');
});
