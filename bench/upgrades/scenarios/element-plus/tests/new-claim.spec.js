const { expect, test } = require('@playwright/test');
const { choose, expectMessage, field, visit } = require('./element');
const selectors = require('./selectors.json');

test('files a mileage claim', async ({ page }) => {
  await visit(page, 'new');
  await field(page, 'purpose').fill('Site visit'); // @14
  await choose(page, 'Pick a category', 'Travel');
  await page.locator(selectors.form.moreMiles).click(); // @17
  await page.locator('label[role="radio"]:has-text("Bank transfer")').click(); // @18
  await expect(page.getByText('Paid by Bank transfer; 11 miles.')).toBeVisible();
  await page.getByText('I confirm these costs are mine').click(); // @19
  await page.locator(selectors.form.submit).click(); // @20
  await expectMessage(page, 'Claim filed under Travel');
});
