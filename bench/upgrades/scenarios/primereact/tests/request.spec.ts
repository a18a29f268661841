import { expect, test, type Page } from '@playwright/test';

const form = {
  clearStage: '#stage i.p-dropdown-clear-icon',
  fewerWeeks: '#weeks .pi-angle-down',
  fragile: '.p-checkbox:has(#fragile) [role="checkbox"]',
  deliver: '.p-inputswitch .p-hidden-accessible input',
};

const removeScene = (page: Page, scene: string) => page.locator(`//span[text()='${scene}']/following-sibling::span`);

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByRole('tab', { name: 'Loan request' }).click({ timeout: 20_000 });
});

test('chooses a stage and clears it', async ({ page }) => {
  await page.locator('#stage .pi-chevron-down').click(); // @14
  await page.getByRole('option', { name: 'Studio' }).click(); // @15
  await page.locator(form.clearStage).click(); // @16
  await expect(page.locator('output')).toContainText('no stage');
});

test('shortens the loan', async ({ page }) => {
  await expect(page.locator('#scenes').getByRole('listitem').filter({ hasText: /\w/ })).toHaveText(['Storm', 'Banquet']); // @17
  await removeScene(page, 'Storm').click(); // @18
  await page.locator(form.fewerWeeks).click(); // @19
  await expect(page.locator('output')).toContainText('no stage, Banquet, 1 weeks');
});

test('asks for careful delivery', async ({ page }) => {
  await page.locator(form.fragile).click(); // @20
  await page.getByText('Deliver', { exact: true }).click();
  await expect(page.locator(form.deliver)).toBeChecked(); // @21
  await expect(page.locator('output')).toContainText('fragile, delivered');
});

test('books the lorry', async ({ page }) => {
  await page.locator('.p-buttonset').getByRole('button', { name: 'Lorry' }).click(); // @22
  await expect(page.locator('output')).toContainText('Lorry');
});

test('files the request', async ({ page }) => {
  await page.getByLabel('Production').fill('The Long Tide'); // @23
  await page.getByRole('button', { name: 'File request' }).click();
  await expect(page.locator('.p-toast-message-success .p-toast-summary')).toContainText('filed'); // @24
});
