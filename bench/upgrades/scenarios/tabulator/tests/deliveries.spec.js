const { expect, test } = require('@playwright/test');
const { grid } = require('./grid');

const euros = (amount) => `€${amount.toLocaleString('en-GB', { minimumFractionDigits: 2 })}`;

test.beforeEach(async ({ page }) => {
  await page.goto('/deliveries.html');
  await page.getByText('DN-2201').waitFor();
});

test('folds a supplier away', async ({ page }) => {
  const supplier = page.locator('.tabulator-group', { hasText: 'Brightsteel' });
  await supplier.locator('> .tabulator-arrow').click(); // @22
  await expect(page.getByText('DN-2201')).toBeHidden();
});

test('shows the pallets due from Kestrel', async ({ page }) => {
  await expect(grid(page, '#deliveries').cell('DN-2203', 'pallets')).toBeVisible(); // @23
});

test('adds up what is owed', async ({ page }) => {
  await expect(page.locator('[class^="Summary_line"]')).toContainText('Owed to suppliers'); // @24
  await expect(page.getByText(euros(1240.5))).toBeVisible(); // @25
});
