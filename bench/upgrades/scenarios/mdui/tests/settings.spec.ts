import { expect, test } from '@playwright/test';
import { field, showTab } from './support';

test.beforeEach(({ page }) => page.goto('/'));

test.describe('watering', () => {
  test.beforeEach(({ page }) => showTab(page, 'Watering'));

  test('starts and stops a programme', async ({ page }) => {
    await field(page, 'Programme name').fill('Dawn soak'); // @13
    await page.getByPlaceholder('Per bed').fill('12'); // @14
    await page.locator('#watering .mdui-btn-raised').click(); // @15
    await expect(page.getByText('Programme started')).toBeVisible(); // @16
    await page.locator('a.mdui-snackbar-action').click(); // @17
    await expect(page.getByText('Programme started')).toBeHidden();
  });

  test('draws from the well', async ({ page }) => {
    await page.locator('#source + div.mdui-select').click(); // @18
    await page.locator("//div[@class='mdui-select-menu']/div[text()='Well']").click(); // @19
    await expect(page.locator('#source')).toHaveJSProperty('value', 'well');
  });

  test('adds feed to the water', async ({ page }) => {
    await page.locator('label.mdui-checkbox', { hasText: 'Add feed' }).click(); // @20
  });

  test('tests the valves', async ({ page }) => {
    await page.getByText('Test valves').click();
    await expect(page.getByText('Valves answered')).toBeVisible(); // @21
  });
});

test('texts when the door is left open', async ({ page }) => {
  await page.getByText('Alarms', { exact: true }).click();
  await page.locator('#door .mdui-switch').click(); // @22
  await expect(page.locator('#door input')).toBeChecked(); // @23
  await page.locator('label:has(input[value="text"])').click(); // @24
});
