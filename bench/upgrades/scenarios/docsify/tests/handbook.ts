import type { Page } from '@playwright/test';

export const ui = {
  results: '.results-panel.show .matching-post',
  resultTitles: '.matching-post h2',
  highlight: 'em.search-keyword',
  clearSearch: 'div.clear-button',
};

export async function read(page: Page, route: string) {
  await page.goto(`/#/${route}`);
  await page.locator('article h1').waitFor({ timeout: 20_000 });
  await page.locator('.sidebar-nav a').first().waitFor({ timeout: 20_000 });
}

export const chapter = (page: Page, name: string) => page.locator('.sidebar-nav').getByRole('link', { name, exact: true });

export const checklistBox = (page: Page, item: string) => page.locator(`//li[contains(., '${item}')]/input`);
