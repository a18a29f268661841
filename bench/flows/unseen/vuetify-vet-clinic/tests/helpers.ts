import { expect, type Page } from '@playwright/test';

export const patientCard = (page: Page, name: string) => page.locator('.patient', { hasText: name });

export async function goToSection(page: Page, name: string) {
  await page.getByRole('link', { name }).click();
}

export async function searchWard(page: Page, text: string) {
  await page.getByRole('textbox', { name: 'Search by name or owner' }).fill(text);
}

export async function textOwner(page: Page, patient: string) {
  await patientCard(page, patient).getByText('Text owner').click();
}

export async function recordWeight(page: Page, kilograms: string) {
  const field = page.getByRole('textbox', { name: 'Weight (kg)' });
  await field.fill(kilograms);
  await field.press('Enter');
}

export async function expectNotice(page: Page, text: string) {
  await expect(page.locator('.v-snackbar__content')).toHaveText(text);
}
