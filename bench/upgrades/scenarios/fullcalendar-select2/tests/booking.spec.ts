import { expect, test } from '@playwright/test';
import { Select2 } from './components/select2';

test.beforeEach(async ({ page }) => {
  await page.goto('/book.html');
});

test('finds a vet by name', async ({ page }) => {
  const vet = new Select2(page, 'vet');
  await vet.box.click(); // @17
  await vet.search.fill('qui'); // @18
  await page.locator('.select2-result-label', { hasText: 'Dr Quinn' }).click(); // @19
  await expect(vet.chosen).toContainText('Dr Quinn'); // @20
});

test('says when no vet has that name', async ({ page }) => {
  await page.getByText('Any vet').click();
  await page.keyboard.type('zz');
  await expect(page.getByRole('listbox').getByText('No matches found')).toBeVisible(); // @21
});

test('offers Dr Morris', async ({ page }) => {
  await page.getByText('Any vet').click();
  await new Select2(page, 'vet').option('Dr Morris').click(); // @22
  await expect(page.locator('#vet')).toHaveValue('Dr Morris');
});

test('drops a treatment', async ({ page }) => {
  await page
    .locator('li.select2-search-choice')
    .filter({ hasText: 'Worming' })
    .locator('.select2-search-choice-close')
    .click(); // @23
  await expect(page.locator('#treatments')).toHaveValues(['Vaccination']); // @24
});

test('confirms a booking', async ({ page }) => {
  await page.getByLabel("Pet's name").fill('Juno'); // @25
  await page.getByLabel("Owner's name").fill('Sam Reed'); // @26
  await page.getByRole('button', { name: 'Book', exact: true }).click();
  await expect(page.getByText('Booking confirmed')).toBeVisible(); // @27
});
