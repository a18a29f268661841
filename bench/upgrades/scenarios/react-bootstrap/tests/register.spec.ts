import { expect, test } from '@playwright/test';
import { DeskPage } from './pages/desk-page';

let desk: DeskPage;

test.beforeEach(async ({ page }) => {
  desk = new DeskPage(page);
  await desk.open();
});

test('logs a valuable item', async ({ page }) => {
  await desk.newItem.click(); // @1
  await page.getByLabel('Description').fill('Silver watch'); // @2
  await page.locator("//label[normalize-space()='Valuable']/input").check(); // @3
  await page.getByText('Log item').click(); // @4
  await expect(desk.state('Silver watch')).toHaveText('Waiting'); // @5
  await page.getByRole('alert').locator('button.close').click(); // @6
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('needs a description', async ({ page }) => {
  await page.getByRole('button', { name: 'New item' }).click();
  await expect(page.locator('#where + .help-block')).toHaveText('Where it was handed in'); // @7
  await page.locator('.modal-footer .btn-primary').click();
  await expect(page.locator('.has-error .help-block')).toBeVisible(); // @8
  await page.locator('.modal-footer .btn-default').click(); // @9
  await expect(page.getByText('Log a found item')).toBeHidden();
});

test('closes the form with the cross', async ({ page }) => {
  await page.getByRole('button', { name: 'New item' }).click();
  await page.locator('.modal-header').getByText('×').click(); // @10
  await expect(page.getByText('Log a found item')).toBeHidden();
});

test('pages through the register', async ({ page }) => {
  await desk.pageLink(2).click(); // @11
  await expect(page.getByRole('cell', { name: 'Chess set' })).toBeVisible(); // @12
});

test('shows that the violin was claimed', async ({ page }) => {
  await expect(page.locator('tr', { hasText: 'Violin case' }).getByText('Claimed')).toBeVisible(); // @13
});

test('archives everything', async ({ page }) => {
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Archive all' }).click(); // @14
  await expect(page.locator('tbody tr')).toHaveCount(0);
});

test('reminds the owners', async ({ page }) => {
  await page.locator('#bulk').click(); // @15
  await page.getByRole('menuitem', { name: 'Remind owners' }).click(); // @16
  await expect(page.locator('.alert-info')).toContainText(/reminders/i); // @17
});
