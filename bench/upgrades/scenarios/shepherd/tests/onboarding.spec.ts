import { expect, test } from '@playwright/test';
import { jumpTo, tourOf } from './tour';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
});

test('opens on the week picker', async ({ page }) => {
  const tour = tourOf(page);
  await tour.launch.click(); // @1
  await expect(tour.step).toBeVisible(); // @2
  await expect(page.locator('.shepherd-text > p')).toHaveText('Rotas run from Monday to Sunday.'); // @3
  await expect(page.locator('#week')).toHaveClass(/shepherd-enabled/); // @4
});

test('moves forward and back', async ({ page }) => {
  await page.getByRole('button', { name: 'Take the tour' }).click(); // @5
  await page.locator('a.shepherd-button', { hasText: 'Next' }).click(); // @6
  await expect(tourOf(page).title).toHaveText('Fill the gaps'); // @7
  await page.locator('[data-id=shifts] .shepherd-button-secondary').click(); // @8
  await expect(page.getByRole('heading', { name: 'Pick a week' })).toBeVisible(); // @9
});

test('can be closed', async ({ page }) => {
  await page.evaluate('tours.basics.start()');
  await tourOf(page).close.click(); // @10
  await expect(page.locator('body > footer')).toHaveText('Tour skipped');
});

test('can be skipped', async ({ page }) => {
  await page.evaluate('tours.basics.start()');
  await page.locator("//ul[@class='shepherd-buttons']/li[1]/a").click(); // @11
  await expect(page.getByText('Tour skipped')).toBeVisible();
});

test('can be put off', async ({ page }) => {
  await page.evaluate('tours.basics.start()');
  await page.locator('a.shepherd-button-secondary', { hasText: 'Remind me later' }).click(); // @12
});

test('links to the cover rules', async ({ page }) => {
  await jumpTo(page, 'shifts');
  await page.locator('.shepherd-open .shepherd-text p a').click(); // @13
  await expect(page).toHaveURL(/#cover/);
});

test('leaves the page usable', async ({ page }) => {
  await jumpTo(page, 'shifts');
  await page.getByPlaceholder('Filter shifts').fill('night'); // @14
  await expect(page.locator('div[data-id="shifts"]')).toContainText('wait here'); // @15
});

test('ends on the sharing step', async ({ page }) => {
  await jumpTo(page, 'share');
  await page.getByText('Done', { exact: true }).click(); // @16
  await expect(page.getByRole('heading', { name: 'Tell the team' })).toBeHidden();
});

test('records a finished tour', async ({ page }) => {
  await page.evaluate('tours.basics.start(); tours.basics.complete()');
  await expect(page.getByText('Tour completed')).toBeVisible(); // @17
});
