import { expect, test } from '@playwright/test';
import { group, openGreenhouse, tab } from './support/controls';

test.beforeEach(({ page }) => openGreenhouse(page));

test('names a schedule and sets the amount', async ({ page }) => {
  await tab(page, 'Watering').click(); // @12
  await page.getByPlaceholder('Schedule name').fill('Seedlings'); // @13
  await group(page, 'Litres').getByRole('textbox').fill('9'); // @14
  await page.locator('#litres .rs-icon-arrow-down-line').click(); // @15
  await expect(page.locator('#plan')).toContainText('Seedlings: 8 l');
});

test.describe('on the watering tab', () => {
  test.beforeEach(({ page }) => page.getByRole('button', { name: 'Watering' }).click());

  test('chooses a zone', async ({ page }) => {
    await page.getByText('Choose a zone').click(); // @16
    await expect(page.locator('.rs-picker-menu li')).toHaveText(['North', 'South', 'East']); // @17
    await page.locator('.rs-picker-search-bar-input').fill('ea'); // @18
    await page.getByRole('menuitem', { name: 'East' }).click(); // @19
    await expect(page.locator('#plan')).toContainText('East');
  });

  test('drops a day', async ({ page }) => {
    await page.locator("//div[@title='Thursday']/i").click(); // @20
    await expect(page.locator('#days .rs-picker-tag-wrapper .rs-tag')).toHaveText(['Monday']); // @21
  });

  test('waters at dusk with feed', async ({ page }) => {
    await page.locator('#time .rs-radio-wrapper').last().click(); // @22
    await page.locator('#feed').getByRole('button').click(); // @23
    await expect(page.locator('#plan')).toContainText('at dusk, with feed');
  });

  test('sends the schedule', async ({ page }) => {
    await page.getByRole('button', { name: 'Send to controller' }).click(); // @24
    await expect(page.getByText('Controller updated')).toBeVisible(); // @25
  });
});
