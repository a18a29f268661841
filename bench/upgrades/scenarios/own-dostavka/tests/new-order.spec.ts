import { expect, test } from '@playwright/test';
import { openOrderForm, selectors } from './ui';

test('оформление заказа', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Оформление заказа' }).click(); // @17
  await page.getByLabel('Адрес получателя').fill('ул. Кленовая, 5'); // @18
  await page.getByLabel('Телефон').fill('+7 000 555-01-02'); // @19
  await page.getByRole('button', { name: 'Оформить' }).click(); // @20
  await expect(page.locator(selectors.message)).toContainText(/№ 7310.*Кленовая, 5/); // @21
});

test('расчёт срочной доставки', async ({ page }) => {
  await openOrderForm(page);
  await page.locator('#weight').fill('3'); // @22
  await page.getByLabel('Срочный тариф').check(); // @23
  await page.locator('#calc').click(); // @24
  await expect(page.locator(selectors.price)).toHaveText('570 ₽'); // @25
});

test('заказ с наложенным платежом', async ({ page }) => {
  await openOrderForm(page);
  await page.locator('input[name="to"]').fill('ул. Озёрная, 9'); // @26
  await page.getByLabel('Наложенный платёж').fill('1800'); // @27
  await page.keyboard.press('Enter');
  await expect(page.getByText('к оплате 1800 ₽')).toBeVisible();
});
