import { expect, test } from '@playwright/test';
import { RunnerPage } from './pages/runner-page';

const toolbar = {
  hidePassedLabel: 'label[for="qunit-filter-pass"]',
  moduleLabel: '#qunit-modulefilter-container > label',
  modules: '#qunit-modulefilter option:not([value=""])',
  currency: 'label:has-text("Currency") + select',
};

let runner: RunnerPage;

test.beforeEach(async ({ page }) => {
  runner = new RunnerPage(page);
  await runner.open();
});

test('hides the checks that passed', async ({ page }) => {
  await expect(page.locator(toolbar.hidePassedLabel)).toHaveText('Hide passed tests'); // @16
  await runner.hidePassed.check(); // @17
  await expect(page.getByText('exempts books')).toBeHidden();
  await expect(page.getByText('rounds the total')).toBeVisible();
});

test('lists the modules', async ({ page }) => {
  await expect(page.locator(toolbar.moduleLabel)).toContainText('Module:'); // @18
  await runner.modulePicker.click(); // @19
  await expect(page.locator(toolbar.modules)).toHaveText(['Invoices', 'Refunds', 'Tax']); // @20
});

test('starts with the debugging switches off', async ({ page }) => {
  await expect(runner.switches).toHaveCount(2); // @21
  await expect(page.getByLabel('No try-catch')).not.toBeChecked(); // @22
  await expect(runner.option('Minified build')).not.toBeChecked(); // @23
});

test('can use the sandbox gateway', async () => {
  await expect(runner.option('Sandbox gateway')).toBeEnabled(); // @24
});

test('can run in euros', async ({ page }) => {
  await expect(page.locator(toolbar.currency)).toHaveValue(''); // @25
  await expect(page.getByRole('option', { name: 'EUR' })).toBeEnabled(); // @26
});
