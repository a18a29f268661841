import { expect, test } from '@playwright/test';
import { Site } from './site';

test('the register filters by site and vacancy', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Plot register' })).toBeVisible(); // @4
  await page.locator('#id_site').selectOption('Brook Field'); // @5
  await page.getByLabel('Vacant plots only').check(); // @6
  await page.locator('input[value="Apply filters"]').click(); // @7
  await expect(page.locator('.register .plot-no:visible')).toHaveText(['B4', 'B9']); // @8
});

test('a visitor books a viewing', async ({ page }) => {
  const site = new Site(page);
  await page.goto('/');
  await expect(page.locator('//tr[@id="plot-T5"]/td[4]')).toHaveText('£56.00'); // @9
  await site.plot('T5').getByRole('button', { name: 'Book a viewing' }).click(); // @10
  await expect(site.flash).toContainText('plot T5'); // @11
});

test('an applicant is given a place in the queue', async ({ page }) => {
  const site = new Site(page);
  await site.openApplication();
  await page.getByLabel('Full name').fill('Odile Marchbank'); // @12
  await page.locator('#id_email').fill('odile@example.test'); // @13
  await page.getByLabel('Postcode').fill('ZZ4 9QT'); // @14
  await page.getByRole('radio', { name: 'Half plot' }).check(); // @15
  await page.getByLabel('I agree to the site rules').check(); // @16
  await site.sendApplication();
  await expect(site.flash).toContainText('number 38');
});

test('an empty application is refused', async ({ page }) => {
  const site = new Site(page);
  await site.openApplication();
  await site.sendApplication();
  await expect(page.locator('.flash-error')).toHaveText('Please fill in the required fields.'); // @17
});

test('a telephone number alone is not enough', async ({ page }) => {
  const site = new Site(page);
  await site.openApplication();
  await page.locator('#id_phone').fill('01632 960111'); // @18
  await site.sendApplication();
  await expect(site.flash).toContainText('required fields');
});
