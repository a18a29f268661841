import { expect, test, type Page } from '@playwright/test';
import { openPantry } from './support';

const alertSwitch = (page: Page, name: string) =>
  page.locator(`//span[text()='${name}']/following-sibling::div[contains(@class, 'p-inputswitch')]`);

test.beforeEach(({ page }) => openPantry(page));

test.describe('deliveries', () => {
  test.beforeEach(async ({ page }) => {
    await page.locator('.p-tabview-nav').getByText('Deliveries').click(); // @18
  });

  test('says what the mill brings', async ({ page }) => {
    await page.getByRole('tab', { name: 'Valley Mill' }).click(); // @19
    await expect(page.locator('.p-accordion-tab-active .p-accordion-content')).toHaveText('Flour and oats on Tuesday'); // @20
  });

  test('expects the spices', async ({ page }) => {
    await page.getByText('Spice Barge').click(); // @21
    await expect(page.getByRole('region')).toContainText('Thursday');
  });
});

test.describe('alerts', () => {
  test.beforeEach(async ({ page }) => {
    await page.getByRole('tab', { name: 'Alerts' }).click(); // @22
  });

  test('warns of late deliveries', async ({ page }) => {
    await alertSwitch(page, 'Late delivery').click(); // @23
    await expect(page.locator('.setting', { hasText: 'Late delivery' }).getByRole('switch')).toBeChecked();
  });

  test('keeps date warnings off by default', async ({ page }) => {
    await expect(page.locator('.setting', { hasText: 'Past its date' }).getByRole('switch')).not.toBeChecked(); // @24
  });

  test('stops alerting the drivers', async ({ page }) => {
    await page.locator('.p-chip', { hasText: 'Drivers' }).locator('span.pi-times-circle').click(); // @25
    await expect(page.getByText('Drivers')).toBeHidden();
  });

  test('saves the alerts', async ({ page }) => {
    await page.getByRole('button', { name: 'Save alerts' }).click();
    await expect(page.locator('.p-toast-message-success .p-toast-summary')).toHaveText('Alerts'); // @26
  });
});
