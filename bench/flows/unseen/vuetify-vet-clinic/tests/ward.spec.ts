import { expect, test } from '@playwright/test';
import { expectNotice, goToSection, patientCard, searchWard, textOwner } from './helpers';

test.beforeEach(async ({ page }) => {
  await page.goto('/#/ward');
});

test('finds a patient by its owner', async ({ page }) => {
  await searchWard(page, 'haddad');
  await expect(page.locator('.patient .v-card-title')).toHaveText(['Pepper']);
});

test('says so when no patient matches', async ({ page }) => {
  await searchWard(page, 'zebra');
  await expect(page.getByTestId('ward-empty')).toContainText('No patients found.');
});

test('texts an owner that the patient is ready', async ({ page }) => {
  await textOwner(page, 'Mochi');
  await expectNotice(page, 'Text sent to the Lindqvist family');
});

test('emails the care sheet to an owner', async ({ page }) => {
  await patientCard(page, 'Biscuit').getByRole('button', { name: 'Email care sheet' }).click();
  await expectNotice(page, 'Email sent to the Okafor family');
});

test('discharges a patient', async ({ page }) => {
  await patientCard(page, 'Pepper').getByRole('button', { name: 'Discharge' }).click();
  await expect(page.locator('.patient .v-card-title')).toHaveText(['Biscuit', 'Mochi']);
});

test('goes from the ward to the pharmacy and back', async ({ page }) => {
  await goToSection(page, 'Pharmacy');
  await expect(page.getByRole('heading', { name: 'Drug stock' })).toBeVisible();
  await goToSection(page, 'Ward');
  await expect(page.getByRole('heading', { name: 'In-patients' })).toBeVisible();
});
