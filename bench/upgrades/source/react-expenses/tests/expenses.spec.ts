import { expect, test } from '@playwright/test';
import { ExpensesPage } from './pages/expenses-page';

let expenses: ExpensesPage;

test.beforeEach(async ({ page }) => {
  expenses = new ExpensesPage(page);
  await page.goto('/');
});

test('adds an expense', async () => {
  await expenses.openForm();
  await expenses.dialog.getByLabel('Merchant').fill('Harbour Parking'); // @3
  await expenses.dialog.getByLabel('Amount').fill('12.50'); // @4
  await expenses.save();
  await expect(expenses.toast).toHaveText('Expense saved');
  await expect(expenses.row(2046)).toContainText('Harbour Parking'); // @5
});

test('asks for an amount and keeps the project code', async () => {
  await expenses.openForm();
  await expenses.save();
  await expect(expenses.dialog.locator('.form-error')).toHaveText('Enter an amount above zero'); // @6
  await expenses.dialog.getByLabel('Project code').fill('ATLAS-7'); // @7
  await expenses.save();
  await expect(expenses.dialog.locator('input').last()).toHaveValue('ATLAS-7');
});

test('searches by merchant', async () => {
  await expenses.search.fill('co'); // @8
  await expect(expenses.merchants).toHaveText(['Copper Kettle']); // @9
});

test('exports one category', async ({ page }) => {
  await page.locator('#category-filter').selectOption('Travel'); // @10
  await expect(expenses.total).toHaveText('$105.60'); // @11
  await page.getByTestId('export-csv').click(); // @12
  await expect(expenses.toast).toHaveText('Your export is on its way');
});

test('submits a draft', async ({ page }) => {
  await page.getByTestId('submit-2043').click(); // @13
  await expect(expenses.row(2043).locator('.badge')).toHaveText('submitted'); // @14
});

test('deletes a draft', async ({ page }) => {
  await page.getByRole('button', { name: 'Delete Paper & Pine' }).click(); // @15
  await expect(expenses.toast).toHaveText('Expense deleted'); // @16
});
