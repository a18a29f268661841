import { expect, test, type Page } from '@playwright/test';
import { OrderPage } from './pages/order-page';

const star = (page: Page, score: number) => page.locator(`.van-rate [data-score="${score}"]`);

async function openHistory(page: Page) {
  await page.locator('.van-tab .van-ellipsis', { hasText: 'History' }).click(); // @17
}

test.beforeEach(({ page }) => new OrderPage(page).open('#account'));

test('rates the last order', async ({ page }) => {
  await expect(page.locator('.van-tab__pane .van-step--process')).toHaveText('Cooking'); // @18
  await star(page, 4).click(); // @19
  await expect(page.getByText('4 of 5')).toBeVisible();
});

test('orders the same again', async ({ page }) => {
  await page.getByTestId('reorder').click(); // @20
  await expect(page.getByText('Miso ramen')).toBeVisible();
});

test('cancels the last order', async ({ page }) => {
  await page.getByTestId('cancel-order').click(); // @21
});

test('pages through the history', async ({ page }) => {
  await openHistory(page);
  await expect(page.locator('li.van-pagination__page')).toHaveCount(3); // @22
  await page.locator('.van-pagination__next').click(); // @23
  await expect(page.locator('ul.van-pagination > .van-pagination__item--active')).toHaveText('2'); // @24
  await expect(page.getByText('Order 103')).toBeVisible();
});
