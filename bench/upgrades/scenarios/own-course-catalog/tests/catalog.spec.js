import { expect, test } from '@playwright/test';
import { addToBasket, Basket, CourseCard } from './components';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('a visitor can search by tutor and save the course', async ({ page }) => {
  const course = new CourseCard(page, 'Portrait Drawing');
  await page.getByPlaceholder('Search courses').fill('Otto'); // @1
  await expect(page.locator('.result-count')).toHaveText('1 of 6 courses'); // @2
  await course.save.click(); // @3
  await expect(page.getByRole('button', { pressed: true })).toHaveCount(1);
});

test('a visitor can filter and sort', async ({ page }) => {
  await page.getByLabel('Online only').check(); // @4
  await page.locator('select.filter-bar__sort').selectOption('Lowest price'); // @5
  await expect(page.locator('.course-card__price')).toHaveText(['£75', '£120', '£140']); // @6
  await page.locator('.chip', { hasText: 'Computing' }).click(); // @7
  await expect(page.locator('.course-grid > .course-card')).toHaveCount(2); // @8
});

test('the basket follows what is added and removed', async ({ page }) => {
  const basket = new Basket(page);
  const sql = new CourseCard(page, 'First Steps in SQL');
  await sql.add.click(); // @9
  await addToBasket(page, 'Everyday Italian');
  await expect(basket.names).toHaveText(['First Steps in SQL', 'Everyday Italian']); // @10
  await basket.remove('First Steps in SQL').click(); // @11
  await expect(basket.total).toHaveText('£110'); // @12
});

test('a promo code takes a tenth off', async ({ page }) => {
  const basket = new Basket(page);
  await addToBasket(page, 'Portrait Drawing');
  await basket.promo.fill('AUTUMN10'); // @13
  await page.locator('.promo__apply').click(); // @14
  await expect(basket.root.getByText('£108')).toBeVisible(); // @15
});

test('a visitor can enrol', async ({ page }) => {
  const basket = new Basket(page);
  await addToBasket(page, 'Watercolour Basics');
  await basket.checkout.click(); // @16
  await page.getByPlaceholder('Full name').fill('Tess Arden'); // @17
  await page.getByPlaceholder('Email address').fill('tess@example.com'); // @18
  await page.locator('//button[contains(@class, "enrol__submit")]').click(); // @19
  await expect(page.locator('.toast')).toHaveText('Tess Arden is enrolled. We wrote to tess@example.com'); // @20
});

test('a phone number is optional', async ({ page }) => {
  await addToBasket(page, 'Watercolour Basics');
  await page.getByRole('button', { name: 'Enrol' }).click(); // @21
  await expect(page.getByPlaceholder('Phone number')).toHaveJSProperty('required', false); // @22
});

test('a full course has a waiting list', async ({ page }) => {
  const course = new CourseCard(page, 'Japanese for Travel');
  await expect(course.seats).toHaveText('Full'); // @23
  await course.waitlist.click(); // @24
  await expect(page.getByRole('status')).toHaveText('You are on the waiting list for Japanese for Travel');
});

test('a visitor can get the newsletter', async ({ page }) => {
  await page.getByPlaceholder('Your email').fill('tess@example.com'); // @25
  await page.locator('footer .newsletter__button').click(); // @26
  await expect(page.getByText('Thanks for subscribing')).toBeVisible(); // @27
});
