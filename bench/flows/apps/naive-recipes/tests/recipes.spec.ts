import { expect, test } from '@playwright/test';
import { card, duplicate, setSupplier } from './helpers';

test.describe('recipes', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
  });

  test('pins a recipe', async ({ page }) => {
    await card(page, 'Fish pie').getByRole('button', { name: 'Pin' }).click();
    await expect(page.getByRole('status')).toHaveText('Fish pie pinned');
  });

  test('duplicates a recipe', async ({ page }) => {
    await duplicate(page, 'Lentil dal');
    await expect(page.getByRole('status')).toHaveText('Lentil dal duplicated');
  });

  test('duplicates a dish that is on the menu', async ({ page }) => {
    await duplicate(page, 'Fish pie');
    await expect(page.getByRole('status')).toHaveText('Fish pie duplicated');
  });

  test('prints the prep list', async ({ page }) => {
    await page.getByText('Print prep list').click();
    await expect(page.getByRole('status')).toHaveText('Queued: print');
  });

  test('sends the list to the accountant', async ({ page }) => {
    await page.getByRole('button', { name: 'Send to accountant' }).click();
    await expect(page.getByRole('status')).toHaveText('Queued: accountant');
  });

  test('lists only vegan recipes', async ({ page }) => {
    await page.getByRole('checkbox', { name: 'Vegan only' }).check();
    await expect(page.getByTestId('recipe')).toHaveCount(2);
  });

  test('shows the cost of a portion', async ({ page }) => {
    await expect(card(page, 'Fish pie').locator('.cost')).toHaveText('4.35');
  });

  test('archives a dish that is on the menu', async ({ page }) => {
    await card(page, 'Fish pie').getByRole('button', { name: 'Archive' }).click();
    await expect(page.getByRole('status')).toContainText('archived');
  });

  test('prints allergen labels', async ({ page }) => {
    await page.getByRole('button', { name: 'Print allergen labels' }).click();
    await expect(page.getByRole('status')).toContainText('Queued');
  });
});

test.describe('kitchen', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/#kitchen');
  });

  test('plans for more covers', async ({ page }) => {
    await page.getByPlaceholder('Covers per day').fill('120');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('status')).toHaveText('Planning for 120 covers');
  });

  test('changes the supplier', async ({ page }) => {
    await setSupplier(page, 'orders@example.com');
    await expect(page.getByRole('status')).toHaveText('Orders go to orders@example.com');
  });
});
