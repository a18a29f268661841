import { expect, test, type Page } from '@playwright/test';

const order = (page: Page, payee: string) => page.getByRole('row', { name: payee });

test('finds and revokes a standing order', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Standing orders' }).click(); // @12
  await page.getByPlaceholder('Filter by beneficiary').fill('otters'); // @13
  await expect(page.locator('#orders tbody tr')).toHaveCount(1);
  await order(page, 'Little Otters Nursery').getByRole('button', { name: 'Revoke' }).click(); // @14
  await expect(page.getByRole('status')).toContainText('Little Otters Nursery');
  await expect(page.locator('#orders tbody tr')).toHaveCount(0);
});

test('suspends the allotment and checks the choir subscription', async ({ page }) => {
  await page.goto('/regular.html');
  await order(page, 'Elmfield Allotments').getByRole('button', { name: 'Suspend' }).click(); // @15
  await expect(order(page, 'Elmfield Allotments')).toContainText('On hold');
  await expect(order(page, 'Brackwater Choir').locator('.order__state')).toHaveText('Active'); // @16
});
