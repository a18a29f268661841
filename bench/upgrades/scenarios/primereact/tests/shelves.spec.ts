import { expect, test } from '@playwright/test';
import { ShelvesPage } from './pages/shelves-page';

let shelves: ShelvesPage;

test.beforeEach(async ({ page }) => {
  shelves = new ShelvesPage(page);
  await shelves.open();
});

test('lists the props', async ({ page }) => {
  await expect(shelves.table).toContainText('Rotary phone'); // @1
  await expect(page.locator('th > .p-column-title:not(:empty)')).toHaveText(['Prop', 'Era', 'In store']); // @2
});

test('picks one prop, then all', async () => {
  await shelves.row('Cardboard crown').getByRole('checkbox').click(); // @3
  await expect(shelves.picked).toHaveText('1 picked'); // @4
  await shelves.pickAll.click(); // @5
  await expect(shelves.row('Rotary phone')).toHaveClass(/p-highlight/);
});

test('sorts by stock and pages on', async ({ page }) => {
  await page.locator('.pi-sort-alt').click(); // @6
  await shelves.nextPage.click(); // @7
  await expect(page.getByRole('cell', { name: 'Wooden sword', exact: true })).toBeVisible(); // @8
  await page.getByRole('button', { name: '1', exact: true }).click(); // @9
  await expect(shelves.row('Parasol')).toBeVisible();
});

test('shows the condition of a prop', async ({ page }) => {
  await shelves.row('Rotary phone').getByRole('button', { name: 'View' }).click(); // @10
  await expect(page.locator('.p-rating .pi-star')).toHaveCount(3); // @11
  await page.locator('.p-dialog .pi-times').click(); // @12
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('can write a prop off', async () => {
  await expect(shelves.row('Brass lantern').getByLabel('Write off')).toBeEnabled(); // @13
});
