import { expect, test } from '@playwright/test';
import { PatientsPage } from './pages/patients-page';
import { visit } from './support';

let patients: PatientsPage;

test.beforeEach(async ({ page }) => {
  patients = new PatientsPage(page);
  await visit(page);
});

test('searches the patients', async ({ page }) => {
  await patients.search.fill('rabbit'); // @1
  await expect(patients.rows).toHaveCount(2); // @2
  await page.getByRole('searchbox').fill('zebra');
  await expect(page.locator('.q-table-nodata')).toContainText('No matching records'); // @3
});

test('pages through the patients', async () => {
  await patients.nextPage.click(); // @4
  await expect(patients.range).toHaveText('6-7 of 7'); // @5
});

test('discharges a patient', async ({ page }) => {
  await patients.tick('Domino').click(); // @6
  await patients.discharge.click(); // @7
  await expect(page.locator('.modal-header')).toHaveText('Discharge patients'); // @8
  await patients.dialog.getByRole('button', { name: 'OK' }).click(); // @9
  await expect(patients.rows.nth(2)).toContainText('Ember');
});

test('prints cage labels', async ({ page }) => {
  await page.getByRole('button', { name: 'Print labels' }).click(); // @10
});

test('shows the price of a call-out', async ({ page }) => {
  await expect(page.locator('.q-tabs-head .q-tab-label')).toHaveText(['Patients', 'Book a visit', 'Fees']); // @11
  await page.locator('[data-tab-name="fees"]').click(); // @12
  await page.locator('.q-collapsible-closed .q-collapsible-toggle-icon').click(); // @13
  await expect(page.getByText('Call-outs cost $90.')).toBeVisible();
});

test('shows the price of a microchip', async ({ page }) => {
  await page.getByText('Fees').click();
  await expect(page.locator('.q-item', { hasText: 'Microchip' }).locator('.q-item-side')).toHaveText('$25'); // @14
});
