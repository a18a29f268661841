import { expect, test } from '@playwright/test';
import { PatientRecord } from './pages/patient-record';

test('records a weight', async ({ page }) => {
  const record = new PatientRecord(page);
  await record.open('Moss');
  await page.getByPlaceholder('Weight in kg').fill('19.3'); // @18
  await page.getByRole('button', { name: 'Record weight' }).click(); // @19
  await expect(record.weight).toHaveText('19.3 kg'); // @20
});

test('shows what a pet passport needs', async ({ page }) => {
  await new PatientRecord(page).open('Biscuit');
  await expect(page.locator("//dt[.='Microchip']/following-sibling::dd[1]")).toHaveText('900 114 207'); // @21
  await expect(page.getByRole('heading', { name: 'Vaccinations' })).toBeVisible(); // @22
  await expect(page.getByText('Distemper')).toBeVisible(); // @23
  await expect(page.locator('.vaccines li', { hasText: 'Rabies' })).toBeVisible(); // @24
});

test('requests a refill', async ({ page }) => {
  const record = new PatientRecord(page);
  await record.open('Otto');
  await record.refillButton.click(); // @25
  await expect(page.getByText('Refill sent to the pharmacy')).toBeVisible(); // @26
});

test('emails the record to the owner', async ({ page }) => {
  await new PatientRecord(page).open('Juniper');
  await page.getByRole('button', { name: 'Email record to owner' }).click(); // @27
  await expect(page.getByText('Summary emailed to Theo Brandwell')).toBeVisible();
});
