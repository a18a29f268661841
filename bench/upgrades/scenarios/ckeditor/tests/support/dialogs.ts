import type { Page } from '@playwright/test';

export const DIALOG = {
  confirm: 'a.cke_dialog_ui_button_ok',
  title: '.cke_dialog_title',
};

export function dialogField(page: Page, label: string) {
  return page.locator(`//label[starts-with(., '${label}')]/following-sibling::div//input >> visible=true`);
}
