import { expect, test } from '@playwright/test';
import { Preferences } from './pages/consent';

let preferences: Preferences;

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  preferences = new Preferences(page);
  await preferences.open();
});

test('describes the categories', async ({ page }) => {
  await expect(preferences.categoryNames).toContainText(['Essential', 'Statistics', 'Media']); // @12
  await expect(page.getByRole('checkbox', { name: 'Essential' })).toBeDisabled(); // @13
  await expect(page.locator('.desc a.cc-link')).toHaveAttribute('href', '/office.html'); // @14
});

test('allows statistics only', async ({ page }) => {
  await preferences.toggle('statistics').check(); // @15
  await expect(preferences.section('Media').getByRole('checkbox')).not.toBeChecked(); // @16
  await preferences.save.click(); // @17
  await expect(page.locator('#allowed')).toHaveText('Allowed: necessary, statistics');
});

test('lists the statistics cookies', async ({ page }) => {
  await page.locator('button[aria-controls="c-ac-2"]').click(); // @18
  await expect(page.locator('#c-ac-2 th')).toHaveText(['Name', 'Purpose', 'Expires']); // @19
  await expect(page.locator("//td[text()='visit_id']/following-sibling::td[2]")).toHaveText('1 day'); // @20
});

test('discloses the layout test', async ({ page }) => {
  await page.getByRole('button', { name: 'Statistics' }).click(); // @21
  await expect(page.getByRole('cell', { name: 'route_test' })).toBeVisible(); // @22
});

test('keeps to the essentials', async ({ page }) => {
  await page.locator('#s-bns > button:nth-child(2)').click(); // @23
  await expect(page.locator('#allowed')).toHaveText('Allowed: necessary');
});

test('leaves offers off at first', async () => {
  await expect(preferences.toggle('offers')).not.toBeChecked(); // @24
});
