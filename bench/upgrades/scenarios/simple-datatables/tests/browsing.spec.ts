import { expect, test } from '@playwright/test';
import { css, search, sortLink } from './register';

test.beforeEach(({ page }) => page.goto('/'));

test('starts with five items', async ({ page }) => {
  await expect(page.locator(css.summary)).toContainText('Showing 1 to 5'); // @1
  await expect(page.locator(css.rows)).toHaveCount(5); // @2
});

test('shows ten to a page', async ({ page }) => {
  await page.locator(css.pageSize).selectOption('10'); // @3
  await expect(page.locator('#items tbody tr')).toHaveCount(10); // @4
});

test('sorts by item', async ({ page }) => {
  await sortLink(page, 'Item').click(); // @5
  await expect(page.locator('th.asc')).toHaveText('Item'); // @6
  await expect(page.locator('tbody tr').first()).toContainText('Atlas');
});

test('sorts by shelf', async ({ page }) => {
  await page.locator('//thead/tr/th[4]/a').click(); // @7
  await expect(page.locator('tbody tr').nth(1).getByRole('cell').nth(3)).toHaveText('A');
});

test('sorts by how long things were held', async ({ page }) => {
  await sortLink(page, 'Days held').click(); // @8
});

test('walks through the pages', async ({ page }) => {
  await page.locator('li.pager > a').last().click(); // @9
  await expect(page.locator('#held nav li.active')).toHaveText('2'); // @10
  await page.getByRole('link', { name: '3', exact: true }).click(); // @11
  await expect(page.getByRole('cell', { name: 'Rucksack' })).toBeVisible();
  await page.getByRole('link', { name: '‹' }).click(); // @12
  await expect(page.getByRole('cell', { name: 'Atlas' })).toBeVisible();
});

test('looks up a route', async ({ page }) => {
  await page.getByRole('textbox').pressSequentially('Circular'); // @13
  await expect(page.locator('.dataTable-container td:nth-child(2)')).toHaveText(['Trumpet', 'Atlas', 'Gloves', 'Whistle']); // @14
});

test('says when nothing was handed in', async ({ page }) => {
  await search(page, 'tuba');
  await expect(page.locator('td.dataTables-empty')).toContainText('No results'); // @15
});

test('finds the sketchbook', async ({ page }) => {
  await search(page, 'sketch');
  await expect(page.getByRole('cell', { name: 'Sketchbook' })).toBeVisible(); // @16
});
