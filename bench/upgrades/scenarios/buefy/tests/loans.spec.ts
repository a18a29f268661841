import { expect, test } from '@playwright/test';
import { CALENDAR, field, openTab } from './support';

test.describe('new loan', () => {
  test.beforeEach(async ({ page }) => {
    await openTab(page, 'New loan');
  });

  test('needs a member', async ({ page }) => {
    await page.getByRole('button', { name: 'Lend' }).click(); // @16
    await expect(page.locator('.help.is-danger')).toHaveText('A loan needs a member'); // @17
  });

  test('records a loan', async ({ page }) => {
    await field(page, 'Member number').fill('0412'); // @18
    await page.keyboard.press('Enter');
    await expect(page.locator('.toast.is-success')).toBeVisible(); // @19
  });

  test('moves the due date', async ({ page }) => {
    await page.getByPlaceholder('Pick a day').click();
    await expect(page.locator('.datepicker-cell.dots.is-selected')).toHaveText('10'); // @20
    await page.locator(CALENDAR.next).click(); // @21
    await expect(page.locator(CALENDAR.month)).toHaveValue('3'); // @22
    await page.locator('a.datepicker-cell:text-is("14")').click(); // @23
    await expect(page.getByPlaceholder('Pick a day')).toHaveValue(/14/);
  });

  test('takes a deposit', async ({ page }) => {
    await field(page, 'Deposit').fill('20'); // @24
  });

  test('insures a loan', async ({ page }) => {
    await page.locator('#loan .b-checkbox').click(); // @25
  });
});

test('dismisses the recall notice', async ({ page }) => {
  await openTab(page, 'Notices');
  const recall = page.locator('article.message').filter({ hasText: 'Safety recall' });
  await recall.locator('button.delete').click(); // @26
  await expect(recall).toBeHidden();
});
