import { expect, test } from '@playwright/test';
import { orderRow, selectors } from './ui';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('поиск без результатов и сброс', async ({ page }) => {
  await page.getByPlaceholder('Номер или ФИО').fill('9999'); // @1
  await expect(page.getByText('Записи отсутствуют')).toBeVisible(); // @2
  await page.getByRole('button', { name: 'Сбросить' }).click(); // @3
  await expect(page.locator(selectors.count)).toHaveText('6'); // @4
  await expect(page.locator('#order-7306')).toContainText('Новый'); // @5
});

test('маршрутный лист по заказам в пути', async ({ page }) => {
  await page.locator(selectors.statusFilter).selectOption('В пути'); // @6
  await expect(page.locator(selectors.rows)).toHaveCount(2); // @7
  await page.locator('#print-waybill').click(); // @8
  await expect(page.getByText('МЛ-58')).toBeVisible();
});

test('назначение курьера', async ({ page }) => {
  await orderRow(page, 7303).getByRole('button', { name: 'Назначить' }).click(); // @9
  await page.getByLabel('Исполнитель').selectOption('Савелий'); // @10
  await page.locator('#assign-ok').click(); // @11
  await expect(orderRow(page, 7303).locator('.courier')).toHaveText('Савелий'); // @12
});

test('завершение доставки', async ({ page }) => {
  await page.locator('#order-7305').getByText('Завершить').click(); // @13
  await expect(page.locator("//tr[@id='order-7305']/td[4]")).toHaveText('Доставлен'); // @14
});

test('уведомление получателя', async ({ page }) => {
  await orderRow(page, 7302).getByRole('button', { name: 'Уведомить' }).click(); // @15
  await expect(page.getByText('СМС отправлено получателю')).toBeVisible(); // @16
});
