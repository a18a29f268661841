import { expect, test } from '@playwright/test';
import { Portal } from './pages/portal';

let portal: Portal;

test.beforeEach(async ({ page }) => {
  portal = new Portal(page);
  await page.goto('/');
});

test('a resident applies for a fence permit', async ({ page }) => {
  await portal.openForm();
  await page.getByLabel('Site address').fill('5 Orchard Way'); // @3
  await page.locator('#id_work').selectOption('Fence'); // @4
  await page.getByLabel('Estimated value').fill('1800'); // @5
  await page.getByLabel('Contractor').fill('Post & Rail Ltd'); // @6
  await page.getByRole('checkbox', { name: 'I certify' }).check(); // @7
  await page.getByRole('button', { name: 'Submit application' }).click(); // @8
  await expect(page.locator('.flash.success')).toContainText('Fence at 5 Orchard Way'); // @9
});

test('an empty application lists its errors and can be corrected', async ({ page }) => {
  await portal.openForm();
  await page.locator('#permit_form .submit-row button').click(); // @10
  await expect(page.locator('ul.errorlist li')).toHaveCount(3); // @11
  await page.getByLabel('Parcel number').fill('118-42'); // @12
});

test('a permit is found by its number', async ({ page }) => {
  await page.getByLabel('Permit number').fill('BP-2044'); // @13
  await page.getByRole('button', { name: 'Look up' }).click(); // @14
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Application BP-2044'); // @15
  await expect(page.locator("//th[.='Status']/following-sibling::td")).toHaveText('Issued'); // @16
});

test('applications are filtered by status', async ({ page }) => {
  await portal.openApplications();
  await page.locator('#id_state').selectOption('Issued'); // @17
  await page.getByRole('button', { name: 'Filter' }).click(); // @18
  await expect(portal.records).toHaveCount(2); // @19
});

test('a refused application can still be read', async ({ page }) => {
  await portal.openApplications();
  await portal.viewLink('BP-2063').click(); // @20
  await expect(page.getByText('7 Tannery Yard')).toBeVisible();
});

test('an inspection is requested', async ({ page }) => {
  await portal.openApplications();
  await portal.viewLink('BP-2057').click(); // @21
  await page.getByLabel('Preferred date').fill('2031-06-12'); // @22
  await page.getByRole('button', { name: 'Request inspection' }).click(); // @23
  await expect(page.getByText('Inspection booked for 2031-06-12')).toBeVisible(); // @24
});

test('an application under review is withdrawn', async ({ page }) => {
  await portal.openApplications();
  await page.locator('a[href="/application.html?ref=BP-2050"]').click(); // @25
  await page.getByRole('button', { name: 'Withdraw application' }).click(); // @26
  await expect(page.getByText('Application withdrawn')).toBeVisible();
});

test('the fees are published', async ({ page }) => {
  await portal.menu('Fee schedule').click(); // @27
  await expect(page.getByRole('heading', { name: 'Schedule of fees' })).toBeVisible(); // @28
  await expect(page.getByRole('cell', { name: '£210' })).toBeVisible(); // @29
});
