import type { Page } from '@playwright/test';

export const knopf = (page: Page, name: string) => page.getByRole('button', { name });
export const buchung = (page: Page, text: string) => page.locator('#buchungen tbody tr', { hasText: text });
export const mitglied = (page: Page, name: string) => page.getByRole('row', { name });
export const kassenbestand = (page: Page) => page.locator('#saldo');
