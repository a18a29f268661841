import { expect, test } from '@playwright/test';
import { DeskPage } from './pages/desk-page';

const DEPARTMENT = "//label[text()='Department']/following-sibling::div[@role='listbox']";

test.beforeEach(async ({ page }) => {
  await new DeskPage(page).open('New loan');
});

test('fills a loan in', async ({ page }) => {
  await page.getByLabel('Borrower').fill('Year 9 film club'); // @17
  await page.locator(DEPARTMENT).click(); // @18
  await page.locator('#Dropdown27-list1').click(); // @19
  await expect(page.locator('.ms-Dropdown-title')).toHaveText('Music');
  await page.getByRole('button', { name: 'Send a reminder' }).click(); // @20
  await expect(page.getByText('Will remind')).toBeVisible();
  await page.locator('button.ms-Checkbox', { hasText: 'Carry case' }).click(); // @21
  await expect(page.getByRole('checkbox', { name: 'Carry case included' })).toBeChecked();
});

test('wants a borrower', async ({ page }) => {
  await page.getByRole('button', { name: 'Record loan' }).click();
  await expect(page.locator('.ms-TextField [aria-live="assertive"]')).toHaveText('Say who is borrowing'); // @22
});

test('notes a deposit', async ({ page }) => {
  await page.getByRole('checkbox', { name: 'Deposit taken' }).check(); // @23
});

test('confirms a loan', async ({ page }) => {
  await page.getByLabel('Borrower').fill('Chess society');
  await page.getByRole('button', { name: 'Record loan' }).click();
  await expect(page.getByText('Loan recorded')).toBeVisible(); // @24
});
