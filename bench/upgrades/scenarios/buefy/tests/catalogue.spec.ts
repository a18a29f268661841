import { expect, test } from '@playwright/test';
import { CataloguePage } from './pages/catalogue-page';

let catalogue: CataloguePage;

test.beforeEach(async ({ page }) => {
  catalogue = new CataloguePage(page);
  await page.goto('/');
});

test('sorts the tools by name', async () => {
  await catalogue.heading('Tool').click(); // @1
  await expect(catalogue.names).toHaveText(['Belt sander', 'Cordless drill', 'Hedge trimmer', 'Jigsaw']); // @2
});

test('sorts the tools by fee', async () => {
  await catalogue.heading('Daily fee').click(); // @3
});

test('shows one shelf', async ({ page }) => {
  await catalogue.shelfFilter.click(); // @4
  await page.locator('a.dropdown-item', { hasText: 'Garden' }).click();
  await expect(catalogue.rows).toHaveCount(3); // @5
  await expect(page.locator('.dropdown-trigger[role="button"]').first()).toHaveText('Garden'); // @6
});

test('pages through the catalogue', async ({ page }) => {
  await expect(page.locator('.b-table .pagination-link')).toHaveText(['1', '2', '3']); // @7
  await catalogue.pager.locator('.pagination-next').click(); // @8
  await expect(catalogue.row('Step ladder').locator('[data-label="Shelf"] > span')).toHaveText('Building'); // @9
  await catalogue.pageLink(3).click(); // @10
  await expect(catalogue.row('Spirit level')).toBeVisible();
});

test('retires a tool', async ({ page }) => {
  await catalogue.row('Hedge trimmer').locator('td > span > button').last().click(); // @11
  await expect(page.locator('.modal-card-title')).toHaveText('Retire a tool'); // @12
  await catalogue.dialogButton('Retire it').click(); // @13
  await expect(catalogue.row('Hedge trimmer')).toHaveCount(0);
});

test('can retire the tile cutter', async () => {
  await expect(catalogue.row('Tile cutter').getByRole('button', { name: 'Retire' })).toBeEnabled(); // @14
});

test('prints shelf labels', async ({ page }) => {
  await page.locator('#print-labels').click(); // @15
});
