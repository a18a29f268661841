import { expect, test } from '@playwright/test';
import { StockPage } from './pages/stock-page';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByText('SK-101').waitFor();
});

test('filters to low stock', async ({ page }) => {
  await page.locator('.layui-form-checkbox span', { hasText: 'Low stock' }).click(); // @1
  await expect(page.locator('input[name=low]')).toBeChecked(); // @2
});

test('includes discontinued parts', async ({ page }) => {
  await page.getByText('Discontinued').click(); // @3
});

test('turns alerts on', async ({ page }) => {
  await new StockPage(page).alerts.click(); // @4
  await expect(page.locator('.layui-form-switch em')).toHaveText('On'); // @5
});

test('switches site', async ({ page }) => {
  await page.locator('#site .layui-select-title').click();
  await page.locator('dd[lay-value=Bristol]').click(); // @6
});

test('opens the calendar on the last count', async ({ page }) => {
  await page.getByPlaceholder('Counted on').click(); // @7
  await expect(page.locator('.layui-laydate').getByText('2024')).toBeVisible(); // @8
  await page.locator("//div[@class='layui-laydate-content']//td[text()='20']").click(); // @9
});
