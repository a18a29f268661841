import type { Page } from '@playwright/test';

export const css = {
  rows: '.usa-table tbody tr',
  banner: '.usa-alert--success .usa-alert__text',
  nextPage: '.usa-pagination__next-page',
  balance: '.usa-summary-box__text',
};

export const grantRow = (page: Page, id: string) => page.getByTestId(`grant-${id}`);

export const installment = (page: Page, id: string) => page.locator('.usa-card', { hasText: id });

export async function saveSettings(page: Page) {
  const request = page.waitForRequest('**/api/settings.json');
  await page.getByRole('button', { name: 'Save settings' }).click(); // @24
  return (await request).postDataJSON();
}
