import { expect, test } from '@playwright/test';
import { SetupPage } from './pages';

let setup: SetupPage;

test.beforeEach(async ({ page }) => {
  setup = new SetupPage(page);
  await page.goto('/?setup');
});

test('renames the site', async ({ page }) => {
  await page.getByText('Site details').click();
  await setup.siteName.fill('Fernhill North');
  await setup.saveButton.click();
  await expect(setup.notice).toContainText('Fernhill North');
});

test('switches the water source', async () => {
  await setup.chooseSource('Rain tank');
  await setup.saveButton.click();
  await expect(setup.notice).toContainText('Rain tank');
});

test('sets the frost threshold', async () => {
  await setup.setFrostThreshold(4);
  await setup.saveButton.click();
  await expect(setup.notice).toContainText('frost alert at 4 °C');
});

test('sends a test alert', async ({ page }) => {
  await page.getByRole('button', { name: 'Send test alert' }).click();
  await expect(setup.notice).toHaveText('Test alert sent to oncall@fernhill.example');
});

test('recalibrates the moisture sensors', async ({ page }) => {
  await page.getByRole('button', { name: 'Recalibrate moisture sensors' }).click();
  await expect(setup.notice).toHaveText('Calibration started');
});
