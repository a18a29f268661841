import type { Page } from '@playwright/test';

export const ui = {
  title: '.mdc-toolbar__title',
  snackbarText: '.mdc-snackbar__text',
  acceptDialog: '.mdc-dialog__footer__button--accept',
};

export const choice = (page: Page, select: string, text: string) => page.locator(`#${select} .mdc-list-item`).filter({ hasText: text });

export async function openTickets(page: Page) {
  await page.getByRole('link', { name: 'My tickets' }).click(); // @1
}

export async function openOptions(page: Page) {
  await page.getByRole('link', { name: 'More options' }).click(); // @2
}
