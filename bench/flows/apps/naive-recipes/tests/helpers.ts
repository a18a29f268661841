import type { Page } from '@playwright/test';

export const card = (page: Page, name: string) => page.getByTestId('recipe').filter({ hasText: name });

export async function duplicate(page: Page, name: string) {
  await card(page, name).getByRole('button', { name: 'Duplicate' }).click();
}

export async function setSupplier(page: Page, email: string) {
  await page.getByPlaceholder('Supplier email').fill(email);
  await page.keyboard.press('Enter');
}
