import type { Page } from '@playwright/test';

export async function visit(page: Page, path: string) {
  await page.goto(path);
  await page.getByRole('heading', { level: 1 }).waitFor({ timeout: 20_000 });
}

export const calendarDay = (page: Page, day: string) =>
  page.locator('.ant-calendar-tbody').getByText(day, { exact: true });
