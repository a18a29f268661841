import { expect, test } from '@playwright/test';
import { FaultForm } from './pages/fault-form';

const OPEN_MENU = '.Select-menu-outer';
let form: FaultForm;

test.beforeEach(async ({ page }) => {
  form = new FaultForm(page);
  await page.goto('/');
});

test('starts on the home campus with no building', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Report a fault' })).toBeVisible(); // @1
  await expect(page.locator('.Select.is-disabled .Select-value-label')).toHaveText('Riverside'); // @2
  await expect(page.locator('.Select-placeholder')).toHaveText('Where is it?'); // @3
});

test('says when no building matches', async ({ page }) => {
  await form.buildingSearch.fill('boathouse'); // @4
  await expect(page.getByText('No results found')).toBeVisible(); // @5
});

test('offers three priorities', async ({ page }) => {
  await form.priority.locator('.Select-arrow-zone').click(); // @6
  await expect(page.locator(OPEN_MENU)).toBeVisible(); // @7
  await expect(page.locator('.Select-option')).toHaveText(['Low', 'Routine', 'Urgent']); // @8
  await page.locator('#react-select-priority--option-0').click(); // @9
  await expect(page.locator('input[name=priority]')).toHaveValue('low'); // @10
});

test('clears the priority', async () => {
  await form.priority.getByTitle('Clear value').click(); // @11
  await expect(form.priority).toContainText('Select...');
});

test('swaps one trade for another', async ({ page }) => {
  await form.removeTrade('Plumbing').click(); // @12
  await page.locator("//div[@id='trades-field']//div[@class='Select-input']/input").fill('gla'); // @13
  await page.locator('.Select-option.is-focused').click(); // @14
  await expect(form.chosenTrades).toHaveText([/Heating/, /Glazing/]); // @15
});

test('drops every trade at once', async ({ page }) => {
  await page.getByLabel('Clear all').click(); // @16
  await expect(form.trades).not.toContainText('Heating');
});
