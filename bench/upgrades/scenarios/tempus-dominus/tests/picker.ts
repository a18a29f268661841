import type { Page } from '@playwright/test';

export const WIDGET = '.bootstrap-datetimepicker-widget';

export const clock = {
  hour: '.timepicker-hour',
  minute: 'span[data-time-component="minutes"]',
  period: '[data-action="togglePeriod"]',
};

export async function openForm(page: Page) {
  await page.goto('/');
  await page.locator('body[data-ready]').waitFor({ timeout: 20_000 });
}

export async function openStartPicker(page: Page) {
  await page.locator('#start > span').click();
}

export const day = (page: Page, date: string) => page.locator(`td[data-day="${date}"]`);

export const monthTitle = (page: Page) => page.locator('.datepicker-days .picker-switch');
