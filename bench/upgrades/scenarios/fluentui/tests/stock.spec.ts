import { expect, test } from '@playwright/test';
import { DeskPage } from './pages/desk-page';

let desk: DeskPage;

test.beforeEach(async ({ page }) => {
  desk = new DeskPage(page);
  await desk.open();
});

test('has a tab for each job', async ({ page }) => {
  await expect(page.locator('ul.ms-Pivot > button')).toHaveText(['Stock', 'New loan', 'Overdue']); // @1
});

test('narrows the stock and widens it again', async ({ page }) => {
  await desk.search.fill('tri'); // @2
  await expect(desk.rows).toHaveCount(1); // @3
  await page.locator('.clearButton-56 > button').click(); // @4
  await expect(desk.rows).toHaveCount(4);
});

test('says where an item is kept', async () => {
  await expect(desk.shelfOf('Shotgun mic')).toHaveText('A4'); // @5
});

test('sorts by item', async ({ page }) => {
  await page.locator('#header18-name').click(); // @6
  await expect(desk.rows.first()).toContainText('Field recorder');
});

test('retires the ticked item', async ({ page }) => {
  await desk.rows.filter({ hasText: 'Tripod' }).locator('.check_fcc04de7').click(); // @7
  await expect(desk.selectedCount).toHaveText('1 selected'); // @8
  await desk.command('retire').click(); // @9
  await expect(page.locator('p.ms-Dialog-title')).toHaveText('Retire these items?'); // @10
  await page.getByRole('button', { name: 'Yes, retire' }).click(); // @11
  await expect(desk.notice).toContainText('Items retired');
});

test('shows the lending rules', async ({ page }) => {
  await page.getByRole('menuitem', { name: 'Lending rules' }).click(); // @12
  await expect(page.locator('.ms-Panel-contentInner > .ms-Panel-header').getByRole('heading')).toHaveText('Rules for borrowers'); // @13
});

test('prints the stock list', async ({ page }) => {
  await page.getByRole('menuitem', { name: 'Print' }).click();
  await page.getByLabel('Stock list').click(); // @14
  await expect(desk.notice).toContainText('sent to the printer');
});

test('prints labels', async ({ page }) => {
  await page.getByRole('menuitem', { name: 'Print' }).click();
  await page.getByRole('menuitem', { name: 'Shelf labels' }).click(); // @15
  await expect(desk.notice).toContainText('Labels');
});

test('counts what is overdue', async ({ page }) => {
  await page.getByRole('tab', { name: 'Overdue' }).click();
  await expect(page.getByText('1 item is overdue')).toBeVisible(); // @16
});
