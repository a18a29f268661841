import { expect, test } from '@playwright/test';
import { Site } from './pages/site';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('books a crossing with a bicycle', async ({ page }) => {
  await page.getByLabel('Lead passenger').fill('Sam Sample'); // @1
  await page.locator('.switch label').click(); // @2
  await page.getByTestId('book-now').click(); // @3
  await expect(page.locator('#outcome')).toHaveText('Crossing booked');
});

test('needs a passenger name', async ({ page }) => {
  await page.getByRole('button', { name: 'Book crossing' }).click(); // @4
  await expect(page.locator('form small.error')).toBeVisible(); // @5
});

test('checks a travelcard', async ({ page }) => {
  await page.locator("//div[@class='row collapse']/div[1]/input").fill('7700 1234'); // @6
  await page.locator('.button.postfix').click(); // @7
  await expect(page.getByText('Travelcard accepted')).toBeVisible();
});

test('quotes the car fare', async ({ page }) => {
  await expect(new Site(page).fare('Car and driver')).toHaveText('£21.00'); // @8
});

test('dismisses the service notice', async ({ page }) => {
  await expect(new Site(page).notice).toContainText('07:10'); // @9
  await page.getByRole('link', { name: '×' }).click(); // @10
  await expect(page.getByText('sailing is cancelled')).toBeHidden();
});

test('goes to a route from the top bar', async ({ page }) => {
  await new Site(page).routesMenu.click(); // @11
  await page.getByRole('link', { name: 'Gull Island' }).click(); // @12
  await expect(page).toHaveURL(/gull-island/);
});

test('still sails to North Quay', async ({ page }) => {
  await page.getByText('Routes', { exact: true }).first().click();
  await page.locator('ul.dropdown').getByText('North Quay').click(); // @13
});

test('answers questions', async ({ page }) => {
  await expect(new Site(page).tabs).toHaveText(['Book', 'My trips', 'Questions']); // @14
  await page.getByRole('link', { name: 'Questions' }).click(); // @15
  await page.locator('.accordion-navigation > a').nth(1).click(); // @16
  await expect(page.locator('.accordion .content.active')).toContainText('next sailing'); // @17
});
