import { expect, test, type Page } from '@playwright/test';

const pager = (page: Page) => page.getByRole('menubar', { name: 'Pagination' });
const rows = (page: Page) => page.locator('#loans tbody tr');

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('pages through the loans', async ({ page }) => {
  await expect(pager(page).locator('a[role=menuitemradio]')).toHaveText(['1', '2', '3']); // @1
  await page.getByLabel('Goto next page').click(); // @2
  await expect(page.locator('.page-item.active > .btn-primary')).toHaveText('2'); // @3
  await pager(page).getByRole('menuitemradio', { name: 'Goto page 3' }).click(); // @4
  await expect(rows(page)).toHaveCount(3); // @5
});

test('sorts by days left', async ({ page }) => {
  await page.locator('th.sorting', { hasText: 'Days' }).click(); // @6
  await expect(page.locator('th.sorting_asc, th.sorting_desc')).toContainText('Days'); // @7
});

test('finds a tool', async ({ page }) => {
  await page.getByPlaceholder('Filter tools').fill('mallet'); // @8
  await expect(rows(page)).toHaveCount(1);
});

test('renews the jigsaw', async ({ page }) => {
  await rows(page).filter({ hasText: 'Jigsaw' }).getByRole('button', { name: 'Renew' }).click(); // @9
  await expect(rows(page).nth(1)).toContainText('14');
});

test('emails the overdue members', async ({ page }) => {
  await page.locator('#more__BV_toggle_').click(); // @10
  await expect(page.getByRole('heading', { name: 'Overdue loans' })).toBeVisible(); // @11
  await page.locator('#more .dropdown-menu > a').first().click(); // @12
  await expect(page.getByRole('alert')).toContainText('Email reminders queued');
});

test('texts the overdue members', async ({ page }) => {
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Text reminders' }).click(); // @13
});

test('signs out', async ({ page }) => {
  await page.locator('#account__BV_button_').click(); // @14
  await page.locator("//li[@id='account']/div/a[2]").click(); // @15
  await expect(page.getByRole('alert')).toContainText('Signed out');
});
