import { expect, test } from '@playwright/test';
import { chapter, read, ui } from './handbook';

test('enters from the cover', async ({ page }) => {
  await page.goto('/');
  await page.locator('.cover h1').waitFor({ timeout: 20_000 });
  await expect(page.locator('.cover > div:first-child blockquote')).toHaveText('Everything about the studio kilns'); // @1
  await page.getByRole('link', { name: 'Get started' }).click(); // @2
  await expect(page).toHaveURL(/start$/);
});

test('moves between chapters', async ({ page }) => {
  await read(page, 'start');
  await expect(page.getByRole('navigation')).toContainText('Studio'); // @3
  await expect(page.getByRole('complementary').getByRole('heading', { level: 1 })).toHaveText('Kiln handbook'); // @4
  await chapter(page, 'Firing').click(); // @5
  await page.locator('a.section-link[href$="id=glaze-firing"]').click(); // @6
  await expect(page).toHaveURL(/firing\?id=/);
});

test('frames every page', async ({ page }) => {
  await read(page, 'start');
  await expect(page.getByLabel('View source on Github', { exact: true })).toHaveAttribute('href', /studio\/handbook/); // @7
  await expect(page.getByRole('main').getByRole('button').first()).toBeVisible(); // @8
});

test('lists the suppliers', async ({ page }) => {
  await read(page, 'start');
  await chapter(page, 'Glaze suppliers').click(); // @9
  await expect(page.getByText('Order through the studio.')).toBeVisible();
});

test('explains repairs', async ({ page }) => {
  await read(page, 'start');
  await chapter(page, 'Repairs').click();
  await expect(page.locator('article h1#repairs')).toBeVisible(); // @10
});

test('searches the handbook', async ({ page }) => {
  await read(page, 'start');
  await page.waitForLoadState('networkidle');
  await page.getByPlaceholder('Type to search').fill('sieve'); // @11
  await expect(page.locator(ui.results)).toHaveCount(1); // @12
  await expect(page.locator(ui.resultTitles)).toHaveText(['Mixing']); // @13
  await expect(page.locator(ui.highlight)).toHaveText(/sieve/i); // @14
  await page.locator(ui.clearSearch).click(); // @15
  await expect(page.getByRole('searchbox')).toHaveValue('');
});
