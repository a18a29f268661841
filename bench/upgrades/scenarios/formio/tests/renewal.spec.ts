import { expect, test, type Page } from '@playwright/test';
import { PermitPage } from './pages/permit-page';

const goods = {
  rows: '.formio-data-grid tbody tr',
  remove: 'td.formio-remove-column button',
};

function fieldAfter(page: Page, label: string) {
  return page.locator(`//label[normalize-space()='${label}']/following-sibling::input`);
}

let permit: PermitPage;

test.beforeEach(async ({ page }) => {
  permit = new PermitPage(page);
  await permit.open('/?renew');
});

test('edits the list of goods', async ({ page }) => {
  await permit.goTo('Goods');
  await page.getByRole('button', { name: 'Add Another' }).click(); // @16
  await expect(page.locator(goods.rows).first()).toBeVisible(); // @17
  await page.locator(goods.remove).first().click(); // @18
  await expect(page.locator('[name="data[goods][0][item]"]')).not.toHaveValue('Honey');
});

test('remembers all of last year’s goods', async ({ page }) => {
  await permit.goTo('Goods');
  await expect(page.locator('[name="data[goods][1][origin]"]')).toBeVisible(); // @19
});

test('registers a vehicle, then drops it', async ({ page }) => {
  await permit.goTo('Goods');
  await page.locator('.editgrid-add button').click(); // @20
  await fieldAfter(page, 'Number plate').fill('VAN 42'); // @21
  await page.locator('.editgrid-edit .btn-primary').click(); // @22
  await expect(page.getByText('VAN 42')).toBeVisible();
  await page.locator('button:has(.glyphicon-trash)').click(); // @23
  await expect(page.getByText('VAN 42')).toBeHidden();
});

test('signs up for news', async ({ page }) => {
  await permit.goTo('Terms');
  await page.locator('.formio-component-news input').check(); // @24
});

test('files the application', async ({ page }) => {
  await permit.goTo('Terms');
  await page.locator('textarea#remarks').fill('Same spot as last year'); // @25
  await page.getByLabel('I accept the market rules').check(); // @26
  await page.locator('.list-inline-item').getByText('Submit Form').click(); // @27
  await expect(page.getByText(/Application \d+ was received/)).toBeVisible(); // @28
});
